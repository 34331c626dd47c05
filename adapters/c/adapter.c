/*
 * cc -o adapter adapter.c
 * dmrs-conformance run --release rel18 -- ./adapter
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
  /* Narrow this as your function covers more. */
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

int main(void) {
  static char request[65536];
  while (fgets(request, sizeof request, stdin)) {
    if (wire_find(request, "hello")) {
      puts("{\"hello\":{\"protocol\":1,\"name\":\"c-example\",\"version\":\"1.0\","
           "\"suites\":[\"pdsch-antenna-ports\"]}}");
    } else {
      printf("{\"id\":");
      wire_print_id(request);
      putchar(',');
      if (wire_is(request, "suite", "pdsch-antenna-ports")) answer_antenna_ports(request);
      else printf("\"unsupported\":true");
      puts("}");
    }
    fflush(stdout); /* The harness waits for each reply. */
  }
  return 0;
}
