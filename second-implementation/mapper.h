/* The inputs that the PDSCH and PUSCH mappers share. A bool is false for a PDU to reject. */
#ifndef MAPPER_H
#define MAPPER_H

#include "transmission.h"

int read_numerology(Input *in);
/* The allocation of the first hop, and the DM-RS. `t` holds only the channel before. */
bool read_pdu(Input *in, Transmission *t);
/* Reads the PT-RS ports and the RNTI. `time_density` is 0 without PT-RS. */
bool read_ptrs_ports(Input *in, Transmission *t, int *time_density);
/* PT-RS without transform precoding, if there is any. */
bool read_ptrs(Input *in, Transmission *t);

/* The resource blocks from the lowest to the highest, gaps included. */
static inline int prb_span(const Transmission *t) {
    return t->crbs[0][t->prbs - 1] - t->crbs[0][0] + 1;
}

#endif
