/* PT-RS samples before transform precoding: TS 38.211 6.4.1.2.1.2 and 6.4.1.2.2.2. */
#include "low_papr.h"
#include "output.h"
#include "transmission.h"

/* Table 6.4.1.2.1.2-1; the codes of length 2 are the starts of the first two rows. */
static const int COVER[4][4] = {{1, 1, 1, 1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {1, -1, -1, 1}};

/* Table 6.4.1.2.2.2-1: the first sample of group s. */
static int group_start(int groups, int size, int m_sc, int s) {
    if (size == 2) return (2 * s + 1) * m_sc / (2 * groups) - 1;
    if (s == 0) return 0;
    return s == groups - 1 ? m_sc - 4 : s * m_sc / groups + m_sc / (2 * groups) - 2;
}

/* The rows of Table 6.4.1.2.2.2-1. */
static bool valid_pattern(int groups, int size) {
    return groups == 8 ? size == 4 : (groups == 2 || groups == 4) && (size == 2 || size == 4);
}

bool map_ptrs_samples(Transmission *t, int groups, int size, int time_density, int n_id) {
    const Allocation *a = &t->allocation;
    if (!valid_pattern(groups, size) || time_density > 2) return false;
    t->ptrs_symbols = find_ptrs_symbols(a->start, a->length, &t->symbols, time_density);
    if (!t->ptrs_symbols.count) return true;
    if (!ports_allow_ptrs(t)) return false;

    Scrambling s = t->scrambling;
    s.id = n_id;
    s.n_scid = 0;
    Gold c = gold_at(dmrs_c_init(&s, 0, t->ptrs_symbols.at[0]), 0);
    Samples *samples = &t->samples;
    samples->groups = groups;
    samples->count = groups * size;
    for (int i = 0; i < samples->count; i++) {
        int m = group_start(groups, size, t->prbs * SUBCARRIERS_PER_RB, i / size) + i % size;
        if (i && m <= samples->m[i - 1]) return false; /* the groups overlap */
        double complex r = COVER[t->rnti % size][i % size] * pi2_bpsk(m, gold_next(&c));
        samples->m[i] = m;
        samples->re[i] = (int)creal(r);
        samples->im[i] = (int)cimag(r);
    }
    return true;
}

void output_samples(const Samples *samples) {
    output_list("ptrsSamples", samples->m, samples->count);
    output_list("ptrsSampleRe", samples->re, samples->count);
    output_list("ptrsSampleIm", samples->im, samples->count);
}
