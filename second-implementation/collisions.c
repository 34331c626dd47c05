/* TS 38.211 7.3.1.5 and 7.4.1.2.2; TS 38.214 5.1.4 and 5.1.6.2. */
#include "collisions.h"

#include "ports.h"

/* TS 36.211 6.10.1.2: symbols 0 and 4 of each LTE slot, and 1 for ports 2 and 3. */
static bool is_crs_symbol(int crs_ports, int l) {
    return crs_ports && (l % 7 == 0 || l % 7 == 4 || (l % 7 == 1 && crs_ports == 4));
}

Collisions read_collisions(Input *in, int numerology) {
    static const char *const PRBS[] = {"all", "even", "odd", NULL};
    Collisions c = {.around.numerology = numerology, .match_csi_rs = true};
    c.match_crs = numerology == 0; /* TS 38.214 5.1.4.2 */
    c.around.coreset_symbols = input_int_or(in, "coresetSymbols", 0, 13, 0);
    c.crs_ports = input_int_or(in, "lteCrsPorts", 1, 4, 0);
    if (c.crs_ports == 3) in->out_of_range = true;
    c.crs_shift = input_int_or(in, "lteCrsShift", 0, 5, 0);
    c.lte_centre = input_int_or(in, "lteCentre", 0, 16383, 300);
    c.lte_prbs = input_int_or(in, "ltePrbs", 6, 100, 50);
    for (int l = 0; l < 14; l++)
        if (is_crs_symbol(c.crs_ports, l)) list_add(&c.around.crs_symbols, l);
    c.csi_symbols = input_list_or_empty(in, "csiRsSymbols", 0, 13);
    c.csi_subcarriers = input_list_or_empty(in, "csiRsSubcarriers", 0, 11);
    c.csi_prbs = input_choice_or_first(in, "csiRsPrbs", PRBS);
    return c;
}

static bool is_crs(const Collisions *c, int k, int l) {
    if (!is_crs_symbol(c->crs_ports, l) || k == c->lte_centre) return false;
    int lte_k = k - c->lte_centre + 6 * c->lte_prbs - (k > c->lte_centre);
    if (lte_k < 0 || lte_k >= 12 * c->lte_prbs) return false;
    if (c->crs_ports > 1) return lte_k % 3 == c->crs_shift % 3; /* v is 0 and 3 */
    return lte_k % 6 == ((l % 7 ? 3 : 0) + c->crs_shift) % 6;
}

static bool is_csi_rs(const Collisions *c, int k, int l) {
    if (c->csi_prbs == (k / SUBCARRIERS_PER_RB % 2 ? EVEN_PRBS : ODD_PRBS)) return false;
    return list_has(&c->csi_symbols, l) && list_has(&c->csi_subcarriers, k % SUBCARRIERS_PER_RB);
}

bool mark_collisions(const Collisions *c, Transmission *t) {
    const Allocation *a = &t->allocation;
    List own_groups = {0};
    for (int i = 0; i < t->ports.count; i++)
        list_add(&own_groups, find_port(PDSCH, t->type, true, 2, t->ports.at[i])->cdm_group);

    for (int l = a->start; l < a->start + a->length; l++) {
        bool dmrs = list_has(&t->symbols, l);
        for (int i = 0; i < t->prbs * SUBCARRIERS_PER_RB; i++) {
            int k = carrier_k(t, l, i), group = cdm_group_at(t->type, i);
            bool csi_rs = is_csi_rs(c, k, l);
            bool crs = c->match_crs && is_crs(c, k, l);
            bool taken = crs || l < a->start + c->around.coreset_symbols;
            if (dmrs && csi_rs && group < t->cdm_groups) return false;
            if (dmrs && taken && list_has(&own_groups, group)) return false;
            if (taken || (csi_rs && c->match_csi_rs)) t->use[l][i] = NOT_AVAILABLE;
        }
    }
    return true;
}
