/* The parallel lists in which a suite gives resource elements. */
#ifndef ELEMENTS_H
#define ELEMENTS_H

#include <complex.h>

#include "nr.h"

/* TS 38.211 6.4.1.1.3 and 7.4.1.1.2: at most 4 DM-RS symbols, with 6 elements a resource block. */
enum { MAX_DMRS_SYMBOLS = 4, ELEMENT_CAPACITY = MAX_LAYERS * MAX_DMRS_SYMBOLS * 6 * MAX_BWP_PRBS };

typedef struct {
    int count;
    int port[ELEMENT_CAPACITY], k[ELEMENT_CAPACITY], l[ELEMENT_CAPACITY];
    double re[ELEMENT_CAPACITY], im[ELEMENT_CAPACITY];
} Elements;

void add_element(Elements *out, int port, int k, int l, double complex value);
/* `names` are those of port, k, l, re and im. A NULL for the port leaves that list out. */
void output_elements(const Elements *e, const char *const names[5]);

#endif
