#include "sequence.h"

#include <stdio.h>

#include "suites.h"

enum { MAX_COUNT = 1 << 20 };

Scrambling read_slot_and_identity(Input *in) {
    bool extended_cp = input_flag(in, "extendedCyclicPrefix");
    Scrambling s = {.symbols_per_slot = symbols_per_slot(extended_cp)};
    s.slot = input_int(in, "slot", 0, most_slots_per_frame(extended_cp) - 1);
    s.id = input_int(in, "scramblingId", 0, 65535);
    return s;
}

Scrambling read_scrambling(Input *in) {
    Scrambling s = read_slot_and_identity(in);
    s.n_scid = input_int_or(in, "nScid", 0, 1, 0);
    s.other_id = input_int_or(in, "otherScramblingId", 0, 65535, s.id);
    s.per_cdm_group = input_flag(in, "perCdmGroupInit");
    return s;
}

static int symbol_in_frame(const Scrambling *s, int symbol) {
    return s->symbols_per_slot * s->slot + symbol;
}

uint32_t dmrs_c_init(const Scrambling *s, int cdm_group, int symbol) {
    uint64_t lambda = s->per_cdm_group ? cdm_group : 0;
    uint64_t n_scid = lambda == 1 ? 1 - s->n_scid : s->n_scid;
    uint64_t id = lambda == 1 ? s->other_id : s->id;
    uint64_t time = symbol_in_frame(s, symbol) + 1;
    uint64_t sum = (time * (2 * id + 1) << 17) + (lambda / 2 << 17) + 2 * id + n_scid;
    return (uint32_t)(sum % (UINT64_C(1) << 31));
}

double complex next_qpsk(Gold *c) {
    int re = 1 - 2 * gold_next(c), im = 1 - 2 * gold_next(c);
    return CMPLX(re, im);
}

/* TS 38.211 6.4.1.1.1.2. */
int sequence_group(const Scrambling *s, bool hopping, int l) {
    int f_gh = 0;
    if (hopping) {
        Gold c = gold_at(s->id / 30, 8L * symbol_in_frame(s, l));
        for (int m = 0; m <= 7; m++) f_gh += gold_next(&c) << m;
    }
    return (f_gh % 30 + s->id) % 30;
}

int sequence_number(const Scrambling *s, bool hopping, int l, int m_zc) {
    if (!hopping || m_zc < 6 * SUBCARRIERS_PER_RB) return 0;
    Gold c = gold_at(s->id, symbol_in_frame(s, l));
    return gold_next(&c);
}

static bool group_and_number(Input *in, const Scrambling *s, int symbol, int m_zc) {
    bool group_hopping = input_flag(in, "groupHopping");
    bool sequence_hopping = input_flag(in, "sequenceHopping");
    int l = input_flag(in, "secondOfPair") ? symbol - 1 : symbol;
    if (!input_ok(in) || l < 0 || m_zc == 0) return false;
    if (group_hopping && sequence_hopping) return false;

    output_int("u", sequence_group(s, group_hopping, l));
    output_int("v", sequence_number(s, sequence_hopping, l, m_zc));
    return true;
}

bool dmrs_sequence(Input *in) {
    Scrambling s = read_scrambling(in);
    int symbol = input_int(in, "symbol", 0, s.symbols_per_slot - 1);
    int count = input_int(in, "count", 0, MAX_COUNT);
    int cdm_group = input_int_or(in, "cdmGroup", 0, 2, 0);
    if (input_flag(in, "transformPrecoding")) return group_and_number(in, &s, symbol, count);
    if (!input_ok(in)) return false;

    uint32_t c_init = dmrs_c_init(&s, cdm_group, symbol);
    Gold c = gold_at(c_init, 0);
    output_int("cInit", c_init);
    output_name("bits");
    putchar('"');
    for (int i = 0; i < 2 * count; i++) putchar('0' + gold_next(&c));
    putchar('"');
    return true;
}
