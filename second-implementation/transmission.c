/* What a grant of either direction resolves to, beside the grid. */
#include "transmission.h"

#include "output.h"

Transmission begin_transmission(Channel channel, const Settings *s) {
    return (Transmission){
        .channel = channel, .allocation = s->allocation, .rnti = s->rnti, .re_offset = s->re_offset,
    };
}

void use_antenna_row(Transmission *t, const AntennaRow *row) {
    t->cdm_groups = row->cdm_groups;
    t->allocation.front_load = row->front_load;
    for (int i = 0; i < row->port_count; i++) list_add(&t->ports, row->ports[i]);
}

/* TS 38.214 5.1.3.2 and 6.1.4.2. */
int dmrs_re_per_prb(const Transmission *t, int dmrs_symbols) {
    return dmrs_symbols * t->cdm_groups * (t->type == 1 ? 6 : 4);
}

void output_transmission(Transmission *t) {
    static const int EPRE_RATIO[] = {0, -300, -477}; /* TS 38.214 Tables 4.1-1 and 6.2.2-1 */
    output_list("ports", t->ports.at, t->ports.count);
    output_int("cdmGroupsWithoutData", t->cdm_groups);
    output_int("frontLoadSymbols", t->allocation.front_load);
    output_list("symbols", t->symbols.at, t->symbols.count);
    output_int("dmrsRePerPrb", t->dmrs_re_per_prb);
    output_int("epreRatio", EPRE_RATIO[t->cdm_groups - 1]);
    output_list("ptrsPorts", t->ptrs.ptrs.at, t->ptrs.ptrs.count);
    output_list("ptrsDmrsPorts", t->ptrs.dmrs.at, t->ptrs.dmrs.count);
    output_list("ptrsSymbols", t->ptrs_symbols.at, t->ptrs_symbols.count);
    output_int("scramblingId", t->scrambling.id);
    output_int("nScid", t->scrambling.n_scid);
    output_pilots(t);
    output_list("ptrsBoost", t->ptrs_boost.at, t->ptrs_boost.count);
    output_int("dataRes", data_elements(t));
}
