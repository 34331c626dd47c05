/* What else is in the downlink slot: a CORESET, LTE CRS and a CSI-RS. */
#ifndef COLLISIONS_H
#define COLLISIONS_H

#include "transmission.h"

typedef struct {
    Surroundings around;
    int crs_ports, crs_shift, lte_centre, lte_prbs; /* no CRS if crs_ports is 0 */
    List csi_symbols, csi_subcarriers;
    enum { ALL_PRBS, EVEN_PRBS, ODD_PRBS } csi_prbs;
    bool match_crs, match_csi_rs; /* the PDSCH is rate-matched around them */
} Collisions;

/* Rate matching is on wherever the numerology allows it. */
Collisions read_collisions(Input *in, int numerology);
/* Marks what is not available for the PDSCH. False if the DM-RS meets something that it may not. */
bool mark_collisions(const Collisions *c, Transmission *t);

#endif
