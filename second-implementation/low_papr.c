#include "low_papr.h"

#include <math.h>

#include "gold.h"
#include "suites.h"

/* e^(j pi n / d), with n reduced first so that long sequences keep their precision. */
static double complex phase(long long n, int d) { return cexp(I * acos(-1) * (n % (2 * d)) / d); }

static bool is_prime(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return false;
    return true;
}

/* 5.2.2.1. */
static void zadoff_chu(int length, int u, int v, double complex *r) {
    int n_zc = length - 1;
    while (!is_prime(n_zc)) n_zc--;
    int twice_q_bar = 2 * n_zc * (u + 1) / 31; /* rounded down */
    long long q = (twice_q_bar + 1) / 2 + (twice_q_bar % 2 ? -v : v);
    for (int n = 0; n < length; n++) r[n] = phase(-q * (n % n_zc) * (n % n_zc + 1), n_zc);
}

void type1_sequence(int length, int u, int v, double complex *r) {
    if (length >= 36) zadoff_chu(length, u, v, r);
    else for (int n = 0; n < length; n++) /* 5.2.2.2 */
        r[n] = length == 30 ? phase(-(u + 1) * (n + 1) * (n + 2), 31)
                            : phase(low_papr_type1[length / 6 - 1][u][n], 4);
}

double complex pi2_bpsk(int i, int bit) {
    return (1 - 2 * bit) * (i % 2 ? CMPLX(-1, 1) : CMPLX(1, 1));
}

void type2_sequence(int length, int u, uint32_t c_init, double complex *r) {
    static double complex time[MAX_LOW_PAPR_LENGTH], root[MAX_LOW_PAPR_LENGTH];
    Gold c = gold_at(c_init, 0);
    for (int i = 0; i < length; i++) {
        int value = length >= 30 ? gold_next(&c) : low_papr_type2[length / 6 - 1][u][i];
        time[i] = length == 6 ? phase(value, 8) : pi2_bpsk(i, value) / sqrt(2);
        root[i] = phase(-2 * i, length);
    }
    for (int n = 0; n < length; n++) {
        double complex sum = 0;
        for (int i = 0; i < length; i++) sum += time[i] * root[i * n % length];
        r[n] = sum / sqrt(length);
    }
}

bool low_papr_sequence(Input *in) {
    static double complex r[MAX_LOW_PAPR_LENGTH];
    static double re[MAX_LOW_PAPR_LENGTH], im[MAX_LOW_PAPR_LENGTH];
    int length = input_int(in, "length", 6, MAX_LOW_PAPR_LENGTH);
    int u = input_int(in, "u", 0, 29);
    int type = input_int_or(in, "type", 1, 2, 1);
    int v = input_int(in, "v", 0, type == 1 && length >= 72);
    int c_init = input_int_or(in, "cInit", 0, INT32_MAX, 0);
    if (!input_ok(in) || length % 6) return false;

    if (type == 1) type1_sequence(length, u, v, r);
    else type2_sequence(length, u, c_init, r);
    for (int n = 0; n < length; n++) {
        re[n] = creal(r[n]);
        im[n] = cimag(r[n]);
    }
    output_reals("re", re, length);
    output_reals("im", im, length);
    return true;
}
