#!/bin/bash
# Installs the last commit as users do, outside the checkout, and lints the shipped node with each install.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone --quiet "$project" "$scratch/clone"
cp -R "$project/fixtures/shop" "$scratch/shop"

lints_with() {
  (cd "$scratch/shop" && "${@:2}" conf/ --max-warnings 0 > /dev/null)
  echo "ok: $1"
}

tarball=$(cd "$scratch/clone" && npm pack --loglevel=error)
npm install --global --prefix "$scratch/packed" --loglevel=error "$scratch/clone/$tarball" > /dev/null
lints_with "installed from npm pack" "$scratch/packed/bin/tp1lint"

installed=$scratch/packed/lib/node_modules/tp1lint/dist
"$scratch/packed/bin/tp1lint" sheet "$scratch/shop" --output "$scratch/sheet.xlsx" > /dev/null
"$scratch/packed/bin/tp1lint" diff "$scratch/shop" "$project/fixtures/shop" > /dev/null
test -s "$installed/tp1lint.html" -a -s "$installed/tp1lint.vsix"
echo "ok: the tarball has the other commands, the page and the extension"

(cd "$scratch" && npm install --global --prefix "$scratch/git" --install-links --allow-git=root --loglevel=error "git+file://$scratch/clone" > /dev/null)
lints_with "installed from a git URL" "$scratch/git/bin/tp1lint"

cp "$scratch/clone/dist/tp1lint.cjs" "$scratch/"
lints_with "copied as a single file" node "$scratch/tp1lint.cjs"
