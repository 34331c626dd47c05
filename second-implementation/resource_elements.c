/* One port's DM-RS on the resource grid: TS 38.211 6.4.1.1.3 and 7.4.1.1.2. */
#include "ports.h"
#include "positions.h"
#include "sequence.h"
#include "suites.h"

/* At most 4 DM-RS symbols, each with at most 6 elements in a resource block. */
enum { MAX_ELEMENTS = 4 * 6 * MAX_PRBS, MAX_START_PRB = 65535 };

typedef struct {
    int count;
    int k[MAX_ELEMENTS], l[MAX_ELEMENTS], re[MAX_ELEMENTS], im[MAX_ELEMENTS];
} Elements;

typedef struct {
    const PortParameters *port;
    int type;
    bool enhanced;
    int first_k, end_k; /* the allocation, counted from the reference point */
} Mapping;

/* Walks r(2n + k') or r(4n + k') from the reference point, in which order k ascends. */
static void map_symbol(const Mapping *m, uint32_t c_init, int l, int l_prime, Elements *out) {
    Gold c = gold_at(c_init, 0);
    int wt = m->port->wt[l_prime];
    for (int n = 0;; n++) {
        for (int k_prime = 0; k_prime < (m->enhanced ? 4 : 2); k_prime++) {
            Complex r, wf = m->port->wf[k_prime];
            r.re = 1 - 2 * gold_next(&c);
            r.im = 1 - 2 * gold_next(&c);
            int k = dmrs_subcarrier(m->type, m->enhanced, m->port->delta, n, k_prime);
            if (k >= m->end_k) return;
            if (k < m->first_k) continue;
            int i = out->count++;
            out->k[i] = k;
            out->l[i] = l;
            out->re[i] = wt * (wf.re * r.re - wf.im * r.im);
            out->im[i] = wt * (wf.re * r.im + wf.im * r.re);
        }
    }
}

bool dmrs_resource_elements(Input *in) {
    Channel channel = read_channel(in);
    Allocation a = read_allocation(in);
    Scrambling s = read_scrambling(in);
    int type = input_int(in, "dmrsType", 1, 2);
    int port = input_int(in, "port", 0, MAX_PORT);
    bool enhanced = input_flag(in, "dmrsTypeEnh");
    int start_prb = input_int(in, "startPrb", 0, MAX_START_PRB);
    int prbs = input_int(in, "prbs", 1, MAX_PRBS);
    int reference_prb = input_int_or(in, "coreset0StartPrb", 0, MAX_START_PRB, 0);
    if (!input_ok(in) || start_prb < reference_prb) return false;
    if (input_has(in, "coreset0StartPrb")) {
        if (channel != PDSCH) return false;
        enhanced = false; /* SI-RNTI means DCI format 1_0, which dmrs-TypeEnh leaves alone */
    }

    Mapping m = {find_port(channel, type, enhanced, a.front_load, port), type, enhanced,
                 (start_prb - reference_prb) * SUBCARRIERS_PER_RB,
                 (start_prb - reference_prb + prbs) * SUBCARRIERS_PER_RB};
    List symbols = {0};
    bool found = channel == PDSCH ? find_pdsch_symbols(&a, &(Surroundings){0}, &symbols)
                                  : find_pusch_symbols(&a, false, &symbols);
    if (!m.port || !found) return false;

    static Elements out;
    out.count = 0;
    for (int i = 0; i < symbols.count; i++) {
        int l = symbols.at[i];
        map_symbol(&m, dmrs_c_init(&s, m.port->cdm_group, l), l, i % a.front_load, &out);
    }
    output_list("k", out.k, out.count);
    output_list("l", out.l, out.count);
    output_list("re", out.re, out.count);
    output_list("im", out.im, out.count);
    return true;
}
