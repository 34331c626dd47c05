/* The pseudo-random sequence of TS 38.211 5.2.1. */
#ifndef GOLD_H
#define GOLD_H

#include <stdint.h>

/* Bit i of each register is x(n + i). */
typedef struct {
    uint32_t x1, x2;
} Gold;

/* A generator whose next bit is c(n). */
Gold gold_at(uint32_t c_init, long n);
int gold_next(Gold *g);

#endif
