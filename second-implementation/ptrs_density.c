/* PT-RS presence and densities: TS 38.214 5.1.6.3, 6.2.3 and 6.2.3.1. A density of 0 is absence. */
#include "allocation.h"
#include "ptrs.h"
#include "suites.h"

/* For Tables 5.1.3.1-1 to -4: V, ptrs-MCS4, and the lowest PDSCH MCS with PT-RS by default. */
typedef struct {
    int v, mcs4, default_lowest;
} McsLimits;
static const McsLimits LIMITS[] = {{28, 29, 10}, {27, 28, 5}, {28, 29, 15}, {26, 27, 3}};

static bool valid_thresholds(const List *list, int count, int max) {
    if (list->count && list->count != count) return false;
    for (int i = 0; i < list->count; i++)
        if (list->at[i] > max || (i && list->at[i] < list->at[i - 1])) return false;
    return true;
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
    return is_dedicated(rnti) || (channel == PUSCH && rnti == SP_CSI_RNTI);
}

/* The downlink names exact durations, the uplink upper limits. */
static bool too_short(Channel channel, int length, int density) {
    if (channel == PDSCH) return (length == 2 && density >= 2) || (length == 4 && density == 4);
    return (length <= 2 && density >= 2) || (length <= 4 && density == 4);
}

DensityInputs read_density_inputs(Input *in) {
    DensityInputs d;
    d.mcs = input_list_or_empty(in, "mcs", 0, 31);
    d.initial_mcs = input_list_or_empty(in, "initialMcs", 0, 31);
    d.by_mcs = input_list_or_empty(in, "timeThresholds", 0, 31);
    d.by_prbs = input_list_or_empty(in, "frequencyThresholds", 1, MAX_PRBS);
    return d;
}

static bool valid_density_inputs(const DensityInputs *d, const McsLimits *limits) {
    if (!valid_thresholds(&d->by_mcs, 3, limits->mcs4)) return false;
    if (!valid_thresholds(&d->by_prbs, 2, MAX_PRBS)) return false;
    if (d->mcs.count < 1 || d->mcs.count > 2) return false;
    return !d->initial_mcs.count || d->initial_mcs.count == d->mcs.count;
}

bool knows_initial_mcs(const DensityInputs *d, int mcs_table) {
    return deciding_mcs(PUSCH, &d->mcs, &d->initial_mcs, LIMITS[mcs_table - 1].v) >= 0;
}

bool find_density(Channel channel, const DensityInputs *d, int mcs_table, int prbs, int length,
                  Density *density) {
    const McsLimits *limits = &LIMITS[mcs_table - 1];
    if (!valid_density_inputs(d, limits)) return false;

    /* Only the time thresholds and the downlink's default read the MCS. */
    bool by_default = channel == PDSCH && !d->by_mcs.count && !d->by_prbs.count;
    int k = frequency_density(&d->by_prbs, prbs);
    *density = (Density){0, 0};
    if (!k || (by_default && prbs < 3)) return true;
    int index = deciding_mcs(channel, &d->mcs, &d->initial_mcs, limits->v);
    if (index < 0 && (by_default || d->by_mcs.count)) return false;
    if (by_default && index < limits->default_lowest) return true;
    int l = time_density(&d->by_mcs, index);
    if (l && !too_short(channel, length, l)) *density = (Density){l, k};
    return true;
}

bool ptrs_density(Input *in) {
    Channel channel = read_channel(in);
    int mcs_table = input_int(in, "mcsTable", 1, channel == PDSCH ? 4 : 3);
    DensityInputs d = read_density_inputs(in);
    int prbs = input_int(in, "prbs", 1, MAX_PRBS);
    MappingType mapping = read_mapping_type(in);
    int length = input_int(in, "length", 1, 14);
    Rnti rnti = read_rnti_type(in);
    if (!input_has(in, "mcs")) in->bad_field = "mcs";
    if (!input_ok(in) || !valid_length(channel, mapping, false, length)) return false;

    Density density = {0, 0};
    if (!valid_density_inputs(&d, &LIMITS[mcs_table - 1])) return false;
    if (rnti_has_ptrs(channel, rnti) && !find_density(channel, &d, mcs_table, prbs, length, &density))
        return false;
    output_bool("present", density.time != 0);
    output_int("timeDensity", density.time);
    output_int("frequencyDensity", density.frequency);
    return true;
}
