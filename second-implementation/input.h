/* Typed reading of a request's input. A value out of range marks the input for rejection; a
   missing or mistyped field marks it for an error. Either way the result is within the range. */
#ifndef INPUT_H
#define INPUT_H

#include "json.h"

enum { LIST_CAPACITY = 16 };

typedef struct {
    int count;
    int at[LIST_CAPACITY];
} List;

typedef struct {
    Json fields;
    bool out_of_range;
    const char *bad_field;
} Input;

bool input_ok(const Input *in);
bool input_has(const Input *in, const char *name);
int input_int(Input *in, const char *name, int min, int max);
int input_int_or(Input *in, const char *name, int min, int max, int absent);
/* False when absent. */
bool input_flag(Input *in, const char *name);
/* The index in `choices`, which end with NULL. */
int input_choice(Input *in, const char *name, const char *const *choices);
/* The first choice when absent. */
int input_choice_or_first(Input *in, const char *name, const char *const *choices);
/* For a list that is too long for a List. Returns the count. */
int input_array(Input *in, const char *name, int min, int max, int *values, int capacity);
List input_list(Input *in, const char *name, int min, int max);
List input_list_or_empty(Input *in, const char *name, int min, int max);
/* Sets has[v] for each v of a list of any length; `has` has max + 1 entries, all false before. */
void input_set(Input *in, const char *name, int max, bool *has);

static inline void list_add(List *list, int value) { list->at[list->count++] = value; }

static inline bool list_has(const List *list, int value) {
    for (int i = 0; i < list->count; i++)
        if (list->at[i] == value) return true;
    return false;
}

#endif
