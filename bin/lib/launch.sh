# shellcheck shell=sh disable=SC2154
# Runs $program from the installation in $home: an unpacked archive, or a checkout, where it builds the jar first.

fail() {
  echo "$program: $1" >&2
  exit 1
}

is_stale() {
  [ ! -f "$jar" ] || [ ! -f "$state/built" ] ||
    [ -n "$(find "$home/pom.xml" "$home/src/main" "$home/templates" -newer "$state/built")" ]
}

# One launcher builds at a time. The lock is a link to its holder's process id, so a dead holder's is taken over.
build_jar() (
  command -v mvn >/dev/null || fail "Maven is needed to build patterndocs from a checkout, and mvn is not on PATH"
  mkdir -p "$state" 2>/dev/null
  [ -w "$state" ] || fail "cannot build patterndocs: $state is not writable"
  until ln -s "$$" "$state/lock" 2>/dev/null; do
    if kill -0 "$(readlink "$state/lock")" 2>/dev/null; then sleep 1; else rm -f "$state/lock"; fi
  done
  trap 'rm -f "$state/lock"' EXIT
  is_stale || exit 0
  echo "Building patterndocs, which is needed once after its sources change..." >&2
  rm -rf "$state/build" "$state"/*.jsa
  : >"$state/building"
  (cd "$home" && mvn --batch-mode --quiet -Dlauncher -P-checks package) </dev/null >"$state/build.log" 2>&1 || {
    cat "$state/build.log" >&2
    fail "the build failed; it needs JDK 17 or later"
  }
  mv "$state/build/patterndocs.jar" "$jar" && mv "$state/building" "$state/built"
)

# A class-data archive halves start-up. It fits one jar and one JDK, so it is named after both. Where it cannot be
# made, an empty file says so, and the program runs without it.
make_archive() {
  mkdir -p "$state" 2>/dev/null
  [ -w "$state" ] || return 0
  echo "Preparing patterndocs for this Java, which is needed once..." >&2
  partial=$archive.$$
  (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    PATTERNDOCS_CACHE=$partial.cache "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
      -XX:DumpLoadedClassList="$partial.list" -cp "$jar" io.patterndocs.cli.Rehearsal &&
      "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$partial.list" \
        -XX:SharedArchiveFile="$partial" -cp "$jar"
  ) </dev/null >/dev/null 2>&1 || {
    rm -f "$partial"
    : >"$partial"
  }
  mv -f "$partial" "$archive"
  rm -rf "$partial.list" "$partial.cache"
}

# Sets $java, $jar and the $archive that fits them, and makes what is missing.
prepare_jar() {
  if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=$(command -v java); fi
  [ -x "$java" ] || fail "Java 17 or later is needed: put java on PATH, or set JAVA_HOME"

  if [ -f "$home/lib/patterndocs.jar" ]; then
    jar=$home/lib/patterndocs.jar
    state=${PATTERNDOCS_CACHE:-${XDG_CACHE_HOME:-${HOME:-$home}/.cache}/patterndocs}
  else
    state=$home/target/launcher
    jar=$state/patterndocs.jar
    if is_stale; then build_jar || exit 1; fi
  fi

  archive=$state/classes-${#jar}
  while read -r inode _ _ _ _ size _; do archive=$archive-$inode-$size; done <<EOF
$(ls -nLi "$java" "$jar")
EOF
  archive=$archive.jsa
  [ -f "$archive" ] || make_archive
}

# On Linux, Java reads file names in the locale's encoding.
[ ! -d /proc/self ] || export LC_ALL=C.UTF-8

# A run of a second or two gains from compiling less, and from copying what survives a collection only once.
tuning="-XX:C1MaxInlineSize=15"
# Heap that is never touched costs nothing, and a first size this large spares a big site two full collections. A
# still bigger site needs fewer of them if the heap then grows in large steps.
heap="-Xms448m -Xmn48m -XX:+AlwaysTenure -XX:InitialSurvivorRatio=100 -XX:MinHeapFreeRatio=45"
[ "${1:-}" != serve ] || { tuning='' heap="-Xms320m -Xmn192m"; }
# The quick compiler would not inline these, and every parser calls them for each character.
for method in charAt length isLatin1 coder getChar checkIndex; do
  tuning="$tuning -XX:CompileCommand=inline,java.lang.String*::$method"
done
# On two cores, a second compiler thread only takes time from the work, and so does asking after each method whether to
# start one.
if [ -d /sys/devices/system/cpu/cpu0 ] && [ ! -d /sys/devices/system/cpu/cpu2 ]; then
  tuning="$tuning -XX:CICompilerCount=1 -XX:-UseDynamicNumberOfCompilerThreads"
fi

if [ -d "$home/runtime" ]; then
  # The standalone archive's runtime holds the program and its start-up archive.
  java=$home/runtime/bin/java
  set -- --enable-native-access=io.patterndocs -m io.patterndocs/io.patterndocs.cli.Main "$program" "$@"
else
  prepare_jar
  set -- -jar "$jar" "$program" "$@"
  [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" -Dpatterndocs.archive="$archive" "$@"
fi

# Java refuses two collectors, or a first heap size above the largest, so the user's choice replaces ours.
collector=-XX:+UseParallelGC
set -f
for option in ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${PATTERNDOCS_JAVA_OPTS:-}; do
  case $option in
    *-XX:+Use*GC | *-XX:+Use*GC[\"\'] | @* | *-XX:VMOptionsFile=* | *-XX:Flags=*) collector='' heap='' ;;
    *-Xm[xsn]* | *HeapSize=* | *NewSize=* | *HeapFreeRatio=* | *RAM*) heap='' ;;
  esac
done

terminal=false
[ ! -t 2 ] || terminal=true

# The optimising compiler costs more than it saves, in the preview too. Relocating the archive and faulting in small
# pages would each add a tenth to a run, and generating reflection accessors a twentieth.
# shellcheck disable=SC2086
exec "$java" -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions \
  -XX:TieredStopAtLevel=1 -XX:CompileCommand=quiet -XX:ArchiveRelocationMode=0 -XX:+UseTransparentHugePages \
  -Dsun.reflect.inflationThreshold=1500 -Dpatterndocs.terminal=$terminal -XX:-UsePerfData \
  $collector $heap $tuning ${PATTERNDOCS_JAVA_OPTS:-} "$@"
