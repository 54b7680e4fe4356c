#!/bin/bash
# Tries both commit hooks in scratch repositories: pre-commit with the last commit, and the plain hook of the docs.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PRE_COMMIT_HOME="$scratch/pre-commit-home"
export GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.com GIT_COMMITTER_NAME=test GIT_COMMITTER_EMAIL=test@example.com

new_repository() {
  git init --quiet "$scratch/$1"
  cd "$scratch/$1"
  cp -R "$project/fixtures/shop/." .
  git add --all
  git commit --quiet --message start
}

# commit passes|RULE DESCRIPTION: commits what is staged, and expects it to pass or to be stopped by that rule.
commit() {
  local status=0
  git commit --message "$2" > "$scratch/log" 2>&1 || status=$?
  if [ "$1" = passes ] && [ $status = 0 ]; then :
  elif [ "$1" != passes ] && [ $status != 0 ] && grep --quiet --fixed-strings "[$1]" "$scratch/log"; then :
  else
    cat "$scratch/log"
    echo "FAILED: $hook: $2"
    exit 1
  fi
  git reset --quiet --hard
  echo "ok: $hook: $2"
}

try_commits() {
  echo 'set lck_limit_fordam=1024' >> conf/lck && git add --all
  commit passes "a good commit passes"

  echo 'set lck_limit_fortam=999999' >> conf/lck && git add --all
  commit out-of-range "a faulty commit is stopped"

  echo 'set lck_limit_fortam=999999' >> conf/lck && git add --all && git show HEAD:conf/lck > conf/lck
  commit out-of-range "what is staged counts, not the working tree"

  git rm --quiet conf/closing
  commit missing-file "deleting a server that usrconf names is stopped"

  echo 'set lck_limit_fortam=999999' >> conf/lck && git commit --quiet --all --no-verify --message "an old fault"
  echo 'Set up by the operations team.' > conf/README && git add --all
  commit passes "a README passes, even beside an old fault"

  printf '\0\1\2' > conf/_mu02 && git add --all
  commit passes "a binary passes, even beside an old fault"
}

hook=pre-commit
new_repository with-pre-commit
cat > .pre-commit-config.yaml <<YAML
repos:
  - repo: $project
    rev: $(git -C "$project" rev-parse HEAD)
    hooks:
      - id: tp1lint
YAML
git add --all && git commit --quiet --message "add the hook"
pre-commit install --install-hooks > "$scratch/log" 2>&1 || { cat "$scratch/log"; exit 1; }
try_commits

hook="plain hook"
new_repository with-plain-hook
mkdir -p "$scratch/bin" .git/hooks
ln -s "$project/dist/start.cjs" "$scratch/bin/tp1lint"
PATH="$scratch/bin:$PATH"
sed -n '/^#!\/bin\/sh$/,/^```$/p' "$project/docs/adopting.md" | grep -v '^```$' > .git/hooks/pre-commit
chmod +x .git/hooks/pre-commit
try_commits
