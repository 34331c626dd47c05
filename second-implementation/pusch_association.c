/* The PTRS-DMRS association field: TS 38.212 7.3.1.1.2, with TS 38.214 6.2.3.1. */
#include "ptrs.h"
#include "suites.h"

typedef enum { NONE, REPETITION, SDM, SFN } MultiTrp;
static const char *const MODES[] = {"none", "repetition", "sdm", "sfn", NULL};

typedef struct {
    Layers layers;
    List ptrs_of_layer;
    int max_ptrs_ports, max_rank, value, srs_set;
    MultiTrp mode;
} Grant;

/* TS 38.214 6.1.1.1 and Table 6.2.3.1-3B: each panel has one or two layers, the first's first. */
static bool panels_consistent(const Grant *g) {
    int count = g->ptrs_of_layer.count, second = 0;
    if (g->max_ptrs_ports == 1) return count >= 2;
    for (int i = 0; i < count; i++) {
        if (g->ptrs_of_layer.at[i] == 1) second++;
        else if (second) return false;
    }
    return second >= 1 && second <= 2 && count - second >= 1 && count - second <= 2;
}

static bool consistent(const Grant *g) {
    int count = g->layers.ports.count;
    if (count > g->max_rank || g->ptrs_of_layer.count != count) return false;
    if (g->mode != NONE && g->max_rank > 4) return false; /* only without the SRS set indicator */
    /* TS 38.214 6.1.1.1: at most maxRankSFN layers, which TS 38.331 limits to 2. */
    if (g->mode == SFN && count > 2) return false;
    return g->mode != SDM || panels_consistent(g);
}

int association_bits(int max_ptrs_ports, int max_rank) {
    if (max_rank == 1) return 0;
    return max_rank > 4 && max_ptrs_ports == 2 ? 4 : 2;
}

static int field_bits(const Grant *g) {
    if (g->mode == SDM && g->max_rank == 2 && g->max_ptrs_ports == 2) return 0;
    return association_bits(g->max_ptrs_ports, g->max_rank);
}

/* Which of its candidate DM-RS ports a PT-RS port takes, counted from 0. */
static int pick(const Grant *g, int ptrs_port, int actual_ports) {
    int msb = g->value >> 1, lsb = g->value & 1;
    if (g->mode == REPETITION && g->max_rank == 2) { /* Table 7.3.1.1.2-25A */
        if (actual_ports == 2) return 0; /* one layer each: nothing is left to choose */
        return g->srs_set == 1 ? msb : lsb;
    }
    if (g->max_ptrs_ports == 1) return g->value; /* Tables -25 and -25B */
    if (g->max_rank > 4) return ptrs_port == 0 ? g->value >> 2 : g->value & 3; /* Table -26A */
    return ptrs_port == 0 ? msb : lsb; /* Table -26, and -25A with SDM */
}

static Grant read_grant(Input *in) {
    Grant g;
    g.layers = read_layers(in, 28); /* TS 38.214 6.2.3.1: an initial MCS is at most V */
    g.max_ptrs_ports = input_int(in, "maxPtrsPorts", 1, 2);
    g.max_rank = input_int(in, "maxRank", 1, MAX_LAYERS);
    g.value = input_int(in, "value", 0, 15);
    g.ptrs_of_layer = input_has(in, "ptrsPortOfLayer")
                          ? input_list(in, "ptrsPortOfLayer", 0, g.max_ptrs_ports - 1)
                          : (List){.count = g.layers.ports.count};
    g.mode = input_choice_or_first(in, "multiTrp", MODES);
    g.srs_set = input_int_or(in, "srsResourceSet", 1, 2, 1);
    return g;
}

static bool associate(const Grant *g, Association *result) {
    if (!consistent(g) || g->value >> field_bits(g)) return false;

    List candidates[2] = {{0}, {0}};
    if (g->max_ptrs_ports == 1) {
        candidates[0] = ports_of_higher_mcs(&g->layers);
    } else {
        for (int i = 0; i < g->layers.ports.count; i++)
            list_add(&candidates[g->ptrs_of_layer.at[i]], g->layers.ports.at[i]);
    }

    /* A PT-RS port that no layer shares is not sent, and its bits are not read. */
    List ptrs = {0}, dmrs = {0};
    for (int port = 0; port < 2; port++)
        if (candidates[port].count) list_add(&ptrs, port);
    for (int i = 0; i < ptrs.count; i++) {
        const List *ports = &candidates[ptrs.at[i]];
        int index = pick(g, ptrs.at[i], ptrs.count);
        if (index >= ports->count) return false;
        list_add(&dmrs, ports->at[index]);
    }
    *result = (Association){ptrs, dmrs};
    return true;
}

bool associate_pusch(const Layers *layers, const List *ptrs_of_layer, int max_ptrs_ports,
                     int max_rank, int value, Association *result) {
    Grant g = {*layers, *ptrs_of_layer, max_ptrs_ports, max_rank, value, 1, NONE};
    return associate(&g, result);
}

bool pusch_ptrs_association(Input *in) {
    Grant g = read_grant(in);
    bool three_tx = input_flag(in, "threeTx");
    Association a;
    if (!input_ok(in) || three_tx || !associate(&g, &a)) return false;
    output_list("ptrsPorts", a.ptrs.at, a.ptrs.count);
    output_list("dmrsPorts", a.dmrs.at, a.dmrs.count);
    return true;
}
