/* The Antenna port(s) field of the DCI. */
#include <limits.h>

#include "antenna_tables.h"
#include "nr.h"
#include "suites.h"

/* By channel, dmrs-TypeEnh and dmrs-Type. */
static const AntennaTable *const TABLES[2][2][2] = {
    {{pdsch_type1_tables, pdsch_type2_tables}, {pdsch_enh1_tables, pdsch_enh2_tables}},
    {{pusch_type1_tables, pusch_type2_tables}, {pusch_enh1_tables, pusch_enh2_tables}},
};

static const AntennaRow *find_row(const AntennaTable *table, int max_length, int size,
                                  bool with_variant, int value) {
    for (; table->rows; table++) {
        if (table->max_length != max_length || table->size != size) continue;
        if (table->variant == (with_variant ? WITHOUT : WITH)) continue;
        return value < table->row_count ? &table->rows[value] : NULL;
    }
    return NULL;
}

const AntennaRow *find_antenna_row(Channel channel, int type, bool enhanced, int max_length,
                                   int size, bool with_variant, int value) {
    return find_row(TABLES[channel][enhanced][type - 1], max_length, size, with_variant, value);
}

/* The tables for transform precoding have no condition on dmrs-TypeEnh. */
const AntennaRow *find_precoded_row(int type, int max_length, int rank, bool pi2_bpsk, int value) {
    return type == 1 ? find_row(pusch_precoded_tables, max_length, rank, pi2_bpsk, value) : NULL;
}

static void output_row(const AntennaRow *row) {
    output_int("cdmGroupsWithoutData", row->cdm_groups);
    output_list("ports", row->ports, row->port_count);
    output_int("frontLoadSymbols", row->front_load);
}

/* TS 38.212 7.3.1.2.2. */
bool pdsch_antenna_ports(Input *in) {
    int type = input_int(in, "dmrsType", 1, 2);
    int max_length = input_int(in, "maxLength", 1, 2);
    int codewords = input_int(in, "codewords", 1, 2);
    int value = input_int(in, "value", 0, INT_MAX);
    bool enhanced = input_flag(in, "dmrsTypeEnh");
    bool two_tci = input_flag(in, "twoTciStates");
    if (!input_ok(in)) return false;

    const AntennaRow *row =
        find_antenna_row(PDSCH, type, enhanced, max_length, codewords, two_tci, value);
    if (!row) return false;
    output_row(row);
    return true;
}

/* TS 38.212 7.3.1.1.2. */
bool pusch_antenna_ports(Input *in) {
    bool precoded = input_flag(in, "transformPrecoding");
    int type = input_int(in, "dmrsType", 1, 2);
    int max_length = input_int(in, "maxLength", 1, 2);
    int rank = input_int(in, "rank", 1, MAX_LAYERS);
    int value = input_int(in, "value", 0, INT_MAX);
    bool enhanced = input_flag(in, "dmrsTypeEnh");
    bool pi2_bpsk = input_flag(in, "pi2Bpsk");
    bool sdm = input_flag(in, "multipanelSdm");
    int occ_length = input_int_or(in, "occLength", 0, INT_MAX, 0);
    if (!input_ok(in) || occ_length != 0) return false;
    if (pi2_bpsk && !precoded) return false; /* TS 38.211 Table 6.3.1.2-1 */

    const AntennaRow *row =
        precoded ? find_precoded_row(type, max_length, rank, pi2_bpsk, value)
                 : find_antenna_row(PUSCH, type, enhanced, max_length, rank, sdm, value);
    if (!row) return false;
    output_row(row);
    if (pi2_bpsk) output_int("nScid", row->n_scid);
    return true;
}
