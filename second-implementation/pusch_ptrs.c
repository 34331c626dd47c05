/* Uplink PT-RS without transform precoding: TS 38.214 6.2.3.1. */
#include <math.h>

#include "pusch.h"

/* 6.1.4.1, for the RNTIs that may have PT-RS. */
static int mcs_table(const Uplink *u) {
    const Settings *s = &u->s;
    if (s->rnti_type == MCS_C_RNTI) return 3;
    if (s->rnti_type == CS_RNTI) return s->mcs_table;
    if (s->mcs_table == 3) return s->search_space == UE_SPECIFIC ? 3 : 1;
    return u->format == DCI_0_0 ? 1 : s->mcs_table;
}

static int decibels(int ratio) { return (int)lround(1000 * log10(ratio)); }

/* Table 6.2.3.1-3A. */
static int eight_tx_boost(const Uplink *u, int power, int q_p, int layer) {
    const Precoder *p = &u->precoder;
    int type = u->non_codebook ? NG8 : u->codebook.type, l_x = 0;
    if (power == 1 || type == NG1N4N1 || type == NG1N2N2) return decibels(p->layers);
    if (type == NG8) return decibels(q_p);
    for (int i = 0; i < p->layers; i++) l_x += (p->masks.at[i] & p->masks.at[layer]) != 0;
    return decibels(l_x * q_p);
}

/* Table 6.2.3.1-3. */
static int boost(const Uplink *u, int q_p, int layer) {
    static const int FULL[] = {0, 300, 477, 600};
    const Precoder *p = &u->precoder;
    if (!is_full_grant(u)) return 0;
    int power = u->non_codebook ? 0 : input_int_or(u->in, "ptrsPower", 0, 1, 0); /* 2, 3 reserved */
    if (u->codebook.ports > 4) return eight_tx_boost(u, power, q_p, layer);
    bool full = !u->non_codebook, partial = false;
    for (int i = 0; i < p->masks.count; i++) {
        full = full && p->masks.at[i] == (1 << u->codebook.ports) - 1;
        partial = partial || (p->masks.at[i] & (p->masks.at[i] - 1));
    }
    if (p->layers == 1 || power == 1 || full) return FULL[p->layers - 1];
    return p->layers == 4 && partial ? 300 * q_p : 300 * q_p - 300;
}

static bool is_fully_coherent(const Uplink *u) {
    const Codebook *c = &u->codebook;
    if (!is_full_grant(u) || u->non_codebook || c->ports == 1) return false;
    return c->ports == 8 ? c->type == NG1N4N1 || c->type == NG1N2N2 : c->subset == FULLY_COHERENT;
}

bool choose_uplink_ptrs(const Uplink *u, Transmission *t) {
    const Settings *s = &u->s;
    const Allocation *a = &t->allocation;
    bool has_field = u->format == DCI_0_1 || u->format == DCI_0_2;
    int value = has_field ? input_int_or(u->in, "ptrsAssociation", 0, 15, 0) : 0;
    int max_rank = u->codebook.max_rank;
    if (value >> (s->ptrs ? association_bits(s->max_ptrs_ports, max_rank) : 0)) return false;
    if (!may_have_ptrs(u)) return true;
    if (s->max_ptrs_ports == 2 && is_fully_coherent(u)) return false;

    /* Two PT-RS ports with two codewords take their density from the initial transmission. */
    DensityInputs d = s->density;
    Density density;
    if (d.mcs.count != (t->ports.count > 4 ? 2 : 1)) return false;
    if (s->max_ptrs_ports == 2 && d.mcs.count == 2 && d.initial_mcs.count) d.mcs = d.initial_mcs;
    if (!find_density(PUSCH, &d, mcs_table(u), t->prbs, a->length, &density)) return false;
    if (!density.time) return true;

    /* One PT-RS port goes with the codeword of the higher initial MCS. */
    if (d.mcs.count == 2 && s->max_ptrs_ports == 1 && !knows_initial_mcs(&d, mcs_table(u)))
        return false;
    Layers layers = {t->ports, d.initial_mcs.count ? d.initial_mcs : d.mcs};
    if (!ports_allow_ptrs(t) || !associate_pusch(&layers, &u->precoder.ptrs_port,
                                                 s->max_ptrs_ports, max_rank, value, &t->ptrs))
        return false;
    t->ptrs_symbols = find_ptrs_symbols(a->start, a->length, &t->symbols, density.time);
    t->ptrs_frequency_density = density.frequency;
    for (int i = 0; i < t->ptrs.dmrs.count; i++)
        for (int layer = 0; layer < t->ports.count; layer++)
            if (t->ports.at[layer] == t->ptrs.dmrs.at[i])
                list_add(&t->ptrs_boost, boost(u, t->ptrs.dmrs.count, layer));
    return true;
}
