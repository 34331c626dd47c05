/* Writes the "output" member of a reply straight to standard output. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include <stdbool.h>

/* Starts a field; the caller prints its value. */
void output_name(const char *name);
void output_int(const char *name, long value);
void output_bool(const char *name, bool value);
void output_list(const char *name, const int *values, int count);
void output_reals(const char *name, const double *values, int count);
void output_end(void);

#endif
