/* DM-RS, PT-RS and data on the resource grid: TS 38.211 6.4.1.1.3, 6.4.1.2, 7.4.1.1.2, 7.4.1.2. */
#include "elements.h"
#include "low_papr.h"
#include "ports.h"
#include "transmission.h"

enum { MAX_SUBCARRIERS = (MAX_CRB + MAX_BWP_PRBS + 1) * SUBCARRIERS_PER_RB };

/* r and k' of one port in one symbol, by the subcarrier from CRB 0. */
typedef struct {
    double complex r[MAX_SUBCARRIERS];
    int k_prime[MAX_SUBCARRIERS];
} Row;

void allocate_prbs(Transmission *t, int start_prb, int prbs, const bool skipped[MAX_CRB + 1]) {
    for (int crb = start_prb; t->prbs < prbs; crb++)
        if (crb > MAX_CRB || !skipped[crb]) t->crbs[0][t->prbs++] = crb;
}

int cdm_group_at(int type, int subcarrier) {
    return type == 1 ? subcarrier % 2 : subcarrier % 6 / 2;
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

static const Row *sequence_row(const Transmission *t, const PortParameters *port, int l,
                               int l_prime) {
    static Row row;
    int width = t->enhanced ? 4 : 2;
    if (t->low_papr.type) {
        low_papr_row(t, port, l - l_prime, &row);
        return &row;
    }
    int origin = t->reference_prb * SUBCARRIERS_PER_RB;
    int last = carrier_k(t, l, t->prbs * SUBCARRIERS_PER_RB - 1);
    Gold c = gold_at(dmrs_c_init(&t->scrambling, port->cdm_group, l), 0);
    for (int m = 0;; m++) {
        int k = origin + dmrs_subcarrier(t->type, t->enhanced, port->delta, m / width, m % width);
        if (k > last) return &row;
        row.r[k] = next_qpsk(&c);
        row.k_prime[k] = m % width;
    }
}

static void map_dmrs(Transmission *t, int port, Elements *out) {
    const PortParameters *p = parameters(t, port);
    for (int index = 0; index < t->symbols.count; index++) {
        int l = t->symbols.at[index], l_prime = index % t->allocation.front_load;
        int wt = p->wt[l_prime];
        const Row *row = sequence_row(t, p, l, l_prime);
        for (int i = 0; i < t->prbs * SUBCARRIERS_PER_RB; i++) {
            int k = carrier_k(t, l, i), group = cdm_group_at(t->type, i);
            if (group < t->cdm_groups) t->use[l][i] = CDM_GROUP;
            if (group != p->cdm_group) continue;
            Complex wf = p->wf[row->k_prime[k]];
            add_element(out, port, k, l, wt * CMPLX(wf.re, wf.im) * row->r[k]);
        }
    }
}

/* The symbol whose DM-RS sequence gives the values of the PT-RS. */
static int ptrs_seed_symbol(const Transmission *t, int hop) {
    if (t->has_ptrs_seed_symbol) return t->ptrs_seed_symbol;
    int index = 0;
    while (hop_of(t, t->symbols.at[index]) != hop) index++;
    return t->symbols.at[index];
}

static void map_ptrs(Transmission *t, int port, Elements *out) {
    int density = t->ptrs_frequency_density;
    int k_ref = ptrs_subcarrier(t->type, port, t->re_offset);
    const Row *row = NULL;
    for (int j = 0, hop = -1; j < t->ptrs_symbols.count; j++) {
        int l = t->ptrs_symbols.at[j];
        if (hop_of(t, l) != hop) {
            hop = hop_of(t, l);
            row = sequence_row(t, parameters(t, port), ptrs_seed_symbol(t, hop), 0);
        }
        for (int rb = ptrs_first_rb(t->rnti, t->prbs, density); rb < t->prbs; rb += density) {
            int i = rb * SUBCARRIERS_PER_RB + k_ref, k = carrier_k(t, l, i);
            if (t->use[l][i] == NOT_AVAILABLE) continue;
            t->use[l][i] = PTRS;
            add_element(out, port, k, l, row->r[k]);
        }
    }
}

int data_elements(const Transmission *t) {
    int count = -t->samples.count * t->ptrs_symbols.count;
    for (int l = t->allocation.start; l < t->allocation.start + t->allocation.length; l++)
        for (int i = 0; i < t->prbs * SUBCARRIERS_PER_RB; i++) count += t->use[l][i] == FREE;
    return count;
}

void output_pilots(Transmission *t) {
    static Elements e;
    e.count = 0;
    for (int i = 0; i < t->ports.count; i++) map_dmrs(t, t->ports.at[i], &e);
    output_elements(&e, (const char *const[]){"port", "k", "l", "re", "im"});

    e.count = 0;
    for (int i = 0; i < t->ports.count && t->ptrs_frequency_density; i++)
        if (list_has(&t->ptrs.dmrs, t->ports.at[i])) map_ptrs(t, t->ports.at[i], &e);
    output_elements(&e, (const char *const[]){"ptrsOnPort", "ptrsK", "ptrsL", "ptrsRe", "ptrsIm"});
}
