/* The choice of PT-RS with transform precoding: TS 38.214 6.2.3.2. */
#include <math.h>

#include "pusch.h"

/* Table 6.2.3.2-1. */
static const struct {
    int groups, size;
} PATTERNS[] = {{2, 2}, {2, 4}, {4, 2}, {4, 4}, {8, 4}};

/* Table 6.2.3.2-2, by Q_m / 2. */
static int boost(int modulation_order) {
    static const double BETA_SQUARED[] = {1, 1, 9.0 / 5, 49.0 / 21, 225.0 / 85};
    return (int)lround(1000 * log10(BETA_SQUARED[modulation_order / 2]));
}

bool choose_ptrs_samples(const Uplink *u, Transmission *t) {
    if (!may_have_ptrs(u) || !input_has(u->in, "sampleDensity")) return true;
    List thresholds = input_list(u->in, "sampleDensity", 1, MAX_PRBS);
    int density = input_int_or(u->in, "sampleTimeDensity", 1, 2, 1), row = -1;
    if (thresholds.count != 5) return false;
    for (int i = 0; i < 5; i++) {
        if (i && thresholds.at[i] < thresholds.at[i - 1]) return false;
        if (t->prbs >= thresholds.at[i]) row = i;
    }
    if (row < 0) return true;

    /* TS 38.331: without nPUSCH-Identity, the cell identity. */
    int n_id = u->pusch_id == ABSENT ? u->s.cell_id : u->pusch_id;
    if (!map_ptrs_samples(t, PATTERNS[row].groups, PATTERNS[row].size, density, n_id)) return false;
    if (!t->samples.count) return true;
    t->ptrs = (Association){{1, {0}}, t->ports};
    list_add(&t->ptrs_boost, boost(u->modulation_order));
    return true;
}
