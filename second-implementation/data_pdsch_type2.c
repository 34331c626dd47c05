/* TS 38.212 7.3.1.2.2: PDSCH antenna ports for type 2. */
#include "antenna_tables.h"

/* Table 7.3.1.2.2-3, one codeword */
static const AntennaRow t3_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
    ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5),
    ROW(3, 1, 0,1,2,3), ROW(2, 1, 0,2),
};

/* Table 7.3.1.2.2-3, two codewords */
static const AntennaRow t3_cw2[] = {
    ROW(3, 1, 0,1,2,3,4), ROW(3, 1, 0,1,2,3,4,5),
};

/* Table 7.3.1.2.2-3A, one codeword */
static const AntennaRow t3a_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
    ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5),
    ROW(3, 1, 0,1,2,3), ROW(2, 1, 0,2), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.2.2-3A, two codewords */
static const AntennaRow t3a_cw2[] = {
    ROW(3, 1, 0,1,2,3,4), ROW(3, 1, 0,1,2,3,4,5),
};

/* Table 7.3.1.2.2-4, one codeword */
static const AntennaRow t4_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
    ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5),
    ROW(3, 1, 0,1,2,3), ROW(2, 1, 0,2), ROW(3, 2, 0), ROW(3, 2, 1), ROW(3, 2, 2), ROW(3, 2, 3),
    ROW(3, 2, 4), ROW(3, 2, 5), ROW(3, 2, 6), ROW(3, 2, 7), ROW(3, 2, 8), ROW(3, 2, 9),
    ROW(3, 2, 10), ROW(3, 2, 11), ROW(3, 2, 0,1), ROW(3, 2, 2,3), ROW(3, 2, 4,5), ROW(3, 2, 6,7),
    ROW(3, 2, 8,9), ROW(3, 2, 10,11), ROW(3, 2, 0,1,6), ROW(3, 2, 2,3,8), ROW(3, 2, 4,5,10),
    ROW(3, 2, 0,1,6,7), ROW(3, 2, 2,3,8,9), ROW(3, 2, 4,5,10,11), ROW(1, 2, 0), ROW(1, 2, 1),
    ROW(1, 2, 6), ROW(1, 2, 7), ROW(1, 2, 0,1), ROW(1, 2, 6,7), ROW(2, 2, 0,1), ROW(2, 2, 2,3),
    ROW(2, 2, 6,7), ROW(2, 2, 8,9),
};

/* Table 7.3.1.2.2-4, two codewords */
static const AntennaRow t4_cw2[] = {
    ROW(3, 1, 0,1,2,3,4), ROW(3, 1, 0,1,2,3,4,5), ROW(2, 2, 0,1,2,3,6), ROW(2, 2, 0,1,2,3,6,8),
    ROW(2, 2, 0,1,2,3,6,7,8), ROW(2, 2, 0,1,2,3,6,7,8,9),
};

/* Table 7.3.1.2.2-4A, one codeword */
static const AntennaRow t4a_cw1[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(1, 1, 0,1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2),
    ROW(2, 1, 3), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,1,2), ROW(2, 1, 0,1,2,3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
    ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5),
    ROW(3, 1, 0,1,2,3), ROW(2, 1, 0,2), ROW(3, 2, 0), ROW(3, 2, 1), ROW(3, 2, 2), ROW(3, 2, 3),
    ROW(3, 2, 4), ROW(3, 2, 5), ROW(3, 2, 6), ROW(3, 2, 7), ROW(3, 2, 8), ROW(3, 2, 9),
    ROW(3, 2, 10), ROW(3, 2, 11), ROW(3, 2, 0,1), ROW(3, 2, 2,3), ROW(3, 2, 4,5), ROW(3, 2, 6,7),
    ROW(3, 2, 8,9), ROW(3, 2, 10,11), ROW(3, 2, 0,1,6), ROW(3, 2, 2,3,8), ROW(3, 2, 4,5,10),
    ROW(3, 2, 0,1,6,7), ROW(3, 2, 2,3,8,9), ROW(3, 2, 4,5,10,11), ROW(1, 2, 0), ROW(1, 2, 1),
    ROW(1, 2, 6), ROW(1, 2, 7), ROW(1, 2, 0,1), ROW(1, 2, 6,7), ROW(2, 2, 0,1), ROW(2, 2, 2,3),
    ROW(2, 2, 6,7), ROW(2, 2, 8,9), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.2.2-4A, two codewords */
static const AntennaRow t4a_cw2[] = {
    ROW(3, 1, 0,1,2,3,4), ROW(3, 1, 0,1,2,3,4,5), ROW(2, 2, 0,1,2,3,6), ROW(2, 2, 0,1,2,3,6,8),
    ROW(2, 2, 0,1,2,3,6,7,8), ROW(2, 2, 0,1,2,3,6,7,8,9),
};

const AntennaTable pdsch_type2_tables[] = {
    TABLE(1, 1, WITHOUT, t3_cw1),
    TABLE(1, 2, WITHOUT, t3_cw2),
    TABLE(1, 1, WITH, t3a_cw1),
    TABLE(1, 2, WITH, t3a_cw2),
    TABLE(2, 1, WITHOUT, t4_cw1),
    TABLE(2, 2, WITHOUT, t4_cw2),
    TABLE(2, 1, WITH, t4a_cw1),
    TABLE(2, 2, WITH, t4a_cw2),
    {0},
};
