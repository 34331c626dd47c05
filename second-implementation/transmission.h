/* One PDSCH or PUSCH: what is read for both, and what is resolved before mapping. */
#ifndef TRANSMISSION_H
#define TRANSMISSION_H

#include <complex.h>

#include "antenna_tables.h"
#include "positions.h"
#include "ptrs.h"
#include "sequence.h"

enum { ABSENT = -1 };

typedef enum { UE_SPECIFIC, TYPE0, TYPE0A, TYPE1, TYPE2, TYPE3 } SearchSpace;

typedef struct {
    int type, max_length, additional_position;
} DmrsConfig;

/* The inputs that both directions have. An optional number is ABSENT if it has no default. */
typedef struct {
    Allocation allocation; /* without its DM-RS settings */
    DmrsConfig dmrs[2];    /* by mapping type */
    bool enhanced, per_cdm_group, ptrs;
    int scrambling_id[2], sequence_init, antenna_ports;
    DensityInputs density;
    int max_ptrs_ports, mcs_table, re_offset;
    int cell_id, numerology, slot, bwp_start, bwp_prbs, start_prb, prbs, rnti;
    Rnti rnti_type;
    SearchSpace search_space;
} Settings;

/* What takes a resource element before the data. */
typedef enum { FREE, NOT_AVAILABLE, CDM_GROUP, PTRS } Use;

/* DM-RS with transform precoding: TS 38.211 6.4.1.1.1.2. */
typedef struct {
    int type; /* of the low-PAPR sequence; 0 without transform precoding */
    bool group_hopping, sequence_hopping;
} LowPapr;

/* The PT-RS in each of its symbols, with transform precoding. */
typedef struct {
    int groups, count;
    int m[32], re[32], im[32];
} Samples;

typedef struct {
    Channel channel;
    Allocation allocation;
    int type;
    bool enhanced;
    List ports, symbols;
    int cdm_groups, dmrs_re_per_prb;
    Scrambling scrambling;
    LowPapr low_papr;

    int prbs, reference_prb;
    int crbs[2][MAX_BWP_PRBS]; /* of each hop */
    int second_hop_symbol;     /* 0 without intra-slot hopping */
    unsigned char use[14][MAX_BWP_PRBS * SUBCARRIERS_PER_RB]; /* subcarriers of the allocation */

    Association ptrs;
    List ptrs_symbols, ptrs_boost;
    int ptrs_frequency_density; /* 0 if PT-RS has no resource elements of its own */
    int rnti, re_offset;
    bool has_ptrs_seed_symbol; /* if not, it is the first DM-RS symbol of the hop */
    int ptrs_seed_symbol;
    Samples samples;
} Transmission;

/* settings.c */
Settings read_settings(Input *in, Channel channel);
DmrsConfig read_dmrs_config(Input *in, const char *type, const char *length, const char *position);
bool valid_dmrs_config(const DmrsConfig *config);
bool in_bwp(const Settings *s, int crb);
/* `ids` are the two configured identities that apply, each perhaps ABSENT. */
Scrambling choose_scrambling(const Settings *s, const int ids[2], int n_scid);

/* transmission.c */
Transmission begin_transmission(Channel channel, const Settings *s);
void use_antenna_row(Transmission *t, const AntennaRow *row);
int dmrs_re_per_prb(const Transmission *t, int dmrs_symbols);
/* Writes the outputs that both transmission suites have. */
void output_transmission(Transmission *t);

/* grid.c */
/* Gives the first hop the first `prbs` CRBs from `start_prb` that are not skipped. */
void allocate_prbs(Transmission *t, int start_prb, int prbs, const bool skipped[MAX_CRB + 1]);
int cdm_group_at(int type, int subcarrier);
/* False if a scheduled port may not occur with PT-RS. */
bool ports_allow_ptrs(const Transmission *t);
/* Maps the DM-RS and the PT-RS, and writes their lists. */
void output_pilots(Transmission *t);
/* What output_pilots leaves for the data on each layer. */
int data_elements(const Transmission *t);

/* ptrs_samples.c */
/* Places the samples, if the allocation has a PT-RS symbol. False if that is not defined. */
bool map_ptrs_samples(Transmission *t, int groups, int size, int time_density, int n_id);
void output_samples(const Samples *samples);

/* TS 38.214 6.3.1. */
static inline int second_hop_start(const Allocation *a) { return a->start + a->length / 2; }

static inline int hop_of(const Transmission *t, int l) {
    return t->second_hop_symbol && l >= t->second_hop_symbol;
}

/* Subcarrier i of the allocation in symbol l, counted from CRB 0. */
static inline int carrier_k(const Transmission *t, int l, int i) {
    return t->crbs[hop_of(t, l)][i / SUBCARRIERS_PER_RB] * SUBCARRIERS_PER_RB +
           i % SUBCARRIERS_PER_RB;
}

#endif
