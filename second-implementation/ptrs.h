/* The PT-RS rules that the transmission suites share with the PT-RS suites. */
#ifndef PTRS_H
#define PTRS_H

#include "layers.h"

typedef struct {
    List mcs, initial_mcs;
    List by_mcs, by_prbs; /* the thresholds; empty when not configured */
} DensityInputs;

/* L_PT-RS and K_PT-RS; both 0 if PT-RS is absent. */
typedef struct {
    int time, frequency;
} Density;

typedef struct {
    List ptrs, dmrs; /* parallel */
} Association;

DensityInputs read_density_inputs(Input *in);
bool find_density(Channel channel, const DensityInputs *d, int mcs_table, int prbs, int length,
                  Density *density);
/* False if a codeword has a retransmission index and no initial MCS to stand for it. */
bool knows_initial_mcs(const DensityInputs *d, int mcs_table);
List find_ptrs_symbols(int start, int length, const List *dmrs_symbols, int density);
/* k_ref^RE, or -1 for a port that cannot have PT-RS. */
int ptrs_subcarrier(int type, int port, int offset);
/* k_ref^RB. */
int ptrs_first_rb(int rnti, int prbs, int density);

bool associate_pdsch(int type, const Layers *layers, bool two_ports, Association *result);
/* For one SRS resource set. */
bool associate_pusch(const Layers *layers, const List *ptrs_of_layer, int max_ptrs_ports,
                     int max_rank, int value, Association *result);
int association_bits(int max_ptrs_ports, int max_rank);

#endif
