/* The scheduled DM-RS ports and their codewords. */
#ifndef LAYERS_H
#define LAYERS_H

#include "nr.h"

typedef struct {
    List ports; /* in layer order */
    List mcs;   /* one for each codeword, or empty if they are equal */
} Layers;

/* From 1 to `most` different DM-RS ports. */
List read_ports(Input *in, const char *name, int most);
Layers read_layers(Input *in, int max_mcs);
/* The ports of the codeword with the higher MCS; those of codeword 0 if neither is higher. */
List ports_of_higher_mcs(const Layers *layers);

#endif
