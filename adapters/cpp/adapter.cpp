// Needs nlohmann/json (nlohmann-json3-dev on Debian).
//
//   c++ -std=c++17 -o adapter adapter.cpp
//   npx dmrs-conformance run --release rel18 -- ./adapter
#include <functional>
#include <iostream>
#include <map>
#include <nlohmann/json.hpp>

#include "phy.hpp"

using nlohmann::json;

namespace {

const json unsupported = {{"unsupported", true}};
const json rejected = {{"rejected", true}};

// A field with no default is absent where RRC does not configure it.
std::optional<unsigned> optional_field(const json& input, const char* name) {
  return input.contains(name) ? std::optional(input.at(name).get<unsigned>()) : std::nullopt;
}

json pdsch_antenna_ports(const json& input) {
  // Drop conditions here as your function covers more.
  if (input.at("dmrsType") != 1 || input.at("maxLength") != 1 || input.at("codewords") != 1 ||
      input.at("dmrsTypeEnh") == true || input.at("twoTciStates") == true) {
    return unsupported;
  }
  const auto row = phy::decode_antenna_ports(input.at("value"));
  if (!row) return rejected;
  return {{"output", {{"cdmGroupsWithoutData", row->cdm_groups}, {"ports", row->ports}, {"frontLoadSymbols", 1}}}};
}

json pdcch_dmrs(const json& input) {
  phy::pdcch_config config;
  config.cell_id = input.at("physCellId");
  config.scrambling_id = optional_field(input, "scramblingId");
  config.coreset0_start = optional_field(input, "coreset0StartPrb");
  config.symbols_per_slot = input.at("extendedCyclicPrefix") == true ? 12 : 14;
  config.slot = input.at("slot");
  config.start_symbol = input.at("startSymbol");
  config.duration = input.at("duration");
  config.bwp_start = input.at("bwpStartPrb");
  input.at("crbs").get_to(config.crbs);

  const auto pilots = phy::map_pdcch_dmrs(config);
  if (!pilots) return rejected;
  json output;
  for (const auto& [k, l, value] : *pilots) {
    output["k"].push_back(k);
    output["l"].push_back(l);
    output["re"].push_back(value.real());  // Any positive gain passes, so floats and Q15 go as they are.
    output["im"].push_back(value.imag());
  }
  return {{"output", output}};
}

const std::map<std::string, std::function<json(const json&)>> suites = {
    {"pdsch-antenna-ports", pdsch_antenna_ports},
    {"pdcch-dmrs", pdcch_dmrs},
};

json reply_to(const json& request) {
  if (request.contains("hello")) {
    json hello = {{"protocol", 1}, {"name", "cpp-example"}, {"version", "1.0"}};
    for (const auto& suite : suites) hello["suites"].push_back(suite.first);
    return {{"hello", hello}};
  }
  json reply;
  try {
    const auto suite = suites.find(request.at("suite"));
    reply = suite == suites.end() ? unsupported : suite->second(request.at("input"));
  } catch (const std::exception& error) {
    reply = {{"error", error.what()}};  // An error is never a rejection.
  }
  reply["id"] = request.at("id");
  return reply;
}

}  // namespace

int main() {
  // std::endl flushes, and the harness waits for each reply.
  for (std::string line; std::getline(std::cin, line);) std::cout << reply_to(json::parse(line)) << std::endl;
}
