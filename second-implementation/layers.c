#include "layers.h"

Layers read_layers(Input *in, int max_mcs) {
    Layers layers;
    layers.ports = input_list(in, "ports", 0, MAX_PORT);
    layers.mcs = input_list_or_empty(in, "mcs", 0, max_mcs);
    int count = layers.ports.count;
    if (count < 1 || count > MAX_LAYERS) in->out_of_range = true;
    if (layers.mcs.count && layers.mcs.count != (count > 4 ? 2 : 1)) in->out_of_range = true;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (layers.ports.at[i] == layers.ports.at[j]) in->out_of_range = true;
    return layers;
}

List ports_of_higher_mcs(const Layers *layers) {
    int count = layers->ports.count;
    int split = count > 4 ? count / 2 : count; /* TS 38.211 Table 7.3.1.3-1 */
    bool second = layers->mcs.count == 2 && layers->mcs.at[1] > layers->mcs.at[0];
    List ports = {0};
    for (int i = second ? split : 0; i < (second ? count : split); i++)
        list_add(&ports, layers->ports.at[i]);
    return ports;
}
