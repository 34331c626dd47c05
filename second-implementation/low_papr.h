/* Low-PAPR base sequences: TS 38.211 5.2.2 and 5.2.3. */
#ifndef LOW_PAPR_H
#define LOW_PAPR_H

#include <complex.h>
#include <stdint.h>

enum { MAX_LOW_PAPR_LENGTH = 3300 };

/* Phases, or bits for type 2 above length 6. Indexed by length / 6 - 1, u and n. */
extern const signed char low_papr_type1[4][30][24], low_papr_type2[4][30][24];

/* Both write `length` values, which is a multiple of 6. */
void type1_sequence(int length, int u, int v, double complex *r);
void type2_sequence(int length, int u, uint32_t c_init, double complex *r);
/* 5.1.1, times the square root of 2. */
double complex pi2_bpsk(int i, int bit);

#endif
