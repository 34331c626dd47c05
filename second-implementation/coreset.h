/* A control-resource set and its CCE-to-REG mapping: TS 38.211 7.3.2.2. */
#ifndef CORESET_H
#define CORESET_H

#include "nr.h"

enum { MAX_CORESET_PRBS = 270 }; /* TS 38.331: frequencyDomainResources has 45 groups of 6 */

typedef struct {
    int prbs, crbs[MAX_CORESET_PRBS];
    int duration;
    bool interleaved;
    int bundle_size, interleaver_size, shift; /* L, R and n_shift */
    bool all_contiguous_rbs, coreset0;
} Coreset;

Coreset read_coreset(Input *in);
bool valid_coreset(const Coreset *c);
int cce_count(const Coreset *c);
/* Sets used[i] where crbs[i] holds REGs of CCE j. A REG bundle spans all symbols of the CORESET. */
void mark_cce(const Coreset *c, int j, bool used[MAX_CORESET_PRBS]);

/* Whether crbs[i] lies directly above crbs[i - 1]. */
static inline bool adjoins_previous(const Coreset *c, int i) {
    return c->crbs[i] == c->crbs[i - 1] + 1;
}

#endif
