#include "positions.h"

List cell_positions(const char *cell, int l0, int l1) {
    List positions = {0};
    for (; *cell; cell++) {
        if (*cell == 'x') list_add(&positions, l0);
        else if (*cell == 'y') list_add(&positions, l1);
        else list_add(&positions, *cell <= '9' ? *cell - '0' : *cell - 'A' + 10);
    }
    return positions;
}

void add_symbols(List *symbols, const List *positions, int reference, int front_load) {
    for (int i = 0; i < positions->count; i++)
        for (int l_prime = 0; l_prime < front_load; l_prime++)
            list_add(symbols, reference + positions->at[i] + l_prime);
}
