/* DM-RS ports: TS 38.211 6.4.1.1.3 and 7.4.1.1.2. */
#ifndef PORTS_H
#define PORTS_H

#include "nr.h"

typedef struct {
    int re, im;
} Complex;

typedef struct {
    int cdm_group, delta;
    Complex wf[4];
    int wt[2];
} PortParameters;

extern const PortParameters pdsch_type1_ports[16], pdsch_type2_ports[24];
extern const PortParameters pusch_type1_ports[16], pusch_type2_ports[24];

/* NULL if the port is not supported with that multiplexing and duration. */
const PortParameters *find_port(Channel channel, int type, bool enhanced, int duration, int port);
/* k of TS 38.211 6.4.1.1.3 and 7.4.1.1.2. */
int dmrs_subcarrier(int type, bool enhanced, int delta, int n, int k_prime);

#endif
