/* The DM-RS ports and sequence of a PUSCH: TS 38.214 6.2.2 and TS 38.211 6.4.1.1.1. */
#include "ports.h"
#include "pusch.h"

static bool has_pi2_bpsk_dmrs(const Uplink *u) {
    return u->transform_precoding && u->modulation_order == 1 && input_flag(u->in, "pi2BpskDmrs");
}

/* The ports of msgA-DMRS-Config; the resource index is that of TS 38.213 8.1A. */
static bool msg_a_port(const Uplink *u, Transmission *t, int *n_scid) {
    DmrsConfig config = read_dmrs_config(u->in, NULL, "msgAMaxLength", "msgAAdditionalPosition");
    int group = input_int_or(u->in, "msgACdmGroup", 0, 1, ABSENT);
    int per_group = input_int_or(u->in, "msgANrofPorts", 0, 1, 3) + 1;
    int sequences = u->transform_precoding ? 1 : input_int_or(u->in, "msgASequences", 1, 2, 1);
    int resource = input_int_or(u->in, "msgADmrsResource", 0, 15, 0);
    List ports = {0};
    int seen[2] = {0, 0};
    const PortParameters *p;
    for (int port = 0; (p = find_port(PUSCH, 1, false, config.max_length, port)); port++)
        if (seen[p->cdm_group]++ < per_group && (group == ABSENT || group == p->cdm_group))
            list_add(&ports, port);
    if (!valid_dmrs_config(&config) || resource >= ports.count * sequences) return false;

    t->type = 1;
    t->allocation.additional_position = config.additional_position;
    use_antenna_row(t, &(AntennaRow)ROW(2, config.max_length, ports.at[resource % ports.count]));
    *n_scid = resource / ports.count;
    return true;
}

static bool choose_ports(const Uplink *u, bool hopping, Transmission *t, int *n_scid) {
    const Settings *s = &u->s;
    if (u->format == MSG_A) return msg_a_port(u, t, n_scid);
    DmrsConfig config = s->dmrs[t->allocation.mapping];
    if (u->configured && input_flag(u->in, "separateCg"))
        config = read_dmrs_config(u->in, "cgDmrsType", "cgMaxLength", "cgAdditionalPosition");
    if (!is_full_grant(u) && !u->configured) config = (DmrsConfig){1, 1, hopping ? 1 : 2};
    if (!valid_dmrs_config(&config) || (u->transform_precoding && config.type == 2)) return false;
    t->type = config.type;
    t->allocation.additional_position = config.additional_position;
    if (!is_full_grant(u)) {
        int groups = t->allocation.length <= 2 && !u->transform_precoding ? 1 : t->type + 1;
        use_antenna_row(t, &(AntennaRow)ROW(groups, 1, 0));
        return true;
    }

    /* TS 38.212 7.3.1.1.3: format 0_2 without the field reads it as 0. */
    if (s->antenna_ports == ABSENT && u->format != DCI_0_2) return false;
    int value = s->antenna_ports == ABSENT ? 0 : s->antenna_ports, rank = u->precoder.layers;
    t->enhanced = s->enhanced && !u->transform_precoding;
    const AntennaRow *row =
        u->transform_precoding
            ? find_precoded_row(t->type, config.max_length, rank, has_pi2_bpsk_dmrs(u), value)
            : find_antenna_row(PUSCH, t->type, t->enhanced, config.max_length, rank, false, value);
    if (!row) return false;
    use_antenna_row(t, row);
    *n_scid = u->transform_precoding ? row->n_scid : s->sequence_init;
    return true;
}

static void read_ids(Input *in, const char *first, const char *second, int ids[2]) {
    ids[0] = input_int_or(in, first, 0, 65535, ABSENT);
    ids[1] = input_int_or(in, second, 0, 65535, ABSENT);
}

/* 6.4.1.1.1.2. */
static LowPapr choose_low_papr(const Uplink *u, int ids[2]) {
    bool common_0_0 = u->format == DCI_0_0 && u->s.search_space != UE_SPECIFIC;
    LowPapr l = {.type = has_pi2_bpsk_dmrs(u) && !common_0_0 ? 2 : 1};
    if (l.type == 2) read_ids(u->in, "pi2BpskScramblingId0", "pi2BpskScramblingId1", ids);
    else if (!u->msg3 && !has_pi2_bpsk_dmrs(u)) ids[0] = u->pusch_id;
    l.group_hopping = input_flag(u->in, "groupHopping") &&
                      (u->msg3 || !input_flag(u->in, "groupHoppingDisabled"));
    l.sequence_hopping = !u->msg3 && input_flag(u->in, "sequenceHopping");
    return l;
}

bool choose_uplink_dmrs(const Uplink *u, bool hopping, Transmission *t) {
    int n_scid = 0, ids[2] = {ABSENT, ABSENT};
    if (!choose_ports(u, hopping, t, &n_scid)) return false;
    if (u->transform_precoding) t->low_papr = choose_low_papr(u, ids);
    else if (u->format == MSG_A) read_ids(u->in, "msgAScramblingId0", "msgAScramblingId1", ids);
    else if (!u->msg3) read_ids(u->in, "scramblingId0", "scramblingId1", ids);
    t->scrambling = choose_scrambling(&u->s, ids, n_scid);
    if (u->transform_precoding) t->scrambling.per_cdm_group = false;
    return !(t->low_papr.group_hopping && t->low_papr.sequence_hopping);
}
