#include "input.h"

static Json field(const Input *in, const char *name) { return json_member(in->fields, name); }

static int bounded(Input *in, const char *name, Json value, int min, int max) {
    long long number;
    if (!json_integer(value, &number)) in->bad_field = name;
    else if (number < min || number > max) in->out_of_range = true;
    else return (int)number;
    return min;
}

bool input_ok(const Input *in) { return !in->out_of_range && !in->bad_field; }

bool input_has(const Input *in, const char *name) { return field(in, name).at != NULL; }

int input_int(Input *in, const char *name, int min, int max) {
    return bounded(in, name, field(in, name), min, max);
}

int input_int_or(Input *in, const char *name, int min, int max, int absent) {
    return input_has(in, name) ? input_int(in, name, min, max) : absent;
}

bool input_flag(Input *in, const char *name) {
    Json value = field(in, name);
    if (value.at && !json_starts(value, 't') && !json_starts(value, 'f')) in->bad_field = name;
    return json_starts(value, 't');
}

int input_choice(Input *in, const char *name, const char *const *choices) {
    Json value = field(in, name);
    for (int i = 0; choices[i]; i++)
        if (json_is_string(value, choices[i])) return i;
    in->bad_field = name;
    return 0;
}

int input_choice_or_first(Input *in, const char *name, const char *const *choices) {
    return input_has(in, name) ? input_choice(in, name, choices) : 0;
}

int input_array(Input *in, const char *name, int min, int max, int *values, int capacity) {
    int count = 0;
    Json array = field(in, name), item = {0};
    if (!json_starts(array, '[')) {
        in->bad_field = name;
        return 0;
    }
    while ((item = json_next(array, item)).at) {
        if (count == capacity) in->out_of_range = true;
        else values[count++] = bounded(in, name, item, min, max);
    }
    return count;
}

List input_list(Input *in, const char *name, int min, int max) {
    List list = {0};
    list.count = input_array(in, name, min, max, list.at, LIST_CAPACITY);
    return list;
}

List input_list_or_empty(Input *in, const char *name, int min, int max) {
    return input_has(in, name) ? input_list(in, name, min, max) : (List){0};
}

void input_set(Input *in, const char *name, int max, bool *has) {
    Json array = field(in, name), item = {0};
    if (!array.at) return;
    if (!json_starts(array, '[')) in->bad_field = name;
    else while ((item = json_next(array, item)).at) has[bounded(in, name, item, 0, max)] = true;
}
