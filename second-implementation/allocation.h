/* A time-domain allocation with its DM-RS configuration. */
#ifndef ALLOCATION_H
#define ALLOCATION_H

#include "nr.h"

typedef struct {
    MappingType mapping;
    int start, length;
    int type_a_position, additional_position, front_load;
    bool extended_cp;
} Allocation;

Allocation read_allocation(Input *in);
bool valid_length(Channel channel, MappingType mapping, bool extended_cp, int length);
bool valid_allocation(Channel channel, const Allocation *a);
/* Whether transform precoding is defined for that many resource blocks. */
bool valid_transform_size(int prbs);

/* l_0, l_d without hopping, and the slot symbol that l counts from. */
static inline int first_position(const Allocation *a) {
    return a->mapping == TYPE_A ? a->type_a_position : 0;
}
static inline int duration(const Allocation *a) {
    return a->mapping == TYPE_A ? a->start + a->length : a->length;
}
static inline int reference_symbol(const Allocation *a) {
    return a->mapping == TYPE_A ? 0 : a->start;
}

#endif
