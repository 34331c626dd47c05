/* The cell, the BWP, and the RRC and DCI fields that PDSCH and PUSCH have in common. */
#include "transmission.h"

/* TS 38.331: type 1, len1 and pos2 if absent. */
DmrsConfig read_dmrs_config(Input *in, const char *type, const char *length, const char *position) {
    DmrsConfig config;
    config.type = type ? input_int_or(in, type, 1, 2, 1) : 1;
    config.max_length = input_int_or(in, length, 1, 2, 1);
    config.additional_position = input_int_or(in, position, 0, 3, 2);
    return config;
}

/* TS 38.214 5.1.6.2 and 6.2.2. */
bool valid_dmrs_config(const DmrsConfig *config) {
    return config->max_length == 1 || config->additional_position <= 1;
}

bool in_bwp(const Settings *s, int crb) {
    return crb >= s->bwp_start && crb < s->bwp_start + s->bwp_prbs;
}

Scrambling choose_scrambling(const Settings *s, const int ids[2], int n_scid) {
    return (Scrambling){
        .symbols_per_slot = symbols_per_slot(s->allocation.extended_cp),
        .slot = s->slot,
        .n_scid = n_scid,
        .id = ids[n_scid] == ABSENT ? s->cell_id : ids[n_scid],
        .other_id = ids[1 - n_scid] == ABSENT ? s->cell_id : ids[1 - n_scid],
        .per_cdm_group = s->per_cdm_group,
    };
}

Settings read_settings(Input *in, Channel channel) {
    static const char *const SPACES[] = {"ue", "type0", "type0A", "type1", "type2", "type3", NULL};
    Settings s = {0};
    s.allocation.mapping = read_mapping_type(in);
    s.allocation.start = input_int(in, "startSymbol", 0, 13);
    s.allocation.length = input_int(in, "length", 1, 14);
    s.allocation.type_a_position = input_int(in, "typeAPosition", 2, 3);
    s.allocation.extended_cp = input_flag(in, "extendedCyclicPrefix");

    s.dmrs[TYPE_A] = read_dmrs_config(in, "dmrsType", "maxLength", "additionalPosition");
    s.dmrs[TYPE_B] = input_flag(in, "separateTypeB")
        ? read_dmrs_config(in, "typeBDmrsType", "typeBMaxLength", "typeBAdditionalPosition")
        : s.dmrs[TYPE_A];
    s.enhanced = input_flag(in, "dmrsTypeEnh");
    s.per_cdm_group = input_flag(in, "perCdmGroupInit");
    s.scrambling_id[0] = input_int_or(in, "scramblingId0", 0, 65535, ABSENT);
    s.scrambling_id[1] = input_int_or(in, "scramblingId1", 0, 65535, ABSENT);
    s.sequence_init = input_int_or(in, "dmrsSequenceInit", 0, 1, 0);
    s.antenna_ports = input_int_or(in, "antennaPorts", 0, 1023, ABSENT);

    s.ptrs = input_flag(in, "phaseTrackingRs");
    s.density = read_density_inputs(in);
    s.max_ptrs_ports = input_int_or(in, "maxPtrsPorts", 1, 2, 1);
    s.mcs_table = input_int_or(in, "mcsTable", 1, channel == PDSCH ? 4 : 3, 1);
    s.re_offset = input_int_or(in, "resourceElementOffset", 0, 3, 0);

    s.cell_id = input_int(in, "physCellId", 0, 1007);
    s.numerology = input_int(in, "numerology", 0, 6);
    s.slot = input_int(in, "slot", 0, slots_per_frame(s.numerology) - 1);
    s.bwp_start = input_int(in, "bwpStartPrb", 0, MAX_CRB);
    s.bwp_prbs = input_int(in, "bwpPrbs", 1, MAX_BWP_PRBS);
    s.start_prb = input_int(in, "startPrb", 0, MAX_CRB);
    s.prbs = input_int(in, "prbs", 1, MAX_BWP_PRBS);
    s.rnti = input_int(in, "rnti", 0, 65535);
    s.rnti_type = read_rnti_type(in);
    s.search_space = input_choice_or_first(in, "searchSpace", SPACES);
    if (!valid_cyclic_prefix(s.numerology, s.allocation.extended_cp)) in->out_of_range = true;
    return s;
}
