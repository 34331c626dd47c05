/* A PDSCH from its DCI and RRC fields: TS 38.214 4.1, 5.1.3.1, 5.1.6.2 and 5.1.6.3. */
#include "collisions.h"
#include "ports.h"
#include "suites.h"

typedef enum { DCI_1_0, DCI_1_1, DCI_1_2 } Format;

typedef struct {
    Settings s;
    Format format;
    int codewords, epre_state, coreset0_start;
    bool two_tci, skipped[MAX_CRB + 1];
} Grant;

static bool valid_grant(const Grant *g) {
    const Settings *s = &g->s;
    if (!valid_dmrs_config(&s->dmrs[TYPE_A]) || !valid_dmrs_config(&s->dmrs[TYPE_B])) return false;
    if (g->codewords == 2 && g->format != DCI_1_1) return false;
    /* 5.1.3.1: no Q_m above 2, which in Table 5.1.3.1-1 leaves indices 0 to 9 and 29. */
    bool broadcast = s->rnti_type == P_RNTI || s->rnti_type == RA_RNTI || s->rnti_type == SI_RNTI;
    if (broadcast && s->density.mcs.count && s->density.mcs.at[0] > 9 && s->density.mcs.at[0] != 29)
        return false;
    return g->format == DCI_1_0 || (is_dedicated(s->rnti_type) && s->search_space == UE_SPECIFIC);
}

static bool choose_ports(const Grant *g, Transmission *t) {
    const Settings *s = &g->s;
    if (g->format == DCI_1_0) { /* 5.1.6.2 */
        t->type = 1;
        t->allocation.additional_position = 2;
        use_antenna_row(t, &(AntennaRow)ROW(t->allocation.length == 2 ? 1 : 2, 1, 0));
        return true;
    }
    /* TS 38.212 7.3.1.2.3: format 1_2 without the field reads it as 0. */
    if (s->antenna_ports == ABSENT && g->format == DCI_1_1) return false;
    const DmrsConfig *config = &s->dmrs[t->allocation.mapping];
    t->type = config->type;
    t->enhanced = s->enhanced;
    t->allocation.additional_position = config->additional_position;
    const AntennaRow *row =
        find_antenna_row(PDSCH, t->type, t->enhanced, config->max_length, g->codewords, g->two_tci,
                         s->antenna_ports == ABSENT ? 0 : s->antenna_ports);
    if (row) use_antenna_row(t, row);
    return row != NULL;
}

static bool choose_blocks(const Grant *g, Transmission *t) {
    const Settings *s = &g->s;
    allocate_prbs(t, s->start_prb, s->prbs, g->skipped);
    if (!in_bwp(s, t->crbs[0][0]) || !in_bwp(s, t->crbs[0][t->prbs - 1])) return false;
    /* TS 38.211 7.4.1.1.2: the reference point for k. */
    if (s->rnti_type == SI_RNTI && s->search_space == TYPE0 && g->coreset0_start != ABSENT)
        t->reference_prb = g->coreset0_start;
    return t->crbs[0][0] >= t->reference_prb;
}

/* 5.1.3.1, for the RNTIs that may have PT-RS. */
static int mcs_table(const Grant *g) {
    const Settings *s = &g->s;
    if (s->rnti_type == MCS_C_RNTI) return 3;
    if (s->mcs_table == 3) return s->rnti_type == CS_RNTI || s->search_space == UE_SPECIFIC ? 3 : 1;
    return g->format == DCI_1_0 ? 1 : s->mcs_table;
}

/* Tables 4.1-2 and 4.1-2A; -1 where they have no value. */
static int ptrs_boost(const Grant *g, const Transmission *t, int dmrs_port) {
    static const int STATE0[] = {0, 300, 477, 600, 700, 778, 845, 900};
    int layers = 0, group = find_port(PDSCH, t->type, true, 2, dmrs_port)->cdm_group;
    for (int i = 0; i < t->ports.count; i++)
        layers += !g->two_tci ||
                  find_port(PDSCH, t->type, true, 2, t->ports.at[i])->cdm_group == group;
    if (g->epre_state > 1 || (layers > 6 && !g->s.enhanced)) return -1;
    return g->epre_state == 0 ? STATE0[layers - 1] : 0;
}

static bool choose_ptrs(const Grant *g, Transmission *t) {
    const Settings *s = &g->s;
    const Allocation *a = &t->allocation;
    if (!s->ptrs || !is_dedicated(s->rnti_type)) return true;
    Density density;
    if (s->density.mcs.count != g->codewords) return false;
    if (!find_density(PDSCH, &s->density, mcs_table(g), t->prbs, a->length, &density)) return false;
    if (!density.time) return true;

    Layers layers = {t->ports, s->density.mcs};
    if (!associate_pdsch(t->type, &layers, g->two_tci && s->max_ptrs_ports == 2, &t->ptrs))
        return false;
    t->ptrs_symbols = find_ptrs_symbols(a->start, a->length, &t->symbols, density.time);
    t->ptrs_frequency_density = density.frequency;
    for (int i = 0; i < t->ptrs.dmrs.count; i++)
        list_add(&t->ptrs_boost, ptrs_boost(g, t, t->ptrs.dmrs.at[i]));
    return !list_has(&t->ptrs_boost, -1);
}

/* TS 38.211 7.3.1.5; TS 38.214 5.1.4. */
static Collisions choose_rate_matching(Input *in, const Settings *s) {
    enum { PERIODIC, APERIODIC, ZERO_POWER };
    static const char *const TYPES[] = {"periodic", "aperiodic", "zeroPower", NULL};
    Collisions c = read_collisions(in, s->numerology);
    c.around.alt_capable = input_flag(in, "additionalDmrsDlAlt");
    if (input_choice_or_first(in, "csiRsType", TYPES) == APERIODIC) c.match_csi_rs = false;
    if (!is_dedicated(s->rnti_type)) c.match_crs = c.match_csi_rs = false;
    return c;
}

bool pdsch_transmission(Input *in) {
    Grant g = {.s = read_settings(in, PDSCH)};
    g.format = input_choice(in, "dciFormat", (const char *const[]){"1_0", "1_1", "1_2", NULL});
    g.codewords = input_int_or(in, "codewords", 1, 2, 1);
    g.epre_state = input_int_or(in, "epreRatioState", 0, 3, 0);
    g.coreset0_start = input_int_or(in, "coreset0StartPrb", 0, MAX_CRB, ABSENT);
    g.two_tci = input_flag(in, "twoTciStates");
    input_set(in, "skippedPrbs", MAX_CRB, g.skipped);
    Collisions c = choose_rate_matching(in, &g.s);
    if (!input_ok(in) || !valid_grant(&g)) return false;

    Transmission t = begin_transmission(PDSCH, &g.s);
    if (!choose_ports(&g, &t) || !choose_blocks(&g, &t)) return false;
    if (!find_pdsch_symbols(&t.allocation, &c.around, &t.symbols)) return false;
    if (t.symbols.at[t.symbols.count - 1] >= t.allocation.start + t.allocation.length) return false;
    if (!mark_collisions(&c, &t) || !choose_ptrs(&g, &t)) return false;

    /* TS 38.211 7.4.1.1.1. */
    t.scrambling = choose_scrambling(
        &g.s, is_dedicated(g.s.rnti_type) ? g.s.scrambling_id : (const int[]){ABSENT, ABSENT},
        g.format == DCI_1_0 ? 0 : g.s.sequence_init);
    t.dmrs_re_per_prb = dmrs_re_per_prb(&t, t.symbols.count);
    output_transmission(&t);
    return true;
}
