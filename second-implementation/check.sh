#!/bin/sh
# Runs the adapter (./adapter, or the absolute path given) on cases.txt, whose lines hold a suite, an input and the expected reply.
cd "$(dirname "$0")" || exit 2
replies=$(awk '{ printf "{\"id\":%d,\"suite\":\"%s\",\"input\":%s}\n", NR, $1, $2 }' cases.txt |
    "${1:-./adapter}") || exit 2
printf '%s\n' "$replies" | paste -d ' ' cases.txt - | awk '
    $4 != "{\"id\":" NR "," $3 "}" { print "line " NR ": got " $4; failed++ }
    END { print NR - failed " of " NR " cases pass"; exit failed > 0 }'
