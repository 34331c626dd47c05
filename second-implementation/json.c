#include "json.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 32 };
static const Json NONE = {NULL, 0};

/* Each skip_ function returns the end of what it skips, or NULL if that is malformed. */
static const char *skip_value(const char *p, int depth);

static const char *skip_space(const char *p) { return p + strspn(p, " \t\r\n"); }

static const char *skip_digits(const char *p) {
    size_t count = strspn(p, "0123456789");
    return count ? p + count : NULL;
}

static const char *skip_number(const char *p) {
    p += *p == '-';
    p = *p == '0' ? p + 1 : skip_digits(p);
    if (p && *p == '.') p = skip_digits(p + 1);
    if (p && (*p == 'e' || *p == 'E')) p = skip_digits(p + 1 + (p[1] == '+' || p[1] == '-'));
    return p;
}

static const char *skip_string(const char *p) {
    if (*p != '"') return NULL;
    for (p++; *p != '"'; p++) {
        if (*p == '\\') p++;
        if ((unsigned char)*p < ' ') return NULL;
    }
    return p + 1;
}

static const char *skip_container(const char *p, char close, int depth) {
    p = skip_space(p + 1);
    if (*p == close) return p + 1;
    for (;;) {
        if (close == '}') {
            if (!(p = skip_string(p))) return NULL;
            p = skip_space(p);
            if (*p != ':') return NULL;
            p = skip_space(p + 1);
        }
        if (!(p = skip_value(p, depth + 1))) return NULL;
        p = skip_space(p);
        if (*p == close) return p + 1;
        if (*p != ',') return NULL;
        p = skip_space(p + 1);
    }
}

static const char *skip_value(const char *p, int depth) {
    if (depth > MAX_DEPTH) return NULL;
    if (*p == '{') return skip_container(p, '}', depth);
    if (*p == '[') return skip_container(p, ']', depth);
    if (*p == '"') return skip_string(p);
    if (!strncmp(p, "true", 4) || !strncmp(p, "null", 4)) return p + 4;
    if (!strncmp(p, "false", 5)) return p + 5;
    return skip_number(p);
}

static Json value_at(const char *p) {
    p = skip_space(p);
    const char *end = skip_value(p, 0);
    return end ? (Json){p, (size_t)(end - p)} : NONE;
}

/* The value behind the comma or colon that follows `previous`. */
static Json value_after(Json previous) {
    const char *p = skip_space(previous.at + previous.size);
    return *p == ',' || *p == ':' ? value_at(p + 1) : NONE;
}

Json json_parse(const char *text) {
    Json value = value_at(text);
    return value.at && !*skip_space(value.at + value.size) ? value : NONE;
}

Json json_member(Json object, const char *name) {
    if (!json_starts(object, '{')) return NONE;
    for (Json key = value_at(object.at + 1); key.at;) {
        Json value = value_after(key);
        if (json_is_string(key, name)) return value;
        key = value_after(value);
    }
    return NONE;
}

Json json_next(Json array, Json previous) {
    return previous.at ? value_after(previous) : value_at(array.at + 1);
}

bool json_starts(Json value, char first) { return value.at && *value.at == first; }

bool json_is_string(Json value, const char *text) {
    size_t size = strlen(text);
    return json_starts(value, '"') && value.size == size + 2 && !memcmp(value.at + 1, text, size);
}

bool json_integer(Json value, long long *result) {
    if (!value.at) return false;
    char *end;
    *result = strtoll(value.at, &end, 10);
    return end == value.at + value.size;
}
