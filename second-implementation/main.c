/* Adapter protocol, version 1: one JSON object a line. */
#include <stdio.h>
#include <string.h>

#include "suites.h"

static const struct {
    const char *name;
    Suite *run;
} SUITES[] = {
    {"pdsch-antenna-ports", pdsch_antenna_ports},
    {"pusch-antenna-ports", pusch_antenna_ports},
    {"pdsch-dmrs-symbols", pdsch_dmrs_symbols},
    {"pusch-dmrs-symbols", pusch_dmrs_symbols},
    {"dmrs-port-parameters", dmrs_port_parameters},
    {"dmrs-sequence", dmrs_sequence},
    {"dmrs-resource-elements", dmrs_resource_elements},
    {"ptrs-symbols", ptrs_symbols},
    {"ptrs-re-offset", ptrs_re_offset},
    {"ptrs-density", ptrs_density},
    {"pdsch-ptrs-association", pdsch_ptrs_association},
    {"pusch-ptrs-association", pusch_ptrs_association},
    {"pusch-precoding", pusch_precoding},
    {"pdsch-transmission", pdsch_transmission},
    {"pusch-transmission", pusch_transmission},
    {"low-papr-sequence", low_papr_sequence},
    {"pdsch-mapper", pdsch_mapper},
    {"pusch-mapper", pusch_mapper},
    {"pdcch-mapper", pdcch_mapper},
};
enum { SUITE_COUNT = sizeof SUITES / sizeof *SUITES, LINE_CAPACITY = 65536 };

static void greet(void) {
    fputs("{\"hello\":{\"protocol\":1,\"name\":\"second-implementation\",\"version\":\"1\","
          "\"suites\":[", stdout);
    for (int i = 0; i < SUITE_COUNT; i++) printf("%s\"%s\"", i ? "," : "", SUITES[i].name);
    puts("]}}");
}

static Suite *find_suite(Json name) {
    for (int i = 0; i < SUITE_COUNT; i++)
        if (json_is_string(name, SUITES[i].name)) return SUITES[i].run;
    return NULL;
}

static void answer(Json request, bool supported) {
    Json id = json_member(request, "id");
    if (!id.at) {
        puts("{\"id\":null,\"error\":\"not a request\"}");
        return;
    }
    Suite *suite = find_suite(json_member(request, "suite"));
    Input in = {.fields = json_member(request, "input")};
    printf("{\"id\":%.*s,", (int)id.size, id.at);
    if (!supported || !suite) fputs("\"unsupported\":true", stdout);
    else if (suite(&in)) output_end();
    else if (in.bad_field) printf("\"error\":\"%s is missing or malformed\"", in.bad_field);
    else fputs("\"rejected\":true", stdout);
    puts("}");
}

/* False at end of input. A line that does not fit is replaced by one that does not parse. */
static bool read_line(char line[LINE_CAPACITY]) {
    int c, size = 0;
    bool fits = true;
    while ((c = getchar()) != EOF && c != '\n') {
        if (size < LINE_CAPACITY - 1) line[size++] = (char)c;
        else fits = false;
    }
    line[size] = '\0';
    if (!fits) strcpy(line, "?");
    return c != EOF || size > 0;
}

int main(void) {
    static char line[LINE_CAPACITY];
    bool supported = true;
    while (read_line(line)) {
        if (!line[strspn(line, " \t\r")]) continue;
        Json message = json_parse(line), hello = json_member(message, "hello");
        if (hello.at) {
            supported = json_is_string(json_member(hello, "release"), "rel18");
            greet();
        } else {
            answer(message, supported);
        }
        if (fflush(stdout)) return 1;
    }
    return 0;
}
