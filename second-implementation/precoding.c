/* The field "Precoding information and number of layers": TS 38.212 7.3.1.1.2. */
#include "precoding.h"

#include "suites.h"

Codebook read_codebook(Input *in, bool transform_precoding) {
    static const char *const SUBSETS[] = {"nonCoherent", "partialAndNonCoherent",
                                          "fullyAndPartialAndNonCoherent", NULL};
    static const char *const TYPES[] = {"ng1n4n1", "ng1n2n2", "ng2", "ng4", "ng8", NULL};
    static const char *const MODES[] = {"fullpower", "fullpowerMode1", "fullpowerMode2", NULL};
    Codebook c = {.transform_precoding = transform_precoding};
    c.ports = input_int_or(in, "srsPorts", 1, 8, 1);
    c.most_ports = input_int_or(in, "maxSrsPorts", 2, 8, c.ports);
    c.max_rank = input_int_or(in, "maxRank", 1, MAX_LAYERS, 1);
    c.subset = NON_COHERENT << input_choice_or_first(in, "codebookSubset", SUBSETS);
    if (input_has(in, "codebookTypeUl"))
        c.type = NG1N4N1 << input_choice(in, "codebookTypeUl", TYPES);
    c.full_power = input_choice_or_first(in, "ulFullPowerTransmission", MODES);
    return c;
}

/* With one layer at most, the second field uses the table of the first. */
static const PrecodingColumn *find_column(const Codebook *c, int ports, int subset, int rank) {
    for (const PrecodingColumn *column = precoding_columns; column->ports; column++)
        if (column->ports == ports && column->codebooks & (ports == 8 ? c->type : subset) &&
            column->mode1 == (c->full_power == FULL_POWER_MODE1) &&
            column->second == (c->first_layers && rank > 1) &&
            column->lowest_rank <= rank && rank <= column->highest_rank)
            return column;
    return NULL;
}

static int width(const PrecodingColumn *column) {
    int bits = 0;
    for (const PrecodingRun *run = column->runs; run->layers; run++)
        while (run->last >> bits) bits++;
    return bits;
}

/* TS 38.214 6.1.1.1: the subset of a resource that has fewer ports than another. */
static int associated_subset(const Codebook *c) {
    if (c->most_ports == 8 && c->type == NG2 && c->ports == 2) return NON_COHERENT;
    if (c->most_ports == 8 && c->type == NG4 && c->ports == 4) return NON_COHERENT;
    if (c->most_ports > 2 && c->ports == 2 && c->subset == PARTIALLY_COHERENT) return NON_COHERENT;
    return c->subset;
}

static bool find_value(const PrecodingColumn *column, int first_layers, int value, Precoder *p) {
    for (const PrecodingRun *run = column->runs; run->layers; run++) {
        if (value < run->first || value > run->last) continue;
        if (first_layers && run->layers != first_layers) continue;
        p->layers = run->layers;
        p->tpmi = run->tpmi + value - run->first;
        return true;
    }
    return false;
}

bool find_precoder(const Codebook *c, int value, Precoder *p) {
    int rank = c->transform_precoding ? 1 : c->max_rank;
    *p = (Precoder){.layers = 1};
    if (c->most_ports < c->ports) return false;
    if (c->most_ports > c->ports && c->full_power != FULL_POWER_MODE2) return false;
    if (c->first_layers && c->most_ports == 8) return false; /* no table for the second field */
    if (c->most_ports > 1) {
        const PrecodingColumn *widest = find_column(c, c->most_ports, c->subset, rank);
        if (!widest) return false;
        p->bits = width(widest);
    }
    if (c->ports == 1) {
        if (value != 0 || c->first_layers > 1) return false;
    } else {
        const PrecodingColumn *column =
            find_column(c, c->ports, associated_subset(c), rank < c->ports ? rank : c->ports);
        if (!column || !find_value(column, c->first_layers, value, p)) return false;
        if (p->layers > rank || value >> p->bits) return false;
    }

    /* TS 38.214 6.2.3.1: ports 1000 and 1002, or 1000, 1001, 1004 and 1005, share PT-RS port 0. */
    p->masks = matrix_masks(c->ports, c->type, p->layers, p->tpmi);
    for (int i = 0; i < p->layers; i++)
        list_add(&p->ptrs_port, !(p->masks.at[i] & (c->ports == 8 ? 0x33 : 0x05)));
    return true;
}

bool pusch_precoding(Input *in) {
    Codebook c = read_codebook(in, input_flag(in, "transformPrecoding"));
    c.first_layers = input_int_or(in, "firstLayers", 1, 4, 0);
    int value = input_int(in, "value", 0, 1023);
    Precoder p;
    if (!input_ok(in) || !find_precoder(&c, value, &p)) return false;
    output_int("layers", p.layers);
    output_int("tpmi", p.tpmi);
    output_int("bits", p.bits);
    output_list("ptrsPortOfLayer", p.ptrs_port.at, p.layers);
    return true;
}
