/* The layers of a PUSCH and their antenna ports: TS 38.212 7.3.1.1.2 and TS 38.211 6.3.1.5. */
#ifndef PRECODING_H
#define PRECODING_H

#include "nr.h"

/* codebookSubset for 2 and 4 ports, and CodebookTypeUL for 8; bits, so that a column can have two. */
enum {
    NON_COHERENT = 1, PARTIALLY_COHERENT = 2, FULLY_COHERENT = 4,
    NG1N4N1 = 8, NG1N2N2 = 16, NG2 = 32, NG4 = 64, NG8 = 128,
};

/* Values first to last have consecutive TPMIs from `tpmi`. */
typedef struct {
    int first, last, layers, tpmi;
} PrecodingRun;

typedef struct {
    int ports, codebooks;
    bool mode1, second;
    int lowest_rank, highest_rank;
    PrecodingRun runs[16]; /* ends with one that has no layers */
} PrecodingColumn;

/* TPMIs first to last put each layer on these antenna ports; bit p is port 1000 + p. */
typedef struct {
    int ports, codebook, layers, first, last;
    int masks[MAX_LAYERS];
} MatrixRun;

/* Both end with an entry that has no ports. */
extern const PrecodingColumn precoding_columns[];
extern const MatrixRun matrix_runs[];

typedef enum { FULL_POWER, FULL_POWER_MODE1, FULL_POWER_MODE2 } FullPower;

typedef struct {
    int ports, most_ports, max_rank;
    int subset, type; /* type is 0 if not configured */
    FullPower full_power; /* not configured reads as fullpower in every table */
    bool transform_precoding;
    int first_layers; /* 0 for the first field */
} Codebook;

typedef struct {
    int layers, tpmi, bits;
    List masks, ptrs_port; /* for each layer */
} Precoder;

Codebook read_codebook(Input *in, bool transform_precoding);
bool find_precoder(const Codebook *c, int value, Precoder *p);
/* For each layer, the antenna ports that its column of W uses. */
List matrix_masks(int ports, int codebook_type, int layers, int tpmi);
/* The SRS resources that the field indicates; none if the value is reserved. */
List find_sri(int resources, int max_layers, int value);

#endif
