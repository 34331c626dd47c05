#include "ports.h"

#include "suites.h"

/* TS 38.211 Tables 6.4.1.1.3-5 and 7.4.1.1.2-5. */
static bool supported(int type, bool enhanced, int duration, int port) {
    if (duration == 2) return port <= (type == 1 ? (enhanced ? 15 : 7) : (enhanced ? 23 : 11));
    if (type == 1) return port <= 3 || (enhanced && port >= 8 && port <= 11);
    return port <= 5 || (enhanced && port >= 12 && port <= 17);
}

const PortParameters *find_port(Channel channel, int type, bool enhanced, int duration, int port) {
    static const PortParameters *const TABLES[2][2] = {
        {pdsch_type1_ports, pdsch_type2_ports},
        {pusch_type1_ports, pusch_type2_ports},
    };
    return supported(type, enhanced, duration, port) ? &TABLES[channel][type - 1][port] : NULL;
}

int dmrs_subcarrier(int type, bool enhanced, int delta, int n, int k_prime) {
    if (type == 1) return (enhanced ? 8 : 4) * n + 2 * k_prime + delta;
    if (!enhanced) return 6 * n + k_prime + delta;
    return 12 * n + k_prime + delta + (k_prime >= 2 ? 4 : 0);
}

bool dmrs_port_parameters(Input *in) {
    Channel channel = read_channel(in);
    int type = input_int(in, "dmrsType", 1, 2);
    int port = input_int(in, "port", 0, MAX_PORT);
    bool enhanced = input_flag(in, "dmrsTypeEnh");
    int duration = input_int_or(in, "frontLoadSymbols", 1, 2, 2);
    const PortParameters *p = find_port(channel, type, enhanced, duration, port);
    if (!input_ok(in) || !p) return false;

    int re[4], im[4], length = enhanced ? 4 : 2;
    for (int i = 0; i < length; i++) {
        re[i] = p->wf[i].re;
        im[i] = p->wf[i].im;
    }
    output_int("cdmGroup", p->cdm_group);
    output_int("delta", p->delta);
    output_list("wfRe", re, length);
    output_list("wfIm", im, length);
    output_list("wt", p->wt, 2);
    return true;
}
