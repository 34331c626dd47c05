/* TS 38.212 7.3.1.1.2: PUSCH antenna ports for type 2. */
#include "antenna_tables.h"

/* Table 7.3.1.1.2-16 */
static const AntennaRow t16[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
};

/* Table 7.3.1.1.2-17 */
static const AntennaRow t17[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5),
    ROW(2, 1, 0,2),
};

/* Table 7.3.1.1.2-18 */
static const AntennaRow t18[] = {
    ROW(2, 1, 0,1,2), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5),
};

/* Table 7.3.1.1.2-18A */
static const AntennaRow t18a[] = {
    ROW(2, 1, 0,1,2), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5), ROW(2, 1, 0,2,3), ROW(3, 1, 0,2,3),
};

/* Table 7.3.1.1.2-19 */
static const AntennaRow t19[] = {
    ROW(2, 1, 0,1,2,3), ROW(3, 1, 0,1,2,3),
};

/* Table 7.3.1.1.2-19A */
static const AntennaRow t19a[] = {
    ROW(3, 1, 0,1,2,3,4),
};

/* Table 7.3.1.1.2-19B */
static const AntennaRow t19b[] = {
    ROW(3, 1, 0,1,2,3,4,5),
};

/* Table 7.3.1.1.2-20 */
static const AntennaRow t20[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
    ROW(3, 1, 0), ROW(3, 1, 1), ROW(3, 1, 2), ROW(3, 1, 3), ROW(3, 1, 4), ROW(3, 1, 5),
    ROW(3, 2, 0), ROW(3, 2, 1), ROW(3, 2, 2), ROW(3, 2, 3), ROW(3, 2, 4), ROW(3, 2, 5),
    ROW(3, 2, 6), ROW(3, 2, 7), ROW(3, 2, 8), ROW(3, 2, 9), ROW(3, 2, 10), ROW(3, 2, 11),
    ROW(1, 2, 0), ROW(1, 2, 1), ROW(1, 2, 6), ROW(1, 2, 7),
};

/* Table 7.3.1.1.2-21 */
static const AntennaRow t21[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(3, 1, 0,1), ROW(3, 1, 2,3), ROW(3, 1, 4,5),
    ROW(2, 1, 0,2), ROW(3, 2, 0,1), ROW(3, 2, 2,3), ROW(3, 2, 4,5), ROW(3, 2, 6,7), ROW(3, 2, 8,9),
    ROW(3, 2, 10,11), ROW(1, 2, 0,1), ROW(1, 2, 6,7), ROW(2, 2, 0,1), ROW(2, 2, 2,3),
    ROW(2, 2, 6,7), ROW(2, 2, 8,9),
};

/* Table 7.3.1.1.2-22 */
static const AntennaRow t22[] = {
    ROW(2, 1, 0,1,2), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5), ROW(3, 2, 0,1,6), ROW(3, 2, 2,3,8),
    ROW(3, 2, 4,5,10),
};

/* Table 7.3.1.1.2-22A */
static const AntennaRow t22a[] = {
    ROW(2, 1, 0,1,2), ROW(3, 1, 0,1,2), ROW(3, 1, 3,4,5), ROW(3, 2, 0,1,6), ROW(3, 2, 2,3,8),
    ROW(3, 2, 4,5,10), ROW(2, 1, 0,2,3), ROW(3, 1, 0,2,3),
};

/* Table 7.3.1.1.2-23 */
static const AntennaRow t23[] = {
    ROW(2, 1, 0,1,2,3), ROW(3, 1, 0,1,2,3), ROW(3, 2, 0,1,6,7), ROW(3, 2, 2,3,8,9),
    ROW(3, 2, 4,5,10,11),
};

/* Table 7.3.1.1.2-23A */
static const AntennaRow t23a[] = {
    ROW(3, 1, 0,1,2,3,4), ROW(2, 2, 0,1,2,3,6),
};

/* Table 7.3.1.1.2-23B */
static const AntennaRow t23b[] = {
    ROW(3, 1, 0,1,2,3,4,5), ROW(2, 2, 0,1,2,3,6,8),
};

/* Table 7.3.1.1.2-23C */
static const AntennaRow t23c[] = {
    ROW(2, 2, 0,1,2,3,6,7,8),
};

/* Table 7.3.1.1.2-23D */
static const AntennaRow t23d[] = {
    ROW(2, 2, 0,1,2,3,6,7,8,9),
};

const AntennaTable pusch_type2_tables[] = {
    TABLE(1, 1, ANY, t16),
    TABLE(1, 2, ANY, t17),
    TABLE(1, 3, WITHOUT, t18),
    TABLE(1, 3, WITH, t18a),
    TABLE(1, 4, ANY, t19),
    TABLE(1, 5, ANY, t19a),
    TABLE(1, 6, ANY, t19b),
    TABLE(2, 1, ANY, t20),
    TABLE(2, 2, ANY, t21),
    TABLE(2, 3, WITHOUT, t22),
    TABLE(2, 3, WITH, t22a),
    TABLE(2, 4, ANY, t23),
    TABLE(2, 5, ANY, t23a),
    TABLE(2, 6, ANY, t23b),
    TABLE(2, 7, ANY, t23c),
    TABLE(2, 8, ANY, t23d),
    {0},
};
