/* DM-RS symbols in the slot: TS 38.211 6.4.1.1.3 and 7.4.1.1.2. */
#ifndef POSITIONS_H
#define POSITIONS_H

#include "allocation.h"

/* A table cell is a string with one character for each position: a hexadecimal digit, 'x' for l_0
   or 'y' for l_1. A void cell is NULL. Indexed by l_d, mapping type and additional position. */
typedef const char *const PositionTable[15][2][4];

extern PositionTable pdsch_single, pdsch_double, pusch_single, pusch_double;

/* Indexed by l_d; type A with l_0 = 2, type A with l_0 = 3, or type B; pos0 or pos1; and hop. */
extern const char *const pusch_hopping[8][3][2][2];

/* The positions in a cell that is not void. */
List cell_positions(const char *cell, int l0, int l1);
/* Appends reference + position + l' for every position and l'. */
void add_symbols(List *symbols, const List *positions, int reference, int front_load);

/* What else in the carrier can move a PDSCH DM-RS. */
typedef struct {
    int coreset_symbols, numerology;
    List crs_symbols;
    bool alt_capable;
} Surroundings;

/* Both return false for a case that is not supported. */
bool find_pdsch_symbols(const Allocation *a, const Surroundings *around, List *symbols);
bool find_pusch_symbols(const Allocation *a, bool hopping, List *symbols);

#endif
