/* Terms that several suites share. */
#ifndef NR_H
#define NR_H

#include "input.h"

typedef enum { PDSCH, PUSCH } Channel;
typedef enum { TYPE_A, TYPE_B } MappingType;
typedef enum {
    C_RNTI, CS_RNTI, MCS_C_RNTI, SP_CSI_RNTI, TC_RNTI, RA_RNTI, SI_RNTI, P_RNTI, MSGB_RNTI,
} Rnti;

enum {
    SUBCARRIERS_PER_RB = 12,
    MAX_CRB = 2473,
    MAX_BWP_PRBS = 275,
    MAX_PORT = 23,
    MAX_LAYERS = 8,
    MAX_PRBS = 276, /* the highest bandwidth threshold, TS 38.214 5.1.6.3 */
};

/* TS 38.211 Table 4.2-1. */
static inline bool valid_cyclic_prefix(int numerology, bool extended_cp) {
    return !extended_cp || numerology == 2;
}

/* TS 38.211 Tables 4.3.2-1 and 4.3.2-2. */
static inline int slots_per_frame(int numerology) { return 10 << numerology; }
static inline int symbols_per_slot(bool extended_cp) { return extended_cp ? 12 : 14; }
static inline int most_slots_per_frame(bool extended_cp) { return extended_cp ? 40 : 640; }

static inline Channel read_channel(Input *in) {
    return input_choice_or_first(in, "channel", (const char *const[]){"pdsch", "pusch", NULL});
}

static inline MappingType read_mapping_type(Input *in) {
    return input_choice(in, "mappingType", (const char *const[]){"A", "B", NULL});
}

static inline Rnti read_rnti_type(Input *in) {
    static const char *const NAMES[] = {"C",  "CS", "MCS-C", "SP-CSI", "TC",
                                        "RA", "SI", "P",     "MSGB",   NULL};
    return input_choice_or_first(in, "rntiType", NAMES);
}

/* The RNTIs to which the dedicated configuration applies. */
static inline bool is_dedicated(Rnti rnti) {
    return rnti == C_RNTI || rnti == CS_RNTI || rnti == MCS_C_RNTI;
}

#endif
