/* PT-RS presence and densities: TS 38.214 5.1.6.3, 6.2.3 and 6.2.3.1. A density of 0 is absence. */
#include "allocation.h"
#include "suites.h"

typedef enum { C, CS, MCS_C, SP_CSI, TC, RA, SI, P } Rnti;
static const char *const RNTIS[] = {"C", "CS", "MCS-C", "SP-CSI", "TC", "RA", "SI", "P", NULL};

/* For Tables 5.1.3.1-1 to -4: V, ptrs-MCS4, and the lowest PDSCH MCS with PT-RS by default. */
typedef struct {
    int v, mcs4, default_lowest;
} McsLimits;
static const McsLimits LIMITS[] = {{28, 29, 10}, {27, 28, 5}, {28, 29, 15}, {26, 27, 3}};

/* Empty when not configured. */
static List read_thresholds(Input *in, const char *name, int count, int min, int max) {
    List list = input_list_or_empty(in, name, min, max);
    if (input_has(in, name) && list.count != count) in->out_of_range = true;
    for (int i = 1; i < list.count; i++)
        if (list.at[i] < list.at[i - 1]) in->out_of_range = true;
    return list;
}

/* The MCS of the codeword that has the PT-RS, or -1 if an initial MCS is needed and unusable. */
static int deciding_mcs(Channel channel, const List *mcs, const List *initial, int v) {
    int for_density[2], for_association[2];
    for (int q = 0; q < mcs->count; q++) {
        bool usable = q < initial->count && initial->at[q] <= v;
        if (mcs->at[q] > v && !usable) return -1;
        for_density[q] = mcs->at[q] > v ? initial->at[q] : mcs->at[q];
        /* Only 6.2.3.1 picks the codeword by the initial transmission. */
        for_association[q] = channel == PUSCH && usable ? initial->at[q] : mcs->at[q];
    }
    return for_density[mcs->count == 2 && for_association[1] > for_association[0]];
}

/* Tables 5.1.6.3-1 and 6.2.3.1-1. */
static int time_density(const List *thresholds, int mcs) {
    if (!thresholds->count) return 1;
    if (mcs < thresholds->at[0]) return 0;
    if (mcs < thresholds->at[1]) return 4;
    return mcs < thresholds->at[2] ? 2 : 1;
}

/* Tables 5.1.6.3-2 and 6.2.3.1-2. */
static int frequency_density(const List *thresholds, int prbs) {
    if (!thresholds->count) return 2;
    if (prbs < thresholds->at[0]) return 0;
    return prbs < thresholds->at[1] ? 2 : 4;
}

static bool rnti_has_ptrs(Channel channel, Rnti rnti) {
    return rnti == C || rnti == CS || rnti == MCS_C || (channel == PUSCH && rnti == SP_CSI);
}

/* The downlink names exact durations, the uplink upper limits. */
static bool too_short(Channel channel, int length, int density) {
    if (channel == PDSCH) return (length == 2 && density >= 2) || (length == 4 && density == 4);
    return (length <= 2 && density >= 2) || (length <= 4 && density == 4);
}

bool ptrs_density(Input *in) {
    Channel channel = read_channel(in);
    const McsLimits *limits = &LIMITS[input_int(in, "mcsTable", 1, channel == PDSCH ? 4 : 3) - 1];
    List mcs = input_list(in, "mcs", 0, 31);
    List initial = input_list_or_empty(in, "initialMcs", 0, 31);
    int prbs = input_int(in, "prbs", 1, MAX_PRBS);
    MappingType mapping = read_mapping_type(in);
    int length = input_int(in, "length", 1, 14);
    List by_mcs = read_thresholds(in, "timeThresholds", 3, 0, limits->mcs4);
    List by_prbs = read_thresholds(in, "frequencyThresholds", 2, 1, MAX_PRBS);
    Rnti rnti = input_choice_or_first(in, "rntiType", RNTIS);
    if (!input_ok(in) || !valid_length(channel, mapping, false, length)) return false;
    if (mcs.count < 1 || mcs.count > 2) return false;
    if (initial.count && initial.count != mcs.count) return false;
    int index = deciding_mcs(channel, &mcs, &initial, limits->v);
    if (index < 0) return false;

    int l = time_density(&by_mcs, index), k = frequency_density(&by_prbs, prbs);
    bool present = l && k && rnti_has_ptrs(channel, rnti) && !too_short(channel, length, l);
    if (channel == PDSCH && !by_mcs.count && !by_prbs.count)
        present = present && index >= limits->default_lowest && prbs >= 3;
    output_bool("present", present);
    output_int("timeDensity", present ? l : 0);
    output_int("frequencyDensity", present ? k : 0);
    return true;
}
