// YOUR FUNCTIONS go here. These stand for a PHY that knows nothing of the harness.
#pragma once

#include <complex>
#include <cstdint>
#include <optional>
#include <vector>

namespace phy {

struct antenna_ports {
  unsigned cdm_groups;
  std::vector<unsigned> ports;
};

// TS 38.212 Table 7.3.1.2.2-1; nothing for a reserved value.
inline std::optional<antenna_ports> decode_antenna_ports(unsigned value) {
  static const std::vector<antenna_ports> rows = {
      {1, {0}}, {1, {1}},    {1, {0, 1}}, {2, {0}},       {2, {1}},          {2, {2}},
      {2, {3}}, {2, {0, 1}}, {2, {2, 3}}, {2, {0, 1, 2}}, {2, {0, 1, 2, 3}}, {2, {0, 2}},
  };
  return value < rows.size() ? std::optional(rows[value]) : std::nullopt;
}

// r(0) to r(count - 1), from the Gold sequence of TS 38.211 5.2.1.
inline std::vector<std::complex<float>> qpsk_sequence(std::uint32_t c_init, unsigned count) {
  std::uint32_t x1 = 1, x2 = c_init;
  const auto next = [&] {
    const float level = (x1 ^ x2) & 1 ? -0.70710678f : 0.70710678f;
    x1 = x1 >> 1 | ((x1 >> 3 ^ x1) & 1) << 30;
    x2 = x2 >> 1 | ((x2 >> 3 ^ x2 >> 2 ^ x2 >> 1 ^ x2) & 1) << 30;
    return level;
  };
  for (unsigned n = 0; n < 1600; ++n) next();
  std::vector<std::complex<float>> r(count);
  for (auto& value : r) value = {next(), next()};
  return r;
}

struct pdcch_config {
  unsigned cell_id, symbols_per_slot, slot, start_symbol, duration, bwp_start;
  std::optional<unsigned> scrambling_id, coreset0_start;
  std::vector<unsigned> crbs;
};

struct pilot {
  unsigned k, l;
  std::complex<float> value;
};

// TS 38.211 7.4.1.3; nothing for a CORESET that cannot be.
inline std::optional<std::vector<pilot>> map_pdcch_dmrs(const pdcch_config& config) {
  const unsigned end_symbol = config.start_symbol + config.duration, origin = config.coreset0_start.value_or(0);
  const auto& crbs = config.crbs;
  if (end_symbol > config.symbols_per_slot || crbs.front() < origin || crbs.front() < config.bwp_start) {
    return std::nullopt;
  }

  const std::uint32_t n_id = config.scrambling_id.value_or(config.cell_id);
  std::vector<pilot> pilots;
  for (unsigned l = config.start_symbol; l < end_symbol; ++l) {
    const std::uint32_t c_init = (config.symbols_per_slot * config.slot + l + 1) * (2 * n_id + 1) << 17;
    const auto r = qpsk_sequence((c_init + 2 * n_id) & 0x7fffffff, 3 * (crbs.back() - origin + 1));
    for (const unsigned crb : crbs) {
      for (unsigned i = 0; i < 3; ++i) pilots.push_back({12 * crb + 4 * i + 1, l, r.at(3 * (crb - origin) + i)});
    }
  }
  return pilots;
}

}  // namespace phy
