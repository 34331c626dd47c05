/* TS 38.212 7.3.1.2.2: PDSCH antenna ports for type 1. */
#include "antenna_tables.h"

/* Table 7.3.1.2.2-1, one codeword */
static const AntennaRow t1_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(2, 1, 0,2),
};

/* Table 7.3.1.2.2-1A, one codeword */
static const AntennaRow t1a_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(2, 1, 0,2), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.2.2-2, one codeword */
static const AntennaRow t2_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(2, 1, 0,2), ROW(2, 2, 0), ROW(2, 2, 1), ROW(2, 2, 2), ROW(2, 2, 3), ROW(2, 2, 4),
    ROW(2, 2, 5), ROW(2, 2, 6), ROW(2, 2, 7), ROW(2, 2, 0,1), ROW(2, 2, 2,3), ROW(2, 2, 4,5),
    ROW(2, 2, 6,7), ROW(2, 2, 0,4), ROW(2, 2, 2,6), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6),
    ROW(2, 2, 0,1,4,5), ROW(2, 2, 2,3,6,7), ROW(2, 2, 0,2,4,6),
};

/* Table 7.3.1.2.2-2, two codewords */
static const AntennaRow t2_cw2[] = {
    ROW(2, 2, 0,1,2,3,4), ROW(2, 2, 0,1,2,3,4,6), ROW(2, 2, 0,1,2,3,4,5,6),
    ROW(2, 2, 0,1,2,3,4,5,6,7),
};

/* Table 7.3.1.2.2-2A, one codeword */
static const AntennaRow t2a_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(2, 1, 0,2), ROW(2, 2, 0), ROW(2, 2, 1), ROW(2, 2, 2), ROW(2, 2, 3), ROW(2, 2, 4),
    ROW(2, 2, 5), ROW(2, 2, 6), ROW(2, 2, 7), ROW(2, 2, 0,1), ROW(2, 2, 2,3), ROW(2, 2, 4,5),
    ROW(2, 2, 6,7), ROW(2, 2, 0,4), ROW(2, 2, 2,6), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6),
    ROW(2, 2, 0,1,4,5), ROW(2, 2, 2,3,6,7), ROW(2, 2, 0,2,4,6), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.2.2-2A, two codewords */
static const AntennaRow t2a_cw2[] = {
    ROW(2, 2, 0,1,2,3,4), ROW(2, 2, 0,1,2,3,4,6), ROW(2, 2, 0,1,2,3,4,5,6),
    ROW(2, 2, 0,1,2,3,4,5,6,7),
};

const AntennaTable pdsch_type1_tables[] = {
    TABLE(1, 1, WITHOUT, t1_cw1),
    TABLE(1, 1, WITH, t1a_cw1),
    TABLE(2, 1, WITHOUT, t2_cw1),
    TABLE(2, 2, WITHOUT, t2_cw2),
    TABLE(2, 1, WITH, t2a_cw1),
    TABLE(2, 2, WITH, t2a_cw2),
    {0},
};
