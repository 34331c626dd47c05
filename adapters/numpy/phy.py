"""YOUR FUNCTION goes here. This one builds the slot of a PDSCH of DCI format 1_0 with mapping type A."""

import numpy as np

# TS 38.211 Table 7.4.1.1.2-3, type A, pos2: the additional positions, by the least l_d that has them.
ADDITIONAL_POSITIONS = {13: [7, 11], 10: [6, 9], 8: [7], 3: []}


def qpsk(bits):
    levels = (1 - 2 * np.asarray(bits)) / np.sqrt(2)
    return levels[..., 0::2] + 1j * levels[..., 1::2]


def gold(c_init, length):
    """TS 38.211 5.2.1."""
    x1, x2 = [1] + [0] * 30, [c_init >> i & 1 for i in range(31)]
    for n in range(1600 + length - 31):
        x1.append(x1[n + 3] ^ x1[n])
        x2.append(x2[n + 3] ^ x2[n + 2] ^ x2[n + 1] ^ x2[n])
    return np.bitwise_xor(x1[1600:], x2[1600:])


def pdsch_slot(*, slot, symbols_per_slot, symbols, l0, prbs, n_id, reference_prb):
    """The grid, [layer, symbol, subcarrier from CRB 0], with random data. `symbols` and `prbs` are ranges."""
    grid = np.zeros((1, symbols_per_slot, 12 * prbs.stop), np.complex64)
    k = np.arange(12 * prbs.start, 12 * prbs.stop)
    grid[0, symbols.start : symbols.stop, k[0] :] = qpsk(np.random.randint(2, size=(len(symbols), 2 * k.size)))

    # TS 38.214 5.1.6.2: port 1000, type 1 and pos2, and no data in the DM-RS symbols.
    additional = next(positions for l_d, positions in ADDITIONAL_POSITIONS.items() if symbols.stop >= l_d)
    m = k[::2] // 2 - 6 * reference_prb
    for l in [l0, *additional]:
        c_init = (2**17 * (symbols_per_slot * slot + l + 1) * (2 * n_id + 1) + 2 * n_id) % 2**31
        grid[0, l] = 0
        grid[0, l, k[::2]] = np.sqrt(2) * qpsk(gold(c_init, 2 * m[-1] + 2))[m]
    return grid
