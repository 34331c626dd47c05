/* The SRS resource indicator without a codebook: TS 38.212 Tables 7.3.1.1.2-28 to -31F. They list
   the sets of resources by size, and those of one size in lexicographic order. */
#include "precoding.h"

static int binomial(int n, int k) { return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k; }

List find_sri(int resources, int max_layers, int value) {
    List sri = {0};
    int layers = 1;
    for (; layers <= max_layers && value >= binomial(resources, layers); layers++)
        value -= binomial(resources, layers);
    if (layers > max_layers) return sri;
    for (int next = 0; sri.count < layers; next++) {
        int with_next = binomial(resources - next - 1, layers - sri.count - 1);
        if (value < with_next) list_add(&sri, next);
        else value -= with_next;
    }
    return sri;
}
