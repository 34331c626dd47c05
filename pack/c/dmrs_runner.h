/* The runner behind each dmrs_<suite>_run.h. C99 and C++11; it needs no heap and no libm. Apache-2.0. */
#ifndef DMRS_RUNNER_H
#define DMRS_RUNNER_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* What your function returns. An error is never a rejection, and neither false nor true is an answer. */
typedef enum { DMRS_ERROR, DMRS_OUTPUT = 2, DMRS_REJECTED, DMRS_UNSUPPORTED } dmrs_reply;

typedef enum { DMRS_ALL, DMRS_ONLY_VALID, DMRS_ONLY_INVALID } dmrs_only;

/* All zero is the default. */
typedef struct {
  dmrs_only only;
  /* An unsupported vector fails. */
  bool complete;
  /* "ports,symbols": the outputs that you compute. The rest are not compared, and the verdict is partial. */
  const char *fields;
  /* Where to print, in place of stdout. */
  FILE *log;
} dmrs_options;

typedef struct {
  size_t total, passed, failed, errors, unsupported;
} dmrs_counts;

typedef struct {
  dmrs_counts valid, invalid;
  /* For exit(): 0 if it conforms, 1 if it fails, 2 if the run proves nothing. */
  int status;
} dmrs_result;

/* The rest serves the generated headers. */

#define DMRS_NO_MEMBER ((size_t)-1)
#define DMRS_ITEMS_SHOWN 24

typedef enum { DMRS_BOOL, DMRS_INT32, DMRS_INT64, DMRS_REAL, DMRS_TEXT } dmrs_kind;

/* An output, by the offsets of its members. Pilots with the same `pair` share a gain; it is 0 for the rest. */
typedef struct {
  const char *name;
  dmrs_kind kind;
  size_t value, has, count, capacity;
  bool is_pointer;
  int pair;
  /* How far an item may be from the expected one. */
  double tolerance;
  /* Any value passes where the expected answer has none. */
  bool is_ignored_where_absent;
} dmrs_field;

/* An answer that passes. It is a rejection if it has a rule. */
typedef struct {
  const char *readings, *rule;
  const void *output;
} dmrs_answer;

typedef struct {
  const char *suite;
  const dmrs_field *fields;
  double tolerance;
  dmrs_options options;
  dmrs_result result;
  size_t by_other_reading;
  bool is_misused, is_partial, has_compared;
} dmrs_job;

/* One output of one answer, as a list. An absent one has no items. */
typedef struct {
  const void *items;
  size_t count;
  dmrs_kind kind;
  bool is_broken;
} dmrs_list;

static inline bool dmrs_has(const dmrs_field *field, const void *output) {
  return field->has == DMRS_NO_MEMBER || *(const bool *)((const char *)output + field->has);
}

static inline dmrs_list dmrs_list_of(const dmrs_field *field, const void *output) {
  const char *base = (const char *)output;
  dmrs_list list = {base + field->value, 1, field->kind, false};
  if (field->count != DMRS_NO_MEMBER) memcpy(&list.count, base + field->count, sizeof list.count);
  if (field->is_pointer) memcpy(&list.items, base + field->value, sizeof list.items);
  if (!dmrs_has(field, output)) list.count = 0;
  list.is_broken = list.count > field->capacity || (list.count > 0 && !list.items);
  return list;
}

static inline double dmrs_number(dmrs_list list, size_t at) {
  if (at >= list.count) return 0;
  if (list.kind == DMRS_BOOL) return ((const bool *)list.items)[at];
  if (list.kind == DMRS_INT32) return ((const int32_t *)list.items)[at];
  if (list.kind == DMRS_INT64) return (double)((const int64_t *)list.items)[at];
  return ((const double *)list.items)[at];
}

static inline const char *dmrs_text(dmrs_list list, size_t at) {
  const char *text = ((const char *const *)list.items)[at];
  return text ? text : "(NULL)";
}

/* How many items agree, from the first on. */
static inline size_t dmrs_agreeing_within(dmrs_list right, dmrs_list given, double tolerance) {
  size_t at = 0;
  for (; !given.is_broken && at < right.count && at < given.count; at++) {
    const double miss = right.kind == DMRS_TEXT ? 0 : dmrs_number(given, at) - dmrs_number(right, at);
    if (right.kind == DMRS_TEXT ? strcmp(dmrs_text(right, at), dmrs_text(given, at)) != 0
                                : !(miss >= -tolerance && miss <= tolerance))
      break;
  }
  return at;
}

/* How many items agree exactly, from the first on. */
static inline size_t dmrs_agreeing(dmrs_list right, dmrs_list given) {
  return dmrs_agreeing_within(right, given, 0);
}

static inline bool dmrs_is_listed(const char *names, const char *name) {
  for (size_t length; *(names += strspn(names, ", ")); names += length) {
    length = strcspn(names, ", ");
    if (length == strlen(name) && strncmp(names, name, length) == 0) return true;
  }
  return false;
}

static inline bool dmrs_is_compared(const dmrs_job *job, const dmrs_field *field) {
  return !job->options.fields || dmrs_is_listed(job->options.fields, field->name);
}

/* Newton's steps fall towards the root from above. */
static inline double dmrs_root(double square) {
  double root = square > 1 ? square : 1;
  for (double next; (next = (root + square / root) / 2) < root;) root = next;
  return root;
}

static inline double dmrs_energy(dmrs_list list) {
  double energy = 0;
  for (size_t at = 0; at < list.count; at++) energy += dmrs_number(list, at) * dmrs_number(list, at);
  return energy;
}

/* The first pilot that is wrong once one positive gain, the ratio of the RMS values, is taken out; or DMRS_NO_MEMBER. */
static inline size_t dmrs_wrong_pilot(const dmrs_job *job, int pair, const void *expected, const void *actual) {
  dmrs_list right[2], given[2];
  bool is_compared[2];
  size_t parts = 0, count = 0;
  double whole = 0, wanted = 0, got = 0;
  for (const dmrs_field *field = job->fields; field->name && parts < 2; field++) {
    if (field->pair != pair) continue;
    right[parts] = dmrs_list_of(field, expected);
    given[parts] = dmrs_list_of(field, actual);
    is_compared[parts] = dmrs_is_compared(job, field);
    count = right[parts].count;
    whole += dmrs_energy(right[parts]);
    if (is_compared[parts]) {
      if (given[parts].is_broken || given[parts].count != count) return 0;
      wanted += dmrs_energy(right[parts]);
      got += dmrs_energy(given[parts]);
    }
    parts++;
  }
  if (wanted > 0 && !(got / wanted > 0 && got / wanted <= DBL_MAX)) return 0;
  const double gain = wanted > 0 ? dmrs_root(got / wanted) : 1;
  for (size_t at = 0; at < count; at++) {
    const double mean_power = whole / (double)count;
    double power = 0, error = 0;
    for (size_t part = 0; part < parts; part++) {
      const double value = dmrs_number(right[part], at);
      const double miss = is_compared[part] ? dmrs_number(given[part], at) / gain - value : 0;
      power += value * value;
      error += miss * miss;
    }
    if (!(error <= job->tolerance * job->tolerance * (power > mean_power ? power : mean_power))) return at;
  }
  return DMRS_NO_MEMBER;
}

/* The first wrong item of an output, or DMRS_NO_MEMBER. */
static inline size_t dmrs_difference(const dmrs_job *job, const dmrs_field *field, const void *expected,
                                     const void *actual) {
  if (!dmrs_is_compared(job, field)) return DMRS_NO_MEMBER;
  if (field->is_ignored_where_absent && !dmrs_has(field, expected)) return DMRS_NO_MEMBER;
  if (field->pair) return dmrs_wrong_pilot(job, field->pair, expected, actual);
  const dmrs_list right = dmrs_list_of(field, expected), given = dmrs_list_of(field, actual);
  const size_t agreeing = dmrs_agreeing_within(right, given, field->tolerance);
  return agreeing == right.count && agreeing == given.count ? DMRS_NO_MEMBER : agreeing;
}

static inline bool dmrs_gives(const dmrs_job *job, const dmrs_answer *answer, dmrs_reply reply, const void *actual) {
  if (reply != (answer->rule ? DMRS_REJECTED : DMRS_OUTPUT)) return false;
  for (const dmrs_field *field = job->fields; !answer->rule && field->name; field++)
    if (dmrs_difference(job, field, answer->output, actual) != DMRS_NO_MEMBER) return false;
  return true;
}

/* A long list is shown from `first` on. */
static inline void dmrs_print_field(FILE *log, const dmrs_field *field, const void *output, size_t first) {
  const dmrs_list list = dmrs_list_of(field, output);
  const bool is_list = field->count != DMRS_NO_MEMBER;
  fprintf(log, " %s=", field->name);
  if (list.is_broken) {
    fprintf(log, "(%lu items, %s)", (unsigned long)list.count, list.items ? "more than any answer has" : "at NULL");
    return;
  }
  if (list.count <= DMRS_ITEMS_SHOWN || first >= list.count) first = 0;
  fputs(is_list ? "[" : list.count == 0 ? "(absent)" : "", log);
  if (first > 0) fprintf(log, "from item %lu: ", (unsigned long)first);
  for (size_t at = first; at < list.count && at < first + DMRS_ITEMS_SHOWN; at++) {
    if (at > first) fputc(' ', log);
    if (list.kind == DMRS_TEXT) fputs(dmrs_text(list, at), log);
    else if (list.kind == DMRS_BOOL) fputs(dmrs_number(list, at) > 0 ? "true" : "false", log);
    else fprintf(log, list.kind == DMRS_REAL ? "%g" : "%.0f", dmrs_number(list, at));
  }
  if (list.count > DMRS_ITEMS_SHOWN) fprintf(log, " ... %lu items", (unsigned long)list.count);
  if (is_list) fputc(']', log);
}

/* Where both `expected` and `actual` are there, only the outputs in which they differ. */
static inline void dmrs_print_output(const dmrs_job *job, const void *output, const void *expected, const void *actual) {
  for (const dmrs_field *field = job->fields; field->name; field++) {
    const size_t first = expected && actual ? dmrs_difference(job, field, expected, actual) : 0;
    if (first != DMRS_NO_MEMBER && dmrs_is_compared(job, field)) dmrs_print_field(job->options.log, field, output, first);
  }
}

static inline void dmrs_print_failure(const dmrs_job *job, const char *id, const char *citation,
                                      const dmrs_answer *answers, size_t count, dmrs_reply reply, const void *out) {
  FILE *log = job->options.log;
  const void *expected = answers->rule ? NULL : answers->output, *actual = reply == DMRS_OUTPUT ? out : NULL;
  fprintf(log, "FAIL %s\n", id);
  for (size_t k = 0; k < count; k++) {
    fputs(k == 0 ? "  expected " : "  or       ", log);
    if (answers[k].rule) fprintf(log, " rejected (%s)", answers[k].rule);
    else dmrs_print_output(job, answers[k].output, k == 0 ? expected : answers[k].output, actual);
    if (k > 0) fprintf(log, " (reading %s)", answers[k].readings);
    fputc('\n', log);
  }
  fputs("  actual   ", log);
  if (actual) dmrs_print_output(job, actual, expected, actual);
  else fputs(reply == DMRS_REJECTED ? " rejected" : reply == DMRS_UNSUPPORTED ? " unsupported" : " error", log);
  fprintf(log, "\n  see       %s\n", citation);
}

static inline dmrs_job dmrs_begin(const char *suite, const dmrs_field *fields, double tolerance,
                                  const dmrs_options *options) {
  dmrs_job job;
  memset(&job, 0, sizeof job);
  job.suite = suite;
  job.fields = fields;
  job.tolerance = tolerance;
  if (options) job.options = *options;
  if (!job.options.log) job.options.log = stdout;
  size_t known = 0, listed = 0;
  for (const dmrs_field *field = fields; field->name; field++) {
    if (dmrs_is_compared(&job, field)) known++;
    else job.is_partial = true;
  }
  for (const char *names = job.options.fields; names && *(names += strspn(names, ", ")); names += strcspn(names, ", "))
    listed++;
  job.is_misused = job.options.fields && (listed == 0 || listed != known);
  return job;
}

static inline bool dmrs_selects(const dmrs_job *job, bool is_invalid) {
  return !job->is_misused && job->options.only != (is_invalid ? DMRS_ONLY_VALID : DMRS_ONLY_INVALID);
}

/* `answers` are the vector's own, then its alternatives. */
static inline void dmrs_record(dmrs_job *job, const char *id, const char *citation, const dmrs_answer *answers,
                               size_t count, dmrs_reply reply, const void *out) {
  dmrs_counts *counts = answers->rule ? &job->result.invalid : &job->result.valid;
  counts->total++;
  if (reply == DMRS_UNSUPPORTED && !job->options.complete) {
    counts->unsupported++;
    return;
  }
  for (const dmrs_field *field = job->fields; !answers->rule && field->name; field++)
    if (dmrs_is_compared(job, field) && dmrs_list_of(field, answers->output).count > 0) job->has_compared = true;
  for (size_t k = 0; k < count; k++) {
    if (!dmrs_gives(job, &answers[k], reply, out)) continue;
    counts->passed++;
    if (k > 0) job->by_other_reading++;
    return;
  }
  if (reply == DMRS_OUTPUT || reply == DMRS_REJECTED || reply == DMRS_UNSUPPORTED) counts->failed++;
  else counts->errors++;
  dmrs_print_failure(job, id, citation, answers, count, reply, out);
}

static inline void dmrs_print_counts(FILE *log, const char *kind, dmrs_counts counts) {
  fprintf(log, "  %lu %s vectors: %lu passed, %lu failed, %lu errors, %lu unsupported\n", (unsigned long)counts.total,
          kind, (unsigned long)counts.passed, (unsigned long)counts.failed, (unsigned long)counts.errors,
          (unsigned long)counts.unsupported);
}

/* Why the run proves nothing, or NULL. */
static inline const char *dmrs_doubt(const dmrs_job *job) {
  const dmrs_counts valid = job->result.valid, invalid = job->result.invalid;
  if (job->is_misused) return "INCONCLUSIVE: options.fields must name outputs of this suite, each once";
  if (valid.total > valid.unsupported)
    return job->is_partial && !job->has_compared && valid.failed + valid.errors == 0
               ? "INCONCLUSIVE: options.fields left nothing to compare"
               : NULL;
  if (invalid.total == invalid.unsupported) return "INCONCLUSIVE: nothing was compared";
  return valid.total > 0 ? "INCONCLUSIVE: no valid vector was answered" : NULL;
}

static inline dmrs_result dmrs_end(dmrs_job *job) {
  const dmrs_counts valid = job->result.valid, invalid = job->result.invalid;
  const bool fails = valid.failed + valid.errors > 0 || (job->is_partial && job->options.complete && valid.total > 0);
  const bool fails_invalid = invalid.failed + invalid.errors > 0;
  const bool is_partial = job->is_partial || valid.unsupported + invalid.unsupported > 0;
  const char *doubt = dmrs_doubt(job);
  const char *verdict = fails ? "FAILS" : valid.total == 0 ? "NOT TESTED" : is_partial ? "PARTIAL" : "CONFORMS";
  FILE *log = job->options.log;
  fprintf(log, "%s: %s%s\n", job->suite, doubt ? doubt : verdict,
          fails_invalid && !fails && !doubt ? ", but FAILS on invalid inputs" : "");
  dmrs_print_counts(log, "valid", valid);
  dmrs_print_counts(log, "invalid", invalid);
  if (job->is_partial) fprintf(log, "  compared only: %s\n", job->options.fields);
  if (job->by_other_reading)
    fprintf(log, "  %lu passed by another reading of the text\n", (unsigned long)job->by_other_reading);
  job->result.status = doubt ? 2 : fails || fails_invalid;
  return job->result;
}

#endif
