/* PUSCH DM-RS symbols: TS 38.211 6.4.1.1.3. */
#include "positions.h"
#include "suites.h"

static bool add_cell(const Allocation *a, const char *cell, int reference, List *symbols) {
    if (!cell) return false;
    List positions = cell_positions(cell, first_position(a), 0);
    add_symbols(symbols, &positions, reference, a->front_load);
    return true;
}

static bool add_hops(const Allocation *a, List *symbols) {
    if (a->front_load != 1) return false; /* there is no double-symbol table */
    int first = a->length / 2, second = a->length - first; /* TS 38.214 6.3.1 */
    int column = a->mapping == TYPE_A ? a->type_a_position - 2 : 2;
    int pos = a->additional_position == 0 ? 0 : 1;
    return add_cell(a, pusch_hopping[first][column][pos][0], a->start, symbols) &&
           add_cell(a, pusch_hopping[second][column][pos][1], a->start + first, symbols);
}

bool find_pusch_symbols(const Allocation *a, bool hopping, List *symbols) {
    if (!valid_allocation(PUSCH, a)) return false;
    if (a->mapping == TYPE_A && a->type_a_position != 2) {
        if (a->additional_position == 3) return false;
        if (a->front_load == 2 && duration(a) == 4) return false;
    }
    if (hopping) return add_hops(a, symbols);
    const char *cell = (a->front_load == 1 ? pusch_single : pusch_double)
        [duration(a)][a->mapping][a->additional_position];
    return add_cell(a, cell, reference_symbol(a), symbols);
}

bool pusch_dmrs_symbols(Input *in) {
    Allocation a = read_allocation(in);
    bool hopping = input_flag(in, "intraSlotHopping");
    bool msg_a = input_flag(in, "msgA");
    int type = input_int_or(in, "dmrsType", 1, 2, 1);
    bool enhanced = input_flag(in, "dmrsTypeEnh");
    if (!input_ok(in)) return false;
    if (msg_a && (type != 1 || enhanced)) return false;

    List symbols = {0};
    if (!find_pusch_symbols(&a, hopping, &symbols)) return false;
    output_list("symbols", symbols.at, symbols.count);
    return true;
}
