# Starts Java for ./newvr and bin/newvr. They set $jar, $lib (this folder) and $cache, and call
# find_java and then launch.
# shellcheck shell=sh disable=SC2154
# shellcheck disable=SC3013 # Every sh in use has -nt and -ef, and POSIX has had them since 2024.

fail() {
  echo "newvr: $1" >&2
  exit 1
}

# Sets $java. Asking "command -v" would cost a fork.
find_java() {
  folders=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH:
  while [ -n "$folders" ]; do
    java=${folders%%:*}/java
    [ -f "$java" ] && [ -x "$java" ] && return
    folders=${folders#*:}
  done
  fail "There is no java on PATH or in JAVA_HOME. Install Java 17 or later."
}

same_age() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# A class-data archive suits one JVM and one jar in one place.
archive_is_current() {
  same_age "$java" "$cache/java.age" && same_age "$jar" "$cache/jar.age" &&
    same_age "$lib/jvm.options" "$cache/options.age" && [ "$jar" -ef "$cache/jar.link" ]
}

# Records the classes that typical commands load, ready to be mapped into memory. If that fails,
# newvr only starts more slowly, so it is not tried again until something changes. Only under
# G1 does Java 17 add ready-made objects, such as its graph of modules.
make_archive() (
  mkdir -p "$cache" && draft=$(mktemp -d "$cache/draft.XXXXXX") || exit
  trap 'rm -rf "$draft"' EXIT
  trap 'exit 1' HUP INT TERM
  if ! { "$java" "@$lib/jvm.options" -XX:DumpLoadedClassList="$draft/list" -cp "$jar" \
    org.newvr.cli.Rehearsal "$draft" &&
    "$java" "@$lib/jvm.options" -XX:-UseSerialGC -XX:-UseParallelGC -XX:+UseG1GC \
      -Xshare:dump -XX:SharedClassListFile="$draft/list" \
      -XX:SharedArchiveFile="$draft/classes.jsa" -cp "$jar" &&
    mv -f "$draft/classes.jsa" "$cache/classes.jsa"; }; then
    rm -f "$cache/classes.jsa"
  fi
  touch -r "$java" "$cache/java.age"
  touch -r "$jar" "$cache/jar.age"
  touch -r "$lib/jvm.options" "$cache/options.age"
  ln -sf "$jar" "$cache/jar.link"
) </dev/null >/dev/null 2>&1

launch() {
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

  terminals=
  [ -t 1 ] && terminals=1
  [ -t 2 ] && terminals=${terminals}2
  set -f
  # shellcheck disable=SC2086 # The user's options are split into words on purpose.
  set -- $NEWVR_JAVA_OPTS -Dnewvr.terminals=$terminals -cp "$jar" org.newvr.cli.Main "$@"
  # Java would take the home folder from the system's records, which the shell need not follow.
  [ -n "$HOME" ] && set -- -Duser.home="$HOME" "$@"

  # Java refuses to start with two collectors, so ours gives way to the user's.
  case "$NEWVR_JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS" in
    *-XX:+Use*GC*) set -- -XX:-UseSerialGC -XX:-UseParallelGC -XX:-UseG1GC "$@" ;;
  esac
  if { archive_is_current || make_archive; } && [ -f "$cache/classes.jsa" ]; then
    set -- -XX:SharedArchiveFile="$cache/classes.jsa" "$@"
  fi
  exec "$java" "@$lib/jvm.options" "$@"
}
