#include "coreset.h"

enum { REGS_PER_CCE = 6, PRBS_PER_GROUP = 6 };

Coreset read_coreset(Input *in) {
    Coreset c = {.bundle_size = 6};
    c.prbs = input_array(in, "coresetCrbs", 0, MAX_CRB, c.crbs, MAX_CORESET_PRBS);
    c.duration = input_int(in, "duration", 1, 3);
    c.all_contiguous_rbs = input_flag(in, "allContiguousRbs");
    c.coreset0 = input_flag(in, "coreset0");
    c.interleaved = input_flag(in, "interleaved");
    if (c.interleaved) {
        c.bundle_size = input_int_or(in, "regBundleSize", 2, 6, 6);
        c.interleaver_size = input_int_or(in, "interleaverSize", 2, 6, 2);
        c.shift = input_int_or(in, "shiftIndex", 0, 1007, 0);
    }
    return c;
}

static int reg_count(const Coreset *c) { return c->prbs * c->duration; }
static int bundle_count(const Coreset *c) { return reg_count(c) / c->bundle_size; }
int cce_count(const Coreset *c) { return reg_count(c) / REGS_PER_CCE; }

/* TS 38.213 10.1: a bitmap of groups of 6. With rb-Offset, the first may start at any CRB. */
static bool valid_groups(const Coreset *c) {
    if (c->prbs == 0 || c->prbs % PRBS_PER_GROUP) return false;
    for (int i = 1; i < c->prbs; i++) {
        int offset = c->crbs[i] - c->crbs[0];
        if (c->crbs[i] <= c->crbs[i - 1] || offset >= MAX_CORESET_PRBS) return false;
        if (i % PRBS_PER_GROUP ? !adjoins_previous(c, i) : offset % PRBS_PER_GROUP) return false;
    }
    return true;
}

static int contiguous_sets(const Coreset *c) {
    int count = 1;
    for (int i = 1; i < c->prbs; i++) count += !adjoins_previous(c, i);
    return count;
}

static bool valid_interleaver(const Coreset *c) {
    int size = c->bundle_size, rows = c->interleaver_size;
    if (size != 6 && size != (c->duration == 1 ? 2 : c->duration)) return false;
    if (rows != 2 && rows != 3 && rows != 6) return false;
    return bundle_count(c) % rows == 0; /* C is an integer */
}

/* The sizes are those of TS 38.213 Tables 13-0 to 13-10A. It has no precoderGranularity. */
static bool valid_coreset0(const Coreset *c) {
    static const List SIZES = {4, {12, 24, 48, 96}};
    return list_has(&SIZES, c->prbs) && contiguous_sets(c) == 1 && !c->all_contiguous_rbs;
}

bool valid_coreset(const Coreset *c) {
    if (!valid_groups(c) || (c->coreset0 && !valid_coreset0(c))) return false;
    if (c->all_contiguous_rbs && contiguous_sets(c) > 4) return false; /* TS 38.213 10.1 */
    return !c->interleaved || valid_interleaver(c);
}

/* f(x), where x = cR + r. */
static int interleave(const Coreset *c, int x) {
    if (!c->interleaved) return x;
    int rows = c->interleaver_size, columns = bundle_count(c) / rows;
    return (x % rows * columns + x / rows + c->shift) % bundle_count(c);
}

void mark_cce(const Coreset *c, int j, bool used[MAX_CORESET_PRBS]) {
    int size = c->bundle_size, bundles = REGS_PER_CCE / size;
    for (int x = j * bundles; x < (j + 1) * bundles; x++) {
        int first = interleave(c, x) * size;
        /* REGs are numbered time first. */
        for (int reg = first; reg < first + size; reg++) used[reg / c->duration] = true;
    }
}
