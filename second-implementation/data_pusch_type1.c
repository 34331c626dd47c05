/* TS 38.212 7.3.1.1.2: PUSCH antenna ports for type 1. */
#include "antenna_tables.h"

/* Table 7.3.1.1.2-8 */
static const AntennaRow t8[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
};

/* Table 7.3.1.1.2-9 */
static const AntennaRow t9[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,2),
};

/* Table 7.3.1.1.2-10 */
static const AntennaRow t10[] = {
    ROW(2, 1, 0,1,2),
};

/* Table 7.3.1.1.2-10A */
static const AntennaRow t10a[] = {
    ROW(2, 1, 0,1,2), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.1.2-11 */
static const AntennaRow t11[] = {
    ROW(2, 1, 0,1,2,3),
};

/* Table 7.3.1.1.2-12 */
static const AntennaRow t12[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
    ROW(2, 2, 0), ROW(2, 2, 1), ROW(2, 2, 2), ROW(2, 2, 3), ROW(2, 2, 4), ROW(2, 2, 5),
    ROW(2, 2, 6), ROW(2, 2, 7),
};

/* Table 7.3.1.1.2-13 */
static const AntennaRow t13[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,2), ROW(2, 2, 0,1), ROW(2, 2, 2,3),
    ROW(2, 2, 4,5), ROW(2, 2, 6,7), ROW(2, 2, 0,4), ROW(2, 2, 2,6),
};

/* Table 7.3.1.1.2-14 */
static const AntennaRow t14[] = {
    ROW(2, 1, 0,1,2), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6),
};

/* Table 7.3.1.1.2-14A */
static const AntennaRow t14a[] = {
    ROW(2, 1, 0,1,2), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.1.2-15 */
static const AntennaRow t15[] = {
    ROW(2, 1, 0,1,2,3), ROW(2, 2, 0,1,4,5), ROW(2, 2, 2,3,6,7), ROW(2, 2, 0,2,4,6),
};

/* Table 7.3.1.1.2-15A */
static const AntennaRow t15a[] = {
    ROW(2, 2, 0,1,2,3,4),
};

/* Table 7.3.1.1.2-15B */
static const AntennaRow t15b[] = {
    ROW(2, 2, 0,1,2,3,4,6),
};

/* Table 7.3.1.1.2-15C */
static const AntennaRow t15c[] = {
    ROW(2, 2, 0,1,2,3,4,5,6),
};

/* Table 7.3.1.1.2-15D */
static const AntennaRow t15d[] = {
    ROW(2, 2, 0,1,2,3,4,5,6,7),
};

const AntennaTable pusch_type1_tables[] = {
    TABLE(1, 1, ANY, t8),
    TABLE(1, 2, ANY, t9),
    TABLE(1, 3, WITHOUT, t10),
    TABLE(1, 3, WITH, t10a),
    TABLE(1, 4, ANY, t11),
    TABLE(2, 1, ANY, t12),
    TABLE(2, 2, ANY, t13),
    TABLE(2, 3, WITHOUT, t14),
    TABLE(2, 3, WITH, t14a),
    TABLE(2, 4, ANY, t15),
    TABLE(2, 5, ANY, t15a),
    TABLE(2, 6, ANY, t15b),
    TABLE(2, 7, ANY, t15c),
    TABLE(2, 8, ANY, t15d),
    {0},
};
