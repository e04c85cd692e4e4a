# What the release checks share. Sourcing it makes a folder $work that lasts as long as the script.
# shellcheck shell=bash

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "${0##*/}: $*" >&2
  exit 2
}

# maven FOLDER ARGUMENTS...: runs Maven there, and shows its output only if it fails.
maven() {
  local folder=$1
  shift
  if ! (cd "$folder" && mvn --batch-mode --no-transfer-progress "$@") >"$work/maven.log" 2>&1; then
    tail -n 60 "$work/maven.log" >&2
    fail "This failed in $folder: mvn $*"
  fi
}

# commit_copy FOLDER GIT_FOLDER: commits the files that git does not ignore, as they now are, to a
# new bare repository.
commit_copy() {
  git init --quiet --bare "$2"
  local git=(git -C "$1" --git-dir="$2" --work-tree=. -c core.safecrlf=false)
  "${git[@]}" add --all
  "${git[@]}" -c user.name=newvr -c user.email=newvr@example.invalid -c commit.gpgsign=false \
    commit --quiet --no-verify --message "Copy the working tree"
}
