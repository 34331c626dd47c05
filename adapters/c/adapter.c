/*
 * cc -o adapter adapter.c
 * npx dmrs-conformance run --release rel18 -- ./adapter
 */
#include "wire.h"

typedef struct {
  int cdm_groups_without_data;
  int port_count;
  int ports[8];
} antenna_ports;

/* YOUR FUNCTION goes here. This one is TS 38.212 Table 7.3.1.2.2-1, and returns false for a reserved value. */
static bool decode_antenna_ports(long value, antenna_ports *out) {
  static const antenna_ports rows[] = {
      {1, 1, {0}}, {1, 1, {1}},    {1, 2, {0, 1}}, {2, 1, {0}},       {2, 1, {1}},          {2, 1, {2}},
      {2, 1, {3}}, {2, 2, {0, 1}}, {2, 2, {2, 3}}, {2, 3, {0, 1, 2}}, {2, 4, {0, 1, 2, 3}}, {2, 2, {0, 2}},
  };
  if (value < 0 || value >= (long)(sizeof rows / sizeof rows[0])) return false;
  *out = rows[value];
  return true;
}

/* Reads the input fields, calls your function, and prints the reply's body. */
static void answer_antenna_ports(const char *request) {
  antenna_ports out;
  /* Drop conditions here as your function covers more. */
  if (wire_int(request, "dmrsType", 0) != 1 || wire_int(request, "maxLength", 0) != 1 ||
      wire_int(request, "codewords", 0) != 1 || wire_bool(request, "dmrsTypeEnh") ||
      wire_bool(request, "twoTciStates")) {
    printf("\"unsupported\":true");
  } else if (!decode_antenna_ports(wire_int(request, "value", 0), &out)) {
    printf("\"rejected\":true");
  } else {
    printf("\"output\":{\"cdmGroupsWithoutData\":%d,\"ports\":", out.cdm_groups_without_data);
    wire_print_list(out.ports, out.port_count);
    printf(",\"frontLoadSymbols\":1}");
  }
}

/* A second suite, with a list in its input: the PT-RS symbols of TS 38.211 7.4.1.2.2. */
static void answer_ptrs_symbols(const char *request) {
  int start = (int)wire_int(request, "startSymbol", 0), end = start + (int)wire_int(request, "length", 0);
  int density = (int)wire_int(request, "timeDensity", 1);
  int dmrs[14], dmrs_count = wire_list(request, "dmrsSymbols", dmrs, 14);
  int symbols[14], count = 0;
  unsigned dmrs_mask = 0;
  bool valid = end <= 14;
  for (int i = 0; i < dmrs_count; i++) {
    valid = valid && dmrs[i] >= start && dmrs[i] < end;
    dmrs_mask |= 1u << dmrs[i];
  }
  if (!valid) {
    printf("\"rejected\":true");
    return;
  }
  for (int l = start, l_ref = start; l < end; l++) {
    if (dmrs_mask >> l & 1) l_ref = l;
    else if ((l - l_ref) % density == 0) symbols[count++] = l;
  }
  printf("\"output\":{\"symbols\":");
  wire_print_list(symbols, count);
  putchar('}');
}

int main(void) {
  static char request[65536];
  while (fgets(request, sizeof request, stdin)) {
    if (wire_find(request, "hello")) {
      puts("{\"hello\":{\"protocol\":1,\"name\":\"c-example\",\"version\":\"1.0\","
           "\"suites\":[\"pdsch-antenna-ports\",\"ptrs-symbols\"]}}");
    } else {
      printf("{\"id\":");
      wire_print_id(request);
      putchar(',');
      if (wire_is(request, "suite", "pdsch-antenna-ports")) answer_antenna_ports(request);
      else if (wire_is(request, "suite", "ptrs-symbols")) answer_ptrs_symbols(request);
      else printf("\"unsupported\":true");
      puts("}");
    }
    fflush(stdout); /* The harness waits for each reply. */
  }
  return 0;
}
