/* Just enough JSON to read the harness's requests, in which every field name occurs once. No need to edit it. */
#ifndef WIRE_H
#define WIRE_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Where a field's value starts, or NULL if the field is absent. */
static inline const char *wire_find(const char *line, const char *name) {
  size_t length = strlen(name);
  for (const char *at = strchr(line, '"'); at; at = strchr(at + 1, '"')) {
    if (strncmp(at + 1, name, length) == 0 && strncmp(at + 1 + length, "\":", 2) == 0) {
      at += length + 3;
      return at + strspn(at, " ");
    }
  }
  return NULL;
}

static inline long wire_int(const char *line, const char *name, long if_absent) {
  const char *at = wire_find(line, name);
  return at ? strtol(at, NULL, 10) : if_absent;
}

static inline bool wire_bool(const char *line, const char *name) {
  const char *at = wire_find(line, name);
  return at && *at == 't';
}

/* Whether a string field has this value. */
static inline bool wire_is(const char *line, const char *name, const char *text) {
  const char *at = wire_find(line, name);
  return at && *at == '"' && strncmp(at + 1, text, strlen(text)) == 0 && at[strlen(text) + 1] == '"';
}

/* Reads a list of integers, and returns its length. */
static inline int wire_list(const char *line, const char *name, int *items, int capacity) {
  const char *at = wire_find(line, name);
  int count = 0;
  while (at && (*at == '[' || *at == ',') && count < capacity) {
    char *end;
    int item = (int)strtol(at + 1, &end, 10);
    if (end == at + 1) break;
    items[count++] = item;
    at = end;
  }
  return count;
}

/* Prints the request's id as it came: a number from `run`, a string from `requests`. */
static inline void wire_print_id(const char *line) {
  const char *at = wire_find(line, "id");
  printf("%.*s", at ? (int)strcspn(at, ",}") : 4, at ? at : "null");
}

static inline void wire_print_list(const int *items, int count) {
  putchar('[');
  for (int i = 0; i < count; i++) printf(i ? ",%d" : "%d", items[i]);
  putchar(']');
}

#endif
