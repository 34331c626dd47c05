/* TS 38.212 7.3.1.1.2: PUSCH antenna ports for enhanced type 1. */
#include "antenna_tables.h"

/* Table 7.3.1.1.2-38 */
static const AntennaRow t38[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
    ROW(1, 1, 8), ROW(1, 1, 9), ROW(2, 1, 8), ROW(2, 1, 9), ROW(2, 1, 10), ROW(2, 1, 11),
};

/* Table 7.3.1.1.2-39 */
static const AntennaRow t39[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,2), ROW(1, 1, 8,9), ROW(2, 1, 8,9),
    ROW(2, 1, 10,11), ROW(2, 1, 9,11),
};

/* Table 7.3.1.1.2-40 */
static const AntennaRow t40[] = {
    ROW(2, 1, 0,1,2), ROW(2, 1, 8,9,10), ROW(1, 1, 0,1,8), ROW(2, 1, 0,1,8), ROW(2, 1, 2,3,10),
};

/* Table 7.3.1.1.2-40A */
static const AntennaRow t40a[] = {
    ROW(2, 1, 0,1,2), ROW(2, 1, 8,9,10), ROW(1, 1, 0,1,8), ROW(2, 1, 0,1,8), ROW(2, 1, 2,3,10),
    ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.1.2-41 */
static const AntennaRow t41[] = {
    ROW(2, 1, 0,1,2,3), ROW(2, 1, 8,9,10,11), ROW(1, 1, 0,1,8,9), ROW(2, 1, 0,1,8,9),
    ROW(2, 1, 2,3,10,11),
};

/* Table 7.3.1.1.2-42 */
static const AntennaRow t42[] = {
    ROW(2, 1, 0,1,2,3,8),
};

/* Table 7.3.1.1.2-43 */
static const AntennaRow t43[] = {
    ROW(2, 1, 0,1,2,3,8,10),
};

/* Table 7.3.1.1.2-44 */
static const AntennaRow t44[] = {
    ROW(2, 1, 0,1,2,3,8,9,10),
};

/* Table 7.3.1.1.2-45 */
static const AntennaRow t45[] = {
    ROW(2, 1, 0,1,2,3,8,9,10,11),
};

/* Table 7.3.1.1.2-46 */
static const AntennaRow t46[] = {
    ROW(1, 1, 0), ROW(1, 1, 1), ROW(2, 1, 0), ROW(2, 1, 1), ROW(2, 1, 2), ROW(2, 1, 3),
    ROW(2, 2, 0), ROW(2, 2, 1), ROW(2, 2, 2), ROW(2, 2, 3), ROW(2, 2, 4), ROW(2, 2, 5),
    ROW(2, 2, 6), ROW(2, 2, 7), ROW(1, 1, 8), ROW(1, 1, 9), ROW(2, 1, 8), ROW(2, 1, 9),
    ROW(2, 1, 10), ROW(2, 1, 11), ROW(2, 2, 8), ROW(2, 2, 9), ROW(2, 2, 10), ROW(2, 2, 11),
    ROW(2, 2, 12), ROW(2, 2, 13), ROW(2, 2, 14), ROW(2, 2, 15), ROW(1, 2, 0), ROW(1, 2, 1),
    ROW(1, 2, 8), ROW(1, 2, 9),
};

/* Table 7.3.1.1.2-47 */
static const AntennaRow t47[] = {
    ROW(1, 1, 0,1), ROW(2, 1, 0,1), ROW(2, 1, 2,3), ROW(2, 1, 0,2), ROW(2, 2, 0,1), ROW(2, 2, 2,3),
    ROW(2, 2, 4,5), ROW(2, 2, 6,7), ROW(2, 2, 0,4), ROW(2, 2, 2,6), ROW(1, 1, 8,9), ROW(2, 1, 8,9),
    ROW(2, 1, 10,11), ROW(2, 2, 8,9), ROW(2, 2, 10,11), ROW(2, 2, 12,13), ROW(2, 2, 14,15),
    ROW(2, 1, 9,11), ROW(2, 1, 1,3), ROW(2, 2, 0,2), ROW(2, 2, 1,3), ROW(2, 2, 4,6), ROW(2, 2, 5,7),
    ROW(2, 2, 8,10), ROW(2, 2, 9,11), ROW(2, 2, 12,14), ROW(2, 2, 13,15), ROW(1, 2, 0,1),
    ROW(1, 2, 8,9), ROW(1, 2, 4,5), ROW(1, 2, 12,13),
};

/* Table 7.3.1.1.2-48 */
static const AntennaRow t48[] = {
    ROW(2, 1, 0,1,2), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6), ROW(2, 1, 9,10,11), ROW(2, 2, 8,9,12),
    ROW(2, 2, 10,11,14), ROW(1, 1, 0,1,8), ROW(2, 1, 0,1,8), ROW(2, 1, 2,3,10), ROW(2, 2, 0,1,8),
    ROW(2, 2, 4,5,12), ROW(2, 2, 2,3,10), ROW(2, 2, 6,7,14), ROW(2, 2, 5,8,9), ROW(2, 2, 7,10,11),
    ROW(2, 2, 7,12,13),
};

/* Table 7.3.1.1.2-48A */
static const AntennaRow t48a[] = {
    ROW(2, 1, 0,1,2), ROW(2, 2, 0,1,4), ROW(2, 2, 2,3,6), ROW(2, 1, 9,10,11), ROW(2, 2, 8,9,12),
    ROW(2, 2, 10,11,14), ROW(1, 1, 0,1,8), ROW(2, 1, 0,1,8), ROW(2, 1, 2,3,10), ROW(2, 2, 0,1,8),
    ROW(2, 2, 4,5,12), ROW(2, 2, 2,3,10), ROW(2, 2, 6,7,14), ROW(2, 2, 5,8,9), ROW(2, 2, 7,10,11),
    ROW(2, 2, 7,12,13), ROW(2, 1, 0,2,3),
};

/* Table 7.3.1.1.2-49 */
static const AntennaRow t49[] = {
    ROW(2, 1, 0,1,2,3), ROW(2, 2, 0,1,4,5), ROW(2, 2, 2,3,6,7), ROW(2, 2, 0,2,4,6),
    ROW(2, 1, 8,9,10,11), ROW(2, 2, 8,9,12,13), ROW(2, 2, 10,11,14,15), ROW(2, 2, 1,3,5,7),
    ROW(1, 1, 0,1,8,9), ROW(2, 1, 0,1,8,9), ROW(2, 1, 2,3,10,11), ROW(1, 2, 0,1,8,9),
    ROW(1, 2, 4,5,12,13), ROW(2, 2, 0,1,8,9), ROW(2, 2, 4,5,12,13), ROW(2, 2, 2,3,10,11),
    ROW(2, 2, 6,7,14,15),
};

/* Table 7.3.1.1.2-50 */
static const AntennaRow t50[] = {
    ROW(2, 2, 0,1,2,3,4), ROW(2, 1, 0,1,2,3,8), ROW(1, 2, 0,1,4,5,8), ROW(2, 2, 0,1,4,5,8),
};

/* Table 7.3.1.1.2-51 */
static const AntennaRow t51[] = {
    ROW(2, 2, 0,1,2,3,4,6), ROW(2, 1, 0,1,2,3,8,10), ROW(1, 2, 0,1,4,5,8,12),
    ROW(2, 2, 0,1,4,5,8,12),
};

/* Table 7.3.1.1.2-52 */
static const AntennaRow t52[] = {
    ROW(2, 2, 0,1,2,3,4,5,6), ROW(2, 1, 0,1,2,3,8,9,10), ROW(1, 2, 0,1,4,5,8,9,12),
    ROW(2, 2, 0,1,4,5,8,9,12),
};

/* Table 7.3.1.1.2-53 */
static const AntennaRow t53[] = {
    ROW(2, 2, 0,1,2,3,4,5,6,7), ROW(2, 1, 0,1,2,3,8,9,10,11), ROW(1, 2, 0,1,4,5,8,9,12,13),
    ROW(2, 2, 0,1,4,5,8,9,12,13),
};

const AntennaTable pusch_enh1_tables[] = {
    TABLE(1, 1, ANY, t38),
    TABLE(1, 2, ANY, t39),
    TABLE(1, 3, WITHOUT, t40),
    TABLE(1, 3, WITH, t40a),
    TABLE(1, 4, ANY, t41),
    TABLE(1, 5, ANY, t42),
    TABLE(1, 6, ANY, t43),
    TABLE(1, 7, ANY, t44),
    TABLE(1, 8, ANY, t45),
    TABLE(2, 1, ANY, t46),
    TABLE(2, 2, ANY, t47),
    TABLE(2, 3, WITHOUT, t48),
    TABLE(2, 3, WITH, t48a),
    TABLE(2, 4, ANY, t49),
    TABLE(2, 5, ANY, t50),
    TABLE(2, 6, ANY, t51),
    TABLE(2, 7, ANY, t52),
    TABLE(2, 8, ANY, t53),
    {0},
};
