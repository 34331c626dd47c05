#include "mapper.h"

#include "elements.h"
#include "ports.h"

int read_numerology(Input *in) {
    int numerology = input_int(in, "numerology", 0, 6);
    if (numerology == 4) in->out_of_range = true; /* not among the suites' values */
    return numerology;
}

/* A PDU has no mapping type, so either may allow S and L. Type A allows the most with pos3. */
static bool valid_time_allocation(const Transmission *t) {
    Allocation a = t->allocation, b = t->allocation;
    a.mapping = TYPE_A;
    a.type_a_position = 3;
    b.mapping = TYPE_B;
    return valid_allocation(t->channel, &a) || valid_allocation(t->channel, &b);
}

/* TS 38.211 6.4.1.1.3 and 7.4.1.1.2: l is a position plus l', within the allocation. */
static bool valid_symbols(const Transmission *t) {
    const Allocation *a = &t->allocation;
    const List *symbols = &t->symbols;
    if (symbols->count < 1 || symbols->count > MAX_DMRS_SYMBOLS) return false;
    if (symbols->count % a->front_load) return false;
    for (int i = 1; i < symbols->count; i++) {
        int step = symbols->at[i] - symbols->at[i - 1];
        if (step < 1 || (i % a->front_load && step != 1)) return false;
    }
    return symbols->at[0] >= a->start && symbols->at[symbols->count - 1] < a->start + a->length;
}

/* Each port exists, and is in a CDM group without data. Type 1 has two groups, and type 2 three. */
static bool valid_ports(const Transmission *t) {
    for (int i = 0; i < t->ports.count; i++) {
        const PortParameters *port =
            find_port(t->channel, t->type, t->enhanced, t->allocation.front_load, t->ports.at[i]);
        if (!port || port->cdm_group >= t->cdm_groups) return false;
    }
    return t->cdm_groups <= t->type + 1;
}

static bool read_prbs(Input *in, Transmission *t) {
    bool skipped[MAX_CRB + 1] = {false};
    input_set(in, "skippedPrbs", MAX_CRB, skipped);
    int start_prb = input_int(in, "startPrb", 0, MAX_CRB);
    allocate_prbs(t, start_prb, input_int(in, "prbs", 1, MAX_BWP_PRBS), skipped);
    t->reference_prb = input_int_or(in, "referencePrb", 0, t->channel == PDSCH ? MAX_CRB : 0, 0);
    return prb_span(t) <= MAX_BWP_PRBS && t->crbs[0][0] >= t->reference_prb;
}

bool read_pdu(Input *in, Transmission *t) {
    Allocation *a = &t->allocation;
    int numerology = read_numerology(in);
    a->start = input_int(in, "startSymbol", 0, 13);
    a->length = input_int(in, "length", 1, 14);
    a->front_load = input_int(in, "frontLoadSymbols", 1, 2);
    a->extended_cp = input_flag(in, "extendedCyclicPrefix");
    t->type = input_int(in, "dmrsType", 1, 2);
    t->enhanced = input_flag(in, "dmrsTypeEnh");
    t->symbols = input_list(in, "symbols", 0, 13);
    t->ports = read_ports(in, "ports", MAX_LAYERS);
    t->cdm_groups = input_int(in, "cdmGroupsWithoutData", 1, 3);
    t->scrambling = read_scrambling(in);
    if (!input_has(in, "nScid")) in->bad_field = "nScid";
    if (!read_prbs(in, t) || !input_ok(in)) return false;

    if (!valid_cyclic_prefix(numerology, a->extended_cp)) return false;
    if (t->scrambling.slot >= slots_per_frame(numerology)) return false;
    return valid_time_allocation(t) && valid_symbols(t) && valid_ports(t);
}

bool read_ptrs_ports(Input *in, Transmission *t, int *time_density) {
    *time_density = input_int_or(in, "timeDensity", 1, 4, 0);
    if (!input_has(in, "ptrsDmrsPorts")) return *time_density == 0;
    t->ptrs.dmrs = read_ports(in, "ptrsDmrsPorts", 2);
    t->rnti = input_int_or(in, "rnti", 0, 65535, ABSENT);
    t->ptrs_boost = input_list_or_empty(in, "ptrsBoost", 0, 2000);
    if (t->ptrs_boost.count && t->ptrs_boost.count != t->ptrs.dmrs.count) return false;
    for (int i = 0; i < t->ptrs.dmrs.count; i++)
        if (!list_has(&t->ports, t->ptrs.dmrs.at[i])) return false;
    return *time_density != 0 && *time_density != 3 && t->rnti != ABSENT;
}

/* TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2, which give offset00 where none is configured. */
bool read_ptrs(Input *in, Transmission *t) {
    const Allocation *a = &t->allocation;
    int time, frequency = input_int_or(in, "frequencyDensity", 2, 4, 0);
    if (!read_ptrs_ports(in, t, &time)) return false;
    if (!time) return frequency == 0;
    t->re_offset = input_int_or(in, "resourceElementOffset", 0, 3, 0);
    t->ptrs_frequency_density = frequency;
    t->ptrs_symbols = find_ptrs_symbols(a->start, a->length, &t->symbols, time);
    return (frequency == 2 || frequency == 4) && ports_allow_ptrs(t);
}
