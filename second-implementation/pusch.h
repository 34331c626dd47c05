/* The steps from an uplink grant to a transmission. Each returns false for a grant to reject. */
#ifndef PUSCH_H
#define PUSCH_H

#include "precoding.h"
#include "transmission.h"

typedef enum { DCI_0_0, DCI_0_1, DCI_0_2, RAR, MSG_A, CG1 } UplinkFormat;

typedef struct {
    Input *in; /* each step reads the fields that only it needs */
    Settings s;
    UplinkFormat format;
    bool msg3, configured; /* configured: of type 1, or the activation of type 2 */
    bool transform_precoding;
    int modulation_order, pusch_id;
    bool non_codebook;
    Codebook codebook; /* without a codebook, `ports` is N_SRS and `max_rank` is L_max */
    Precoder precoder;
    int actual_slot, nominal_index;
} Uplink;

/* Whether the grant has precoding and antenna ports fields. */
static inline bool is_full_grant(const Uplink *u) {
    return u->format == DCI_0_1 || u->format == DCI_0_2 || u->format == CG1;
}

bool choose_uplink_dmrs(const Uplink *u, bool hopping, Transmission *t);
bool choose_repetition(Uplink *u, bool hopping, Transmission *t);
bool choose_hops(const Uplink *u, bool hopping, Transmission *t);
bool choose_uplink_ptrs(const Uplink *u, Transmission *t);
bool choose_ptrs_samples(const Uplink *u, Transmission *t);

static inline bool may_have_ptrs(const Uplink *u) { /* TS 38.214 6.2.3 */
    return u->s.ptrs && !u->msg3 && u->format != MSG_A;
}

#endif
