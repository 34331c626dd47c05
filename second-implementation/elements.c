#include "elements.h"

#include "output.h"

void add_element(Elements *out, int port, int k, int l, double complex value) {
    int i = out->count++;
    out->port[i] = port;
    out->k[i] = k;
    out->l[i] = l;
    out->re[i] = creal(value);
    out->im[i] = cimag(value);
}

void output_elements(const Elements *e, const char *const names[5]) {
    if (names[0]) output_list(names[0], e->port, e->count);
    output_list(names[1], e->k, e->count);
    output_list(names[2], e->l, e->count);
    output_reals(names[3], e->re, e->count);
    output_reals(names[4], e->im, e->count);
}
