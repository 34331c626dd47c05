/* A test that grades itself against a pack's headers, with no adapter and no grader. From the pack's folder:
 *   cc -Ic -o ../ptrs_symbols adapters/pack-headers/ptrs_symbols.c && ../ptrs_symbols
 */
#include "dmrs_ptrs_symbols_run.h"

/* YOUR FUNCTION goes here. TS 38.211 7.4.1.2.2: the count starts again at each DM-RS symbol. */
static dmrs_reply ptrs_symbols(const dmrs_ptrs_symbols_input *in, dmrs_ptrs_symbols_output *out) {
  const int32_t end = in->startSymbol + in->length;
  uint32_t dmrs_mask = 0;
  if (end > 14) return DMRS_REJECTED;
  for (size_t i = 0; i < in->dmrsSymbols_count; i++) {
    if (in->dmrsSymbols[i] < in->startSymbol || in->dmrsSymbols[i] >= end) return DMRS_REJECTED;
    dmrs_mask |= 1u << in->dmrsSymbols[i];
  }
  for (int32_t symbol = in->startSymbol, l_ref = symbol; symbol < end; symbol++) {
    if (dmrs_mask >> symbol & 1) l_ref = symbol;
    else if ((symbol - l_ref) % in->timeDensity == 0) out->symbols[out->symbols_count++] = symbol;
  }
  return DMRS_OUTPUT;
}

int main(void) { return dmrs_ptrs_symbols_run(ptrs_symbols, NULL).status; }
