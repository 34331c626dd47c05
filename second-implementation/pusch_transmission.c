/* A PUSCH from its grant and RRC fields: the kind of grant, its waveform and its layers. */
#include "pusch.h"
#include "suites.h"

static bool classify(Uplink *u) {
    static const char *const FORMATS[] = {"0_0", "0_1", "0_2", "rar", "msgA", "cg1", NULL};
    Settings *s = &u->s;
    u->format = input_choice(u->in, "dciFormat", FORMATS);
    bool dci = u->format <= DCI_0_2;
    if (!dci) s->rnti_type = u->format == CG1 ? CS_RNTI : TC_RNTI;
    u->msg3 = u->format == RAR || (dci && s->rnti_type == TC_RNTI);
    u->configured = s->rnti_type == CS_RNTI && !(dci && input_flag(u->in, "csRetransmission"));
    if (!is_dedicated(s->rnti_type) && s->rnti_type != TC_RNTI) return false;
    return !dci || u->format == DCI_0_0 || (!u->msg3 && s->search_space == UE_SPECIFIC);
}

/* TS 38.214 6.1.3 and 6.1.4.1; TS 38.211 6.3.1.4. */
static bool choose_waveform(Uplink *u) {
    bool as_msg3 = (u->format == RAR || (u->format == DCI_0_0 && !u->configured)) &&
                   input_has(u->in, "msg3TransformPrecoder");
    u->transform_precoding =
        input_flag(u->in, as_msg3 ? "msg3TransformPrecoder" : "transformPrecoding");
    if (!u->transform_precoding) return true;

    u->pusch_id = input_int_or(u->in, "nPuschIdentity", 0, 1007, ABSENT);
    u->modulation_order = input_int_or(u->in, "modulationOrder", 1, 8, 2);
    if (u->modulation_order == 1 ? u->msg3 || u->format == MSG_A : u->modulation_order % 2)
        return false;
    return valid_transform_size(u->s.prbs);
}

/* TS 38.214 6.1.1.2 and 6.2.3.1. */
static bool choose_srs_resources(Uplink *u) {
    List index = input_list_or_empty(u->in, "ptrsPortIndex", 0, 1);
    List sri = find_sri(u->codebook.ports, u->codebook.max_rank,
                        input_int_or(u->in, "sri", 0, 255, 0));
    if (index.count && index.count != u->codebook.ports) return false;
    u->precoder = (Precoder){.layers = sri.count};
    for (int i = 0; i < sri.count; i++) list_add(&u->precoder.ptrs_port, index.at[sri.at[i]]);
    return sri.count > 0;
}

static bool choose_layers(Uplink *u) {
    static const char *const CONFIGS[] = {"codebook", "nonCodebook", NULL};
    if (!is_full_grant(u)) {
        u->codebook = (Codebook){.ports = 1, .most_ports = 1, .max_rank = 1};
        return find_precoder(&u->codebook, 0, &u->precoder);
    }
    u->non_codebook = input_choice_or_first(u->in, "txConfig", CONFIGS);
    u->codebook = read_codebook(u->in, u->transform_precoding);
    if (u->codebook.max_rank > 4) {
        if (u->format == DCI_0_2) return false; /* TS 38.331: its own rank limits end at 4 */
        if (u->format == CG1) u->codebook.max_rank = 4;
    }
    int value = input_int_or(u->in, "precodingInformation", 0, 1023, 0);
    bool found = u->non_codebook ? choose_srs_resources(u)
                                 : find_precoder(&u->codebook, value, &u->precoder);
    return found && !(u->configured && u->precoder.layers > 4);
}

bool pusch_transmission(Input *in) {
    Uplink u = {.in = in, .s = read_settings(in, PUSCH)};
    Transmission t = begin_transmission(PUSCH, &u.s);
    bool hopping = input_flag(in, "intraSlotHopping");
    if (!classify(&u) || !choose_waveform(&u) || !choose_layers(&u)) return false;
    if (!choose_uplink_dmrs(&u, hopping, &t) || !choose_repetition(&u, hopping, &t)) return false;
    if (!choose_hops(&u, hopping, &t)) return false;
    if (u.transform_precoding ? !choose_ptrs_samples(&u, &t) : !choose_uplink_ptrs(&u, &t))
        return false;
    if (!input_ok(in)) return false;

    output_transmission(&t);
    output_int("ptrsGroups", t.samples.groups);
    output_samples(&t.samples);
    output_int("actualSlot", u.actual_slot);
    output_int("actualStartSymbol", t.allocation.start);
    output_int("actualLength", t.allocation.length);
    return true;
}
