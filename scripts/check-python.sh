#!/usr/bin/env bash
# Runs ruff on each Python file that version 1.1.0 does not have, and mypy on those of them that are not tests.
# The older files have no type annotations, and are not checked. The clone needs its history.
set -euo pipefail
cd "$(dirname "$0")/.."

older=$(git ls-tree -r --name-only 3017e25e73a2)
files=()
while IFS= read -r -d '' file; do
  if [[ -f $file ]] && ! grep -qxF "$file" <<<"$older"; then files+=("$file"); fi
done < <(git ls-files -z --cached --others --exclude-standard '*.py')
if ((${#files[@]} == 0)); then
  echo 'No Python file is newer than version 1.1.0.'
  exit 0
fi

# Debian 12 has no ruff.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/dmrs-conformance
PATH=$PATH:$cache/python-tools/bin
if ! command -v ruff >/dev/null || ! command -v mypy >/dev/null; then
  if ! command -v micromamba >/dev/null; then
    echo 'error: expected ruff and mypy on PATH, or micromamba to install them from conda-forge' >&2
    exit 2
  fi
  micromamba create --yes --quiet --prefix "$cache/python-tools" --override-channels --channel conda-forge ruff mypy
fi

status=0
echo "ruff: ${files[*]}"
ruff check --no-cache "${files[@]}" || status=1
# One file at a time, since files in different folders may have the same name.
for file in "${files[@]}"; do
  [[ $file == test/* ]] && continue
  echo "mypy: $file"
  mypy --cache-dir "$cache/mypy" --python-executable "$(command -v python3)" "$file" || status=1
done
exit "$status"
