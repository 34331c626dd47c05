/* A suite either writes its output and returns true, or writes nothing and returns false. */
#ifndef SUITES_H
#define SUITES_H

#include "input.h"
#include "output.h"

typedef bool Suite(Input *in);

Suite pdsch_antenna_ports, pusch_antenna_ports;
Suite pdsch_dmrs_symbols, pusch_dmrs_symbols;
Suite dmrs_port_parameters, dmrs_sequence, dmrs_resource_elements;
Suite ptrs_symbols, ptrs_re_offset, ptrs_density;
Suite pdsch_ptrs_association, pusch_ptrs_association;
Suite pusch_precoding, pdsch_transmission, pusch_transmission, low_papr_sequence;
Suite pdsch_mapper, pusch_mapper, pdcch_mapper;

#endif
