#include "gold.h"

enum { N_C = 1600 };

int gold_next(Gold *g) {
    uint32_t x1 = g->x1, x2 = g->x2;
    g->x1 = x1 >> 1 | ((x1 >> 3 ^ x1) & 1) << 30;
    g->x2 = x2 >> 1 | ((x2 >> 3 ^ x2 >> 2 ^ x2 >> 1 ^ x2) & 1) << 30;
    return (x1 ^ x2) & 1;
}

Gold gold_at(uint32_t c_init, long n) {
    Gold g = {1, c_init};
    for (long i = 0; i < N_C + n; i++) gold_next(&g);
    return g;
}
