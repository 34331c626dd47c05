/* A PDSCH from its PDU: TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2. */
#include "collisions.h"
#include "mapper.h"
#include "suites.h"

/* The PDU names LTE CRS only if the PDSCH is rate-matched around it. */
static bool valid_lte_carrier(const Collisions *c) {
    static const List BANDWIDTHS = {6, {6, 15, 25, 50, 75, 100}};
    return !c->crs_ports || (c->match_crs && list_has(&BANDWIDTHS, c->lte_prbs));
}

bool pdsch_mapper(Input *in) {
    Transmission t = {.channel = PDSCH};
    if (!read_pdu(in, &t) || !read_ptrs(in, &t)) return false;
    int last_symbol = symbols_per_slot(t.allocation.extended_cp) - 1;
    t.has_ptrs_seed_symbol = input_has(in, "ptrsSeedSymbol");
    t.ptrs_seed_symbol = input_int_or(in, "ptrsSeedSymbol", 0, last_symbol, 0);
    Collisions c = read_collisions(in, read_numerology(in));
    if (!input_ok(in) || !valid_lte_carrier(&c) || !mark_collisions(&c, &t)) return false;

    output_pilots(&t);
    output_int("dataRes", data_elements(&t));
    return true;
}
