/* Valid allocations. S and L: TS 38.214 Tables 5.1.2.1-1 and 6.1.2.1-1 (repetition type A). */
#include "allocation.h"

Allocation read_allocation(Input *in) {
    Allocation a;
    a.mapping = read_mapping_type(in);
    a.start = input_int(in, "startSymbol", 0, 13);
    a.length = input_int(in, "length", 1, 14);
    a.type_a_position = input_int(in, "typeAPosition", 2, 3);
    a.additional_position = input_int(in, "additionalPosition", 0, 3);
    a.front_load = input_int(in, "frontLoadSymbols", 1, 2);
    a.extended_cp = input_flag(in, "extendedCyclicPrefix");
    return a;
}

bool valid_length(Channel channel, MappingType mapping, bool extended_cp, int length) {
    if (length > symbols_per_slot(extended_cp)) return false;
    if (channel == PUSCH) return length >= (mapping == TYPE_A ? 4 : 1);
    if (mapping == TYPE_A) return length >= 3;
    if (extended_cp) return length == 2 || length == 4 || length == 6;
    return length >= 2 && length <= 13;
}

bool valid_allocation(Channel channel, const Allocation *a) {
    if (!valid_length(channel, a->mapping, a->extended_cp, a->length)) return false;
    if (a->start + a->length > symbols_per_slot(a->extended_cp)) return false;
    if (a->mapping == TYPE_B) return true; /* the limit on S + L implies the one on S */
    if (channel == PUSCH) return a->start == 0;
    return a->start <= 2 || (a->start == 3 && a->type_a_position == 3);
}

/* TS 38.211 6.3.1.4. */
bool valid_transform_size(int prbs) {
    for (int factor = 2; factor <= 5; factor++)
        while (prbs % factor == 0) prbs /= factor;
    return prbs == 1;
}
