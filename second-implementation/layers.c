#include "layers.h"

List read_ports(Input *in, const char *name, int most) {
    List ports = input_list(in, name, 0, MAX_PORT);
    if (ports.count < 1 || ports.count > most) in->out_of_range = true;
    for (int i = 0; i < ports.count; i++)
        for (int j = 0; j < i; j++)
            if (ports.at[i] == ports.at[j]) in->out_of_range = true;
    return ports;
}

Layers read_layers(Input *in, int max_mcs) {
    Layers layers;
    layers.ports = read_ports(in, "ports", MAX_LAYERS);
    layers.mcs = input_list_or_empty(in, "mcs", 0, max_mcs);
    int codewords = layers.ports.count > 4 ? 2 : 1;
    if (layers.mcs.count && layers.mcs.count != codewords) in->out_of_range = true;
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
