/* Repetition type B and frequency hopping: TS 38.214 6.1.2.1 and 6.3. */
#include "pusch.h"

enum { MAX_SYMBOL = 14 * 17 - 1 };

static bool is_type_b(const Uplink *u) {
    return is_full_grant(u) && input_has(u->in, "nominalRepetitions");
}

/* Keeps the wanted actual repetition. 6.2.2: every one must have a place for its DM-RS. */
static bool choose_actual(Uplink *u, Transmission *t) {
    const Allocation nominal = t->allocation;
    int count = input_int(u->in, "nominalRepetitions", 1, 16);
    int wanted = input_int_or(u->in, "actualRepetition", 0, 127, 0), actual = 0;
    int per_slot = symbols_per_slot(nominal.extended_cp);
    bool invalid[MAX_SYMBOL + 1] = {false};
    input_set(u->in, "invalidSymbols", MAX_SYMBOL, invalid);
    if (nominal.start >= per_slot) return false;

    for (int n = 0; n < count; n++) {
        int from = nominal.start + n * nominal.length, end = from + nominal.length;
        for (int to; from < end; from = to) {
            to = from + 1;
            if (invalid[from]) continue;
            while (to < end && to % per_slot && !invalid[to]) to++;
            if (to - from == 1 && nominal.length > 1) continue;
            Allocation a = nominal;
            List symbols = {0};
            a.start = from % per_slot;
            a.length = to - from;
            if (!find_pusch_symbols(&a, false, &symbols)) return false;
            if (actual++ != wanted) continue;
            t->allocation = a;
            t->symbols = symbols;
            u->actual_slot = (u->s.slot + from / per_slot) % slots_per_frame(u->s.numerology);
            u->nominal_index = n;
        }
    }
    return wanted < actual;
}

bool choose_repetition(Uplink *u, bool hopping, Transmission *t) {
    Allocation nominal = t->allocation;
    if (is_type_b(u)) {
        if (nominal.mapping == TYPE_A || hopping) return false;
        nominal.start = 0; /* 6.1.4.2: L symbols without segmentation */
    }
    if (!find_pusch_symbols(&nominal, hopping, &t->symbols)) return false;
    t->dmrs_re_per_prb = dmrs_re_per_prb(t, t->symbols.count);
    u->actual_slot = u->s.slot;
    if (is_type_b(u) && !choose_actual(u, t)) return false;
    t->scrambling.slot = u->actual_slot;
    return true;
}

/* RB_offset; for random access by TS 38.213 Table 8.3-1. */
static int read_offset(const Uplink *u) {
    int size = u->s.bwp_prbs;
    if (!u->msg3 && u->format != MSG_A) return input_int_or(u->in, "hoppingOffset", 0, 274, 0);
    int bits = input_int_or(u->in, "hoppingBits", 0, size < 50 ? 1 : 2, 0);
    return bits == 0 ? size / 2 : bits == 1 ? size / 4 : -(size / 4);
}

static bool place(const Uplink *u, bool shifted, int *crbs) {
    const Settings *s = &u->s;
    int start = s->start_prb - s->bwp_start;
    if (shifted) start = (start + read_offset(u) + s->bwp_prbs) % s->bwp_prbs;
    for (int i = 0; i < s->prbs; i++) crbs[i] = s->bwp_start + start + i;
    return start + s->prbs <= s->bwp_prbs;
}

bool choose_hops(const Uplink *u, bool hopping, Transmission *t) {
    static const char *const MODES[] = {"interSlot", "interRepetition", NULL};
    bool shifted = false;
    if (!in_bwp(&u->s, u->s.start_prb)) return false;
    t->prbs = u->s.prbs;
    if (input_has(u->in, "repetitionHopping")) {
        bool by_slot = input_choice(u->in, "repetitionHopping", MODES) == 0;
        int interval = u->msg3 ? 1 : input_int_or(u->in, "hoppingInterval", 2, 20, 1);
        if (hopping || (!by_slot && !is_type_b(u))) return false;
        read_offset(u); /* reserved hopping bits are rejected in either slot */
        shifted = (by_slot ? u->actual_slot / interval : u->nominal_index) % 2;
    }
    if (hopping) t->second_hop_symbol = second_hop_start(&t->allocation);
    return place(u, shifted, t->crbs[0]) && (!hopping || place(u, true, t->crbs[1]));
}
