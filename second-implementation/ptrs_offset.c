/* PT-RS subcarrier and resource block offsets: TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2. */
#include "ptrs.h"
#include "suites.h"

/* Tables 6.4.1.2.2.1-1 and 7.4.1.2.2-1, which hold the same values. */
static const struct {
    int type, port, k_ref[4];
} OFFSETS[] = {
    {1, 0, {0, 2, 6, 8}},    {1, 1, {2, 4, 8, 10}},   {1, 2, {1, 3, 7, 9}},
    {1, 3, {3, 5, 9, 11}},   {1, 8, {4, 6, 10, 0}},   {1, 9, {6, 8, 0, 2}},
    {1, 10, {5, 7, 11, 1}},  {1, 11, {7, 9, 1, 3}},
    {2, 0, {0, 1, 6, 7}},    {2, 1, {1, 6, 7, 0}},    {2, 2, {2, 3, 8, 9}},
    {2, 3, {3, 8, 9, 2}},    {2, 4, {4, 5, 10, 11}},  {2, 5, {5, 10, 11, 4}},
    {2, 12, {6, 7, 0, 1}},   {2, 13, {7, 0, 1, 6}},   {2, 14, {8, 9, 2, 3}},
    {2, 15, {9, 2, 3, 8}},   {2, 16, {10, 11, 4, 5}}, {2, 17, {11, 4, 5, 10}},
};

int ptrs_subcarrier(int type, int port, int offset) {
    for (size_t i = 0; i < sizeof OFFSETS / sizeof *OFFSETS; i++)
        if (OFFSETS[i].type == type && OFFSETS[i].port == port) return OFFSETS[i].k_ref[offset];
    return -1;
}

int ptrs_first_rb(int rnti, int prbs, int density) {
    return rnti % (prbs % density ? prbs % density : density);
}

bool ptrs_re_offset(Input *in) {
    read_channel(in);
    int type = input_int(in, "dmrsType", 1, 2);
    int port = input_int(in, "port", 0, MAX_PORT);
    int offset = input_int(in, "resourceElementOffset", 0, 3);
    int rnti = input_int_or(in, "rnti", 0, 65535, -1);
    int prbs = input_int_or(in, "prbs", 1, MAX_PRBS, 4);
    int density = input_int_or(in, "frequencyDensity", 2, 4, 2);
    int k_ref = ptrs_subcarrier(type, port, offset);
    if (!input_ok(in) || density == 3 || k_ref < 0) return false;

    output_int("kRefRe", k_ref);
    if (rnti >= 0) output_int("kRefRb", ptrs_first_rb(rnti, prbs, density));
    return true;
}
