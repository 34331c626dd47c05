/* PT-RS time indices: TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2. */
#include "ptrs.h"
#include "suites.h"

/* The last symbol of the first DM-RS that touches from..to, or -1. */
static int dmrs_end_in(const List *dmrs, int from, int to) {
    for (int l = from; l <= to; l++)
        if (list_has(dmrs, l)) return list_has(dmrs, l + 1) ? l + 1 : l;
    return -1;
}

List find_ptrs_symbols(int start, int length, const List *dmrs_symbols, int density) {
    List dmrs = *dmrs_symbols;
    for (int j = 0; j < dmrs.count; j++) dmrs.at[j] -= start;

    List symbols = {0};
    int i = 0, l_ref = 0; /* step 1 */
    while (l_ref + i * density < length) { /* steps 2 and 5 */
        int from = l_ref + (i - 1) * density + 1, to = l_ref + i * density;
        int dmrs_end = dmrs_end_in(&dmrs, from > l_ref ? from : l_ref, to);
        if (dmrs_end >= 0) { /* step 2 */
            i = 1;
            l_ref = dmrs_end;
        } else { /* steps 3 and 4 */
            list_add(&symbols, start + to);
            i++;
        }
    }
    return symbols;
}

bool ptrs_symbols(Input *in) {
    int start = input_int(in, "startSymbol", 0, 13);
    int length = input_int(in, "length", 1, 14);
    List dmrs = input_list(in, "dmrsSymbols", 0, 13);
    int density = input_int(in, "timeDensity", 1, 4);
    if (!input_ok(in) || density == 3 || start + length > 14) return false;
    for (int j = 0; j < dmrs.count; j++)
        if (dmrs.at[j] < start || dmrs.at[j] >= start + length) return false;

    List symbols = find_ptrs_symbols(start, length, &dmrs, density);
    output_list("symbols", symbols.at, symbols.count);
    return true;
}
