/* TS 38.212 7.3.1.1.2: PUSCH antenna ports with transform precoding. */
#include "antenna_tables.h"

/* Table 7.3.1.1.2-6 */
static const AntennaRow t6[] = {
    ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
};

/* Table 7.3.1.1.2-6A */
static const AntennaRow t6a[] = {
    ROW_SCID(2, 1, 0, 0), ROW_SCID(2, 1, 0, 1), ROW_SCID(2, 1, 2, 0), ROW_SCID(2, 1, 2, 1),
};

/* Table 7.3.1.1.2-7 */
static const AntennaRow t7[] = {
    ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3), ROW(2, 2, 0), ROW(2, 2, 1),
    ROW(2, 2, 2), ROW(2, 2, 3), ROW(2, 2, 4), ROW(2, 2, 5), ROW(2, 2, 6), ROW(2, 2, 7),
};

/* Table 7.3.1.1.2-7A */
static const AntennaRow t7a[] = {
    ROW_SCID(2, 1, 0, 0), ROW_SCID(2, 1, 0, 1), ROW_SCID(2, 1, 2, 0), ROW_SCID(2, 1, 2, 1),
    ROW_SCID(2, 2, 0, 0), ROW_SCID(2, 2, 0, 1), ROW_SCID(2, 2, 2, 0), ROW_SCID(2, 2, 2, 1),
    ROW_SCID(2, 2, 4, 0), ROW_SCID(2, 2, 4, 1), ROW_SCID(2, 2, 6, 0), ROW_SCID(2, 2, 6, 1),
};

const AntennaTable pusch_precoded_tables[] = {
    TABLE(1, 1, WITHOUT, t6),
    TABLE(1, 1, WITH, t6a),
    TABLE(2, 1, WITHOUT, t7),
    TABLE(2, 1, WITH, t7a),
    {0},
};
