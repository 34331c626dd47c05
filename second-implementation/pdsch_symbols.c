/* PDSCH DM-RS symbols: TS 38.211 7.4.1.1.2. */
#include "positions.h"
#include "suites.h"

static bool type_a_supported(const Allocation *a) {
    if (a->type_a_position == 2) return true;
    return a->additional_position != 3 && duration(a) != (a->front_load == 1 ? 3 : 4);
}

static int l1(const Allocation *a, const Surroundings *around) {
    bool crs = around->crs_symbols.count > 0;
    return crs && a->additional_position == 1 && first_position(a) == 3 && around->alt_capable
               ? 12 : 11;
}

static void increment(List *positions, int by) {
    for (int i = 0; i < positions->count; i++) positions->at[i] += by;
}

static bool is_half_slot(const Allocation *a) { return a->length == (a->extended_cp ? 6 : 7); }

static void move_past_coreset(const Allocation *a, int coreset_symbols, List *positions) {
    increment(positions, coreset_symbols);
    /* The short durations lose their one additional DM-RS when the first comes too late. */
    int front = positions->at[0];
    if ((a->length == 5 && front > 0) || (is_half_slot(a) && front > 1)) positions->count = 1;
}

static bool collides_with_crs(const Allocation *a, const Surroundings *around,
                              const List *positions) {
    if (a->length != 10 || a->extended_cp || around->numerology != 0 || a->front_load != 1)
        return false;
    for (int i = 0; i < positions->count; i++)
        if (list_has(&around->crs_symbols, a->start + positions->at[i])) return true;
    return false;
}

/* The limits that hold after a collision with a CORESET. */
static bool expected_after_coreset(const Allocation *a, const List *positions) {
    int ld = a->length;
    /* Ordinals within the allocation: 1 is its first symbol. */
    int front = positions->at[0] + 1; /* shifted-double-symbol in docs/interpretations.md */
    int last = positions->at[positions->count - 1] + a->front_load;
    if (ld == 2) return last <= 2;
    if (ld >= 5 && front > 4) return false;
    if (ld >= 12 && a->start + last - 1 >= 12) return false;
    /* The rule that names 6 symbols with extended cyclic prefix wins over the general limit. */
    return ld == 5 || is_half_slot(a) || last <= ld - 1;
}

bool find_pdsch_symbols(const Allocation *a, const Surroundings *around, List *symbols) {
    if (!valid_allocation(PDSCH, a)) return false;
    if (a->mapping == TYPE_A && !type_a_supported(a)) return false;
    const char *cell = (a->front_load == 1 ? pdsch_single : pdsch_double)
        [duration(a)][a->mapping][a->additional_position];
    if (!cell) return false;

    List positions = cell_positions(cell, first_position(a), l1(a, around));
    if (a->mapping == TYPE_B) {
        bool coreset = around->coreset_symbols > 0;
        if (coreset) move_past_coreset(a, around->coreset_symbols, &positions);
        /* The limits stand under the CORESET item, so they come first: both-shifts. */
        if (coreset && !expected_after_coreset(a, &positions)) return false;
        if (collides_with_crs(a, around, &positions)) increment(&positions, 1);
    }
    add_symbols(symbols, &positions, reference_symbol(a), a->front_load);
    return true;
}

bool pdsch_dmrs_symbols(Input *in) {
    Allocation a = read_allocation(in);
    Surroundings around;
    around.coreset_symbols = input_int_or(in, "coresetSymbols", 0, 14, 0);
    around.numerology = input_int_or(in, "numerology", 0, 6, a.extended_cp ? 2 : 0);
    around.crs_symbols = input_list_or_empty(in, "lteCrsSymbols", 0, 13);
    around.alt_capable = input_flag(in, "additionalDmrsDlAlt");
    if (!input_ok(in)) return false;
    if (!valid_cyclic_prefix(around.numerology, a.extended_cp)) return false;

    List symbols = {0};
    if (!find_pdsch_symbols(&a, &around, &symbols)) return false;
    output_list("symbols", symbols.at, symbols.count);
    return true;
}
