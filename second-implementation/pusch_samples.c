/* PT-RS with transform precoding: TS 38.214 6.2.3.2; TS 38.211 6.4.1.2.1.2 and 6.4.1.2.2.2. */
#include <math.h>

#include "low_papr.h"
#include "pusch.h"

/* Table 6.2.3.2-1. */
static const struct {
    int groups, size;
} PATTERNS[] = {{2, 2}, {2, 4}, {4, 2}, {4, 4}, {8, 4}};

/* Table 6.4.1.2.1.2-1; the codes of length 2 are the starts of the first two rows. */
static const int COVER[4][4] = {{1, 1, 1, 1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {1, -1, -1, 1}};

/* Table 6.4.1.2.2.2-1: the first sample of group s. */
static int group_start(int groups, int size, int m_sc, int s) {
    if (size == 2) return (2 * s + 1) * m_sc / (2 * groups) - 1;
    if (s == 0) return 0;
    return s == groups - 1 ? m_sc - 4 : s * m_sc / groups + m_sc / (2 * groups) - 2;
}

/* Table 6.2.3.2-2, by Q_m / 2. */
static int boost(int modulation_order) {
    static const double BETA_SQUARED[] = {1, 1, 9.0 / 5, 49.0 / 21, 225.0 / 85};
    return (int)lround(1000 * log10(BETA_SQUARED[modulation_order / 2]));
}

bool choose_ptrs_samples(const Uplink *u, Transmission *t, Samples *samples) {
    if (!may_have_ptrs(u) || !input_has(u->in, "sampleDensity")) return true;
    List thresholds = input_list(u->in, "sampleDensity", 1, MAX_PRBS);
    int density = input_int_or(u->in, "sampleTimeDensity", 1, 2, 1), row = -1;
    if (thresholds.count != 5) return false;
    for (int i = 0; i < 5; i++) {
        if (i && thresholds.at[i] < thresholds.at[i - 1]) return false;
        if (t->prbs >= thresholds.at[i]) row = i;
    }
    List symbols =
        find_ptrs_symbols(t->allocation.start, t->allocation.length, &t->symbols, density);
    if (row < 0 || !symbols.count) return true;
    if (!ports_allow_ptrs(t)) return false;

    /* TS 38.331: without nPUSCH-Identity, the cell identity. */
    Scrambling s = t->scrambling;
    s.id = u->pusch_id == ABSENT ? u->s.cell_id : u->pusch_id;
    s.n_scid = 0;
    Gold c = gold_at(dmrs_c_init(&s, 0, symbols.at[0]), 0);
    int groups = PATTERNS[row].groups, size = PATTERNS[row].size;
    for (int i = 0; i < groups * size; i++) {
        int m = group_start(groups, size, t->prbs * SUBCARRIERS_PER_RB, i / size) + i % size;
        if (i && m <= samples->m[i - 1]) return false; /* the groups overlap */
        double complex r = COVER[u->s.rnti % size][i % size] * pi2_bpsk(m, gold_next(&c));
        samples->m[i] = m;
        samples->re[i] = (int)creal(r);
        samples->im[i] = (int)cimag(r);
    }
    samples->groups = groups;
    samples->count = t->ptrs_samples = groups * size;
    t->ptrs = (Association){{1, {0}}, t->ports};
    t->ptrs_symbols = symbols;
    list_add(&t->ptrs_boost, boost(u->modulation_order));
    return true;
}
