/* A JSON reader that points into the text and allocates nothing. */
#ifndef JSON_H
#define JSON_H

#include <stdbool.h>
#include <stddef.h>

/* The text of one well-formed value; `at` is NULL when there is none. */
typedef struct {
    const char *at;
    size_t size;
} Json;

Json json_parse(const char *text);
Json json_member(Json object, const char *name);
/* The element after `previous`, or the first if `previous` is none. */
Json json_next(Json array, Json previous);
bool json_starts(Json value, char first);
/* Compares with a plain string; escapes are not decoded. */
bool json_is_string(Json value, const char *text);
bool json_integer(Json value, long long *result);

#endif
