/* The zeros of the precoding matrix: TS 38.211 6.3.1.5. */
#include "precoding.h"

static List single_ports(int set) {
    List masks = {0};
    for (int p = 0; p < 8; p++)
        if (set >> p & 1) list_add(&masks, 1 << p);
    return masks;
}

/* Table 6.3.1.5-47: by the number of layers, and then by L. */
static List codebook4_masks(int tpmi) {
    for (int layers = 1; layers <= MAX_LAYERS; layers++)
        for (int l = 1; l < 256; l++)
            if (single_ports(l).count == layers && tpmi-- == 0) return single_ports(l);
    return (List){0};
}

List matrix_masks(int ports, int codebook_type, int layers, int tpmi) {
    List masks = {0};
    int type = ports == 8 ? codebook_type : 0;
    if (type == NG8 && tpmi < 255) return codebook4_masks(tpmi);
    if (ports == 1 || type == NG1N4N1 || type == NG1N2N2) { /* Tables -9 to -24 have no zero */
        while (masks.count < layers) list_add(&masks, (1 << ports) - 1);
        return masks;
    }
    for (const MatrixRun *r = matrix_runs; r->ports; r++) {
        if (r->ports != ports || r->codebook != type || r->layers != layers) continue;
        if (tpmi < r->first || tpmi > r->last) continue;
        for (int i = 0; i < layers; i++) list_add(&masks, r->masks[i]);
    }
    return masks;
}
