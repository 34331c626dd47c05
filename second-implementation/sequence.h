/* DM-RS scrambling: TS 38.211 6.4.1.1.1 and 7.4.1.1.1. */
#ifndef SEQUENCE_H
#define SEQUENCE_H

#include <complex.h>

#include "gold.h"
#include "nr.h"

typedef struct {
    int symbols_per_slot, slot, n_scid;
    int id, other_id; /* the N_ID of n_SCID and of 1 - n_SCID */
    bool per_cdm_group;
} Scrambling;

/* With n_SCID 0, and one c_init for all CDM groups. */
Scrambling read_slot_and_identity(Input *in);
Scrambling read_scrambling(Input *in);
uint32_t dmrs_c_init(const Scrambling *s, int cdm_group, int symbol);
/* The next r(m), times the square root of 2. */
double complex next_qpsk(Gold *c);
/* u and v with transform precoding (6.4.1.1.1.2), where `id` is n_ID^RS. */
int sequence_group(const Scrambling *s, bool hopping, int l);
int sequence_number(const Scrambling *s, bool hopping, int l, int m_zc);

#endif
