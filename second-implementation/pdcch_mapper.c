/* The DM-RS of a PDCCH candidate: TS 38.211 7.4.1.3. */
#include "coreset.h"
#include "elements.h"
#include "sequence.h"
#include "suites.h"

enum { DMRS_PER_REG = 3, ANTENNA_PORT = 2000 };

/* Table 7.3.2.1-1. By TS 38.213 10.1, a candidate starts at a multiple of its level. */
static bool valid_candidate(const Coreset *c, int first_cce, int level) {
    static const List LEVELS = {5, {1, 2, 4, 8, 16}};
    return list_has(&LEVELS, level) && first_cce % level == 0 && first_cce + level <= cce_count(c);
}

/* 7.4.1.3.2, for allContiguousRBs. */
static void fill_contiguous_sets(const Coreset *c, bool used[MAX_CORESET_PRBS]) {
    for (int i = 1; i < c->prbs; i++) used[i] |= used[i - 1] && adjoins_previous(c, i);
    for (int i = c->prbs - 1; i > 0; i--) used[i - 1] |= used[i] && adjoins_previous(c, i);
}

/* 7.4.1.3.2: r(3n + k') goes to subcarrier 4k' + 1 of block n from the reference point. */
static void map_symbol(const Coreset *c, const bool used[MAX_CORESET_PRBS], uint32_t c_init, int l,
                       Elements *out) {
    int reference_prb = c->coreset0 ? c->crbs[0] : 0;
    for (int i = 0; i < c->prbs; i++) {
        if (!used[i]) continue;
        Gold gold = gold_at(c_init, 2 * DMRS_PER_REG * (c->crbs[i] - reference_prb));
        for (int k_prime = 0; k_prime < DMRS_PER_REG; k_prime++) {
            int k = c->crbs[i] * SUBCARRIERS_PER_RB + 4 * k_prime + 1;
            add_element(out, ANTENNA_PORT, k, l, next_qpsk(&gold));
        }
    }
}

bool pdcch_mapper(Input *in) {
    Coreset c = read_coreset(in);
    Scrambling s = read_slot_and_identity(in);
    int start = input_int(in, "startSymbol", 0, s.symbols_per_slot - c.duration);
    int first_cce = input_int(in, "cceIndex", 0, 134);
    int level = input_int(in, "aggregationLevel", 1, 16);
    if (!input_ok(in) || !valid_coreset(&c) || !valid_candidate(&c, first_cce, level)) return false;

    bool used[MAX_CORESET_PRBS] = {false};
    for (int j = first_cce; j < first_cce + level; j++) mark_cce(&c, j, used);
    if (c.all_contiguous_rbs) fill_contiguous_sets(&c, used);

    static Elements e;
    e.count = 0;
    /* 7.4.1.3.1: c_init is that of the PDSCH DM-RS with n_SCID 0. */
    for (int l = start; l < start + c.duration; l++)
        map_symbol(&c, used, dmrs_c_init(&s, 0, l), l, &e);
    output_elements(&e, (const char *const[]){NULL, "k", "l", "re", "im"});
    return true;
}
