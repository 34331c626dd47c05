/* A PUSCH from its PDU: TS 38.211 6.3.1.6, 6.4.1.1 and 6.4.1.2. */
#include "mapper.h"
#include "suites.h"

static bool is_contiguous(const Transmission *t) { return prb_span(t) == t->prbs; }

/* Only resource allocation type 1 hops (TS 38.214 6.3.1). Each hop has single-symbol DM-RS
   (TS 38.211 Table 6.4.1.1.3-6). */
static bool read_second_hop(Input *in, Transmission *t) {
    if (!input_has(in, "secondHopPrb")) return true;
    int start_prb = input_int(in, "secondHopPrb", 0, MAX_CRB);
    for (int i = 0; i < t->prbs; i++) t->crbs[1][i] = start_prb + i;
    t->second_hop_symbol = second_hop_start(&t->allocation);
    return is_contiguous(t) && t->allocation.front_load == 1 &&
           t->symbols.at[0] < t->second_hop_symbol &&
           t->symbols.at[t->symbols.count - 1] >= t->second_hop_symbol;
}

/* TS 38.211 6.3.1.4 and 6.4.1.1.3; TS 38.212 Tables 7.3.1.1.2-6 to -7A. */
static bool read_low_papr(Input *in, Transmission *t) {
    enum { NEITHER, GROUP, SEQUENCE };
    static const char *const MODES[] = {"neither", "group", "sequence", NULL};
    int mode = input_choice_or_first(in, "hoppingMode", MODES);
    int type = input_int_or(in, "lowPaprType", 1, 2, 1);
    t->low_papr = (LowPapr){type, mode == GROUP, mode == SEQUENCE};
    return t->type == 1 && !t->enhanced && t->ports.count == 1 && t->cdm_groups == 2 &&
           is_contiguous(t) && valid_transform_size(t->prbs);
}

static bool has_sample_pattern(const Input *in) {
    return input_has(in, "ptrsGroups") || input_has(in, "ptrsSamplesPerGroup");
}

static bool read_ptrs_samples(Input *in, Transmission *t) {
    int time_density;
    if (!read_ptrs_ports(in, t, &time_density) || input_has(in, "frequencyDensity")) return false;
    if (!time_density) return !has_sample_pattern(in);
    int groups = input_int_or(in, "ptrsGroups", 2, 8, ABSENT);
    int size = input_int_or(in, "ptrsSamplesPerGroup", 2, 4, ABSENT);
    int n_id = input_int_or(in, "ptrsIdentity", 0, 1007, ABSENT);
    return n_id != ABSENT && map_ptrs_samples(t, groups, size, time_density, n_id);
}

bool pusch_mapper(Input *in) {
    Transmission t = {.channel = PUSCH};
    if (!read_pdu(in, &t) || !read_second_hop(in, &t)) return false;
    bool valid = input_flag(in, "transformPrecoding")
                     ? read_low_papr(in, &t) && read_ptrs_samples(in, &t)
                     : read_ptrs(in, &t) && !has_sample_pattern(in);
    if (!valid || !input_ok(in)) return false;

    output_pilots(&t);
    output_int("dataRes", data_elements(&t));
    output_samples(&t.samples);
    return true;
}
