/* The antenna-port tables of TS 38.212. A row's index is its value; later values are reserved. */
#ifndef ANTENNA_TABLES_H
#define ANTENNA_TABLES_H

#include "nr.h"

typedef struct {
    int cdm_groups, front_load, n_scid, port_count;
    int ports[8];
} AntennaRow;

/* Whether a table is for two TCI states (PDSCH), pi/2-BPSK (transform precoding) or SDM. */
typedef enum { ANY, WITHOUT, WITH } Variant;

typedef struct {
    int max_length;
    int size; /* codewords for PDSCH, rank for PUSCH */
    Variant variant;
    int row_count;
    const AntennaRow *rows;
} AntennaTable;

#define ROW(groups, front, ...) \
    {groups, front, 0, sizeof((int[]){__VA_ARGS__}) / sizeof(int), {__VA_ARGS__}}
#define ROW_SCID(groups, front, port, n_scid) {groups, front, n_scid, 1, {port}}
#define TABLE(max_length, size, variant, rows) \
    {max_length, size, variant, sizeof rows / sizeof *rows, rows}

/* Each list ends with an entry that has no rows. */
extern const AntennaTable pdsch_type1_tables[], pdsch_type2_tables[];
extern const AntennaTable pdsch_enh1_tables[], pdsch_enh2_tables[];
extern const AntennaTable pusch_type1_tables[], pusch_type2_tables[];
extern const AntennaTable pusch_enh1_tables[], pusch_enh2_tables[];
extern const AntennaTable pusch_precoded_tables[];

/* Both return NULL if there is no such table or row. */
const AntennaRow *find_antenna_row(Channel channel, int type, bool enhanced, int max_length,
                                   int size, bool with_variant, int value);
const AntennaRow *find_precoded_row(int type, int max_length, int rank, bool pi2_bpsk, int value);

#endif
