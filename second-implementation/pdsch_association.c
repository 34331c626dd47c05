/* The DM-RS port of each downlink PT-RS port: TS 38.214 5.1.6.3. */
#include "ports.h"
#include "ptrs.h"
#include "suites.h"

static int lowest(const List *ports) {
    int result = ports->at[0];
    for (int i = 1; i < ports->count; i++)
        if (ports->at[i] < result) result = ports->at[i];
    return result;
}

bool associate_pdsch(int type, const Layers *layers, bool two_ports, Association *result) {
    /* 5.1.6.2: the first TCI state has the CDM group of the first port, the second the other. */
    List groups = {0}, of_tci[2] = {{0}, {0}};
    for (int i = 0; i < layers->ports.count; i++) {
        /* 5.1.6.2: PT-RS does not occur with the ports that need a double-symbol DM-RS. */
        const PortParameters *port = find_port(PDSCH, type, true, 1, layers->ports.at[i]);
        if (!port) return false;
        if (!list_has(&groups, port->cdm_group)) list_add(&groups, port->cdm_group);
        list_add(&of_tci[port->cdm_group != groups.at[0]], layers->ports.at[i]);
    }

    List dmrs = {0};
    if (two_ports && groups.count == 2) {
        list_add(&dmrs, lowest(&of_tci[0]));
        list_add(&dmrs, lowest(&of_tci[1]));
    } else {
        List ports = ports_of_higher_mcs(layers);
        list_add(&dmrs, lowest(&ports));
    }
    *result = (Association){{dmrs.count, {0, 1}}, dmrs};
    return true;
}

bool pdsch_ptrs_association(Input *in) {
    int type = input_int(in, "dmrsType", 1, 2);
    Layers layers = read_layers(in, 31);
    bool two_tci = input_flag(in, "twoTciStates");
    int max_ptrs_ports = input_int_or(in, "maxPtrsPorts", 1, 2, 1);
    if (!input_ok(in)) return false;

    Association a;
    if (!associate_pdsch(type, &layers, two_tci && max_ptrs_ports == 2, &a)) return false;
    output_list("ptrsPorts", a.ptrs.at, a.ptrs.count);
    output_list("dmrsPorts", a.dmrs.at, a.dmrs.count);
    return true;
}
