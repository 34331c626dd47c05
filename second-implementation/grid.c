/* DM-RS, PT-RS and data on the resource grid: TS 38.211 6.4.1.1.3, 6.4.1.2, 7.4.1.1.2, 7.4.1.2. */
#include "low_papr.h"
#include "output.h"
#include "ports.h"
#include "transmission.h"

enum {
    MAX_ELEMENTS = MAX_LAYERS * 4 * 6 * MAX_BWP_PRBS,
    MAX_SUBCARRIERS = (MAX_CRB + MAX_BWP_PRBS + 1) * SUBCARRIERS_PER_RB,
};

typedef struct {
    int count;
    int port[MAX_ELEMENTS], k[MAX_ELEMENTS], l[MAX_ELEMENTS];
    double re[MAX_ELEMENTS], im[MAX_ELEMENTS];
} Elements;

/* r and k' of one port in one symbol, by the subcarrier from CRB 0. */
typedef struct {
    double complex r[MAX_SUBCARRIERS];
    int k_prime[MAX_SUBCARRIERS];
} Row;

void use_antenna_row(Transmission *t, const AntennaRow *row) {
    t->cdm_groups = row->cdm_groups;
    t->allocation.front_load = row->front_load;
    for (int i = 0; i < row->port_count; i++) list_add(&t->ports, row->ports[i]);
}

int cdm_group_at(int type, int subcarrier) {
    return type == 1 ? subcarrier % 2 : subcarrier % 6 / 2;
}

/* TS 38.214 5.1.3.2 and 6.1.4.2. */
int dmrs_re_per_prb(const Transmission *t, int dmrs_symbols) {
    return dmrs_symbols * t->cdm_groups * (t->type == 1 ? 6 : 4);
}

/* TS 38.214 5.1.6.2 and 6.2.2 name the ports that need a double-symbol DM-RS. */
bool ports_allow_ptrs(const Transmission *t) {
    for (int i = 0; i < t->ports.count; i++)
        if (!find_port(t->channel, t->type, true, 1, t->ports.at[i])) return false;
    return true;
}

static const PortParameters *parameters(const Transmission *t, int port) {
    return find_port(t->channel, t->type, t->enhanced, t->allocation.front_load, port);
}

/* TS 38.211 6.4.1.1.1.2: l is the first symbol of a pair, and k counts from the allocation. */
static void low_papr_row(const Transmission *t, const PortParameters *port, int l, Row *row) {
    static double complex r[MAX_LOW_PAPR_LENGTH];
    const Scrambling *s = &t->scrambling;
    int length = t->prbs * SUBCARRIERS_PER_RB / 2;
    int u = sequence_group(s, t->low_papr.group_hopping, l);
    if (t->low_papr.type == 2) type2_sequence(length, u, dmrs_c_init(s, 0, l), r);
    else type1_sequence(length, u, sequence_number(s, t->low_papr.sequence_hopping, l, length), r);
    for (int m = 0; m < length; m++) {
        int k = carrier_k(t, l, dmrs_subcarrier(1, false, port->delta, m / 2, m % 2));
        row->r[k] = r[m];
        row->k_prime[k] = m % 2;
    }
}

/* `index` counts the DM-RS symbols. */
static const Row *sequence_row(const Transmission *t, const PortParameters *port, int index) {
    static Row row;
    int l = t->symbols.at[index], width = t->enhanced ? 4 : 2;
    if (t->low_papr.type) {
        low_papr_row(t, port, l - index % t->allocation.front_load, &row);
        return &row;
    }
    int origin = t->reference_prb * SUBCARRIERS_PER_RB;
    int last = carrier_k(t, l, t->prbs * SUBCARRIERS_PER_RB - 1);
    Gold c = gold_at(dmrs_c_init(&t->scrambling, port->cdm_group, l), 0);
    for (int m = 0;; m++) {
        int k = origin + dmrs_subcarrier(t->type, t->enhanced, port->delta, m / width, m % width);
        if (k > last) return &row;
        int re = 1 - 2 * gold_next(&c), im = 1 - 2 * gold_next(&c);
        row.r[k] = CMPLX(re, im);
        row.k_prime[k] = m % width;
    }
}

static void add(Elements *out, int port, int k, int l, double complex value) {
    int i = out->count++;
    out->port[i] = port;
    out->k[i] = k;
    out->l[i] = l;
    out->re[i] = creal(value);
    out->im[i] = cimag(value);
}

static void map_dmrs(Transmission *t, int port, Elements *out) {
    const PortParameters *p = parameters(t, port);
    for (int index = 0; index < t->symbols.count; index++) {
        const Row *row = sequence_row(t, p, index);
        int l = t->symbols.at[index], wt = p->wt[index % t->allocation.front_load];
        for (int i = 0; i < t->prbs * SUBCARRIERS_PER_RB; i++) {
            int k = carrier_k(t, l, i), group = cdm_group_at(t->type, i);
            if (group < t->cdm_groups) t->use[l][i] = CDM_GROUP;
            if (group != p->cdm_group) continue;
            Complex wf = p->wf[row->k_prime[k]];
            add(out, port, k, l, wt * CMPLX(wf.re, wf.im) * row->r[k]);
        }
    }
}

static void map_ptrs(Transmission *t, const Settings *s, int port, Elements *out) {
    int density = t->ptrs_frequency_density;
    int k_ref = ptrs_subcarrier(t->type, port, s->re_offset);
    const Row *row = NULL;
    for (int j = 0, hop = -1; j < t->ptrs_symbols.count; j++) {
        int l = t->ptrs_symbols.at[j];
        if (hop_of(t, l) != hop) { /* the first DM-RS symbol of the hop gives the values */
            int index = 0;
            hop = hop_of(t, l);
            while (hop_of(t, t->symbols.at[index]) != hop) index++;
            row = sequence_row(t, parameters(t, port), index);
        }
        for (int rb = ptrs_first_rb(s->rnti, t->prbs, density); rb < t->prbs; rb += density) {
            int i = rb * SUBCARRIERS_PER_RB + k_ref, k = carrier_k(t, l, i);
            if (t->use[l][i] == NOT_AVAILABLE) continue;
            t->use[l][i] = PTRS;
            add(out, port, k, l, row->r[k]);
        }
    }
}

static void output_elements(const Elements *e, const char *const names[5]) {
    output_list(names[0], e->port, e->count);
    output_list(names[1], e->k, e->count);
    output_list(names[2], e->l, e->count);
    output_reals(names[3], e->re, e->count);
    output_reals(names[4], e->im, e->count);
}

static int data_elements(const Transmission *t) {
    int count = -t->ptrs_samples * t->ptrs_symbols.count;
    for (int l = t->allocation.start; l < t->allocation.start + t->allocation.length; l++)
        for (int i = 0; i < t->prbs * SUBCARRIERS_PER_RB; i++) count += t->use[l][i] == FREE;
    return count;
}

void output_transmission(Transmission *t, const Settings *s) {
    static const int EPRE_RATIO[] = {0, -300, -477}; /* TS 38.214 Tables 4.1-1 and 6.2.2-1 */
    static Elements e;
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

    e.count = 0;
    for (int i = 0; i < t->ports.count; i++) map_dmrs(t, t->ports.at[i], &e);
    output_elements(&e, (const char *const[]){"port", "k", "l", "re", "im"});

    e.count = 0;
    for (int i = 0; i < t->ports.count && t->ptrs_frequency_density; i++)
        if (list_has(&t->ptrs.dmrs, t->ports.at[i])) map_ptrs(t, s, t->ports.at[i], &e);
    output_elements(&e, (const char *const[]){"ptrsOnPort", "ptrsK", "ptrsL", "ptrsRe", "ptrsIm"});
    output_list("ptrsBoost", t->ptrs_boost.at, t->ptrs_boost.count);
    output_int("dataRes", data_elements(t));
}
