#include "output.h"

#include <math.h>
#include <stdio.h>

static bool started;

void output_name(const char *name) {
    printf("%s\"%s\":", started ? "," : "\"output\":{", name);
    started = true;
}

void output_int(const char *name, long value) {
    output_name(name);
    printf("%ld", value);
}

void output_bool(const char *name, bool value) {
    output_name(name);
    fputs(value ? "true" : "false", stdout);
}

void output_list(const char *name, const int *values, int count) {
    output_name(name);
    putchar('[');
    for (int i = 0; i < count; i++) printf("%s%d", i ? "," : "", values[i]);
    putchar(']');
}

void output_reals(const char *name, const double *values, int count) {
    output_name(name);
    putchar('[');
    for (int i = 0; i < count; i++) /* five decimals; adding 0 turns -0 into 0 */
        printf("%s%g", i ? "," : "", round(values[i] * 1e5) / 1e5 + 0.0);
    putchar(']');
}

void output_end(void) {
    putchar('}');
    started = false;
}
