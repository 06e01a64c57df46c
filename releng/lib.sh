# shellcheck shell=bash
# Builds things into .build/ when their sources have changed. The caller sets $root to the project's folder.
# A thing NAME has its sources in sources_of, a function build_NAME, and a stamp with the checksum of its sources.

built=${root:?}/.build
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Maven's -am does not follow features and manifests, so a build of the workbench names what it leaves out.
without_tests='!org.frp.lang.tests,!org.frp.lang.ui.tests,!releng/org.frp.site.tests'

# shellcheck source=releng/launchers/locale.sh
. "$root/releng/launchers/locale.sh"

say() { echo "${0##*/}: $*" >&2; }

fail() {
  say "$*"
  exit 1
}

# Runs find, with the given tests, over the sources of a thing.
sources_of() (
  local core=(pom.xml releng/{lib.sh,compiler.prefs,launchers,org.frp.target} org.frp.lang{,.sim,.board,.scheme,.tokio,.prove,.vm,.ide,.diagram}) paths
  case $1 in
    cli) paths=("${core[@]}" org.frp.lang.cli) ;;
    workbench) paths=("${core[@]}" org.frp.lang.ui docs examples releng/org.frp.{feature,platform.feature,product}) ;;
    tests) paths=("${core[@]}" org.frp.lang.{cli,sirius,tests}) ;;
    tools) paths=(releng/tools) ;;
    all) paths=(*) ;;
  esac
  cd "$root" && find "${paths[@]}" \
    \( -name '.*' -o -name target -o -name dist -o -name src-gen -o -name xtend-gen -o -path '*/model/generated' \) -prune \
    -o "${@:2}"
)

checksum_of() { sources_of "$1" -type f -exec cksum {} + | LC_ALL=C sort | cksum; }

# Goes by time stamps alone. A deleted file shows in the time of its folder.
is_fresh() {
  [[ -e $built/$1.stamp && -d $built/$1 && -z $(sources_of "$1" -newer "$built/$1.stamp" -print -quit) ]]
}

# Waits until no other build of this project runs. The lock is held until the calling shell ends.
lock() {
  if ! mkdir -p "$built" 2>/dev/null || [[ ! -w $built ]]; then
    fail "cannot build: $built is not writable"
  fi
  exec 9>>"$built/lock"
  if command -v flock >/dev/null; then
    flock -n 9 || { say "waiting for another build" && flock 9; }
  else
    perl -e 'open my $lock, ">&=", 9 or die $!; flock $lock, 2 or die $!'
  fi
}

# The stamp is taken before the build, so that an edit made meanwhile counts as a change.
begin_stamp() {
  touch "$built/began"
  checksum_of "$1" >"$built/$1.next"
  touch -r "$built/began" "$built/$1.next"
}

finish_stamp() { mv "$built/$1.next" "$built/$1.stamp"; }

ensure() {
  is_fresh "$1" || (
    lock
    begin_stamp "$1"
    if [[ ! -d $built/$1 ]] || ! cmp -s "$built/$1.next" "$built/$1.stamp"; then
      rm -f "$built/$1.stamp"
      "build_$1" </dev/null >&2 9>&-
    fi
    finish_stamp "$1"
  )
}

# Passes Maven's output on, and keeps one line of the terminal up to date with what it is doing.
show_progress() {
  local line fetched=0 module=starting doing='' now
  while IFS= read -r line; do
    printf '%s\n' "$line"
    case $line in
      *'Downloaded from '*) doing="fetched $((++fetched)) files" ;;
      *'] Building '*'['*/*']')
        module=${line#*Building }
        module="${line##* } ${module%% *}"
        ;;
      *'] --- '*)
        doing=${line#*--- }
        doing=${doing%%:*}
        ;;
      *) continue ;;
    esac
    now=$(printf '%d:%02d' $((SECONDS / 60)) $((SECONDS % 60)))
    printf '\r\033[K%.79s' "  $now  $module: $doing" >&2
  done
  printf '\r\033[K' >&2
}

# Runs Maven in the project's folder. It shows progress on a terminal, and its output only if it fails.
quiet_maven() {
  local log=$built/maven.log filter=cat
  [[ ! -t 2 || ${TERM-} == dumb ]] || filter=show_progress
  if ! (set -o pipefail && cd "$root" && ./mvnw -B "$@" 2>&1 | "$filter" >"$log"); then
    { grep -F '[ERROR]' "$log" || cat "$log"; } | tail -n 60 >&2
    fail "the build failed; its log is $log"
  fi
}

build_cli() {
  say "building the command line; that takes a minute, or several the first time (log: $built/maven.log)"
  quiet_maven clean package -pl org.frp.lang.cli -am
  collect_cli
}

# Takes the jar that Maven has built. Each file is replaced in one step, since frp may be running.
collect_cli() {
  local next=$built/cli.new file
  rm -rf "$next"
  mkdir -p "$next/lib" "$built/cli/lib"
  cp "$root"/releng/launchers/{frp,frp.cmd} "$next/"
  cp "$root/releng/launchers/locale.sh" "$root/org.frp.lang.cli/target/frp.jar" "$next/lib/"
  list_startup_classes "$next/lib"
  for file in lib/{frp.classes,frp.jar,locale.sh} frp frp.cmd; do
    mv "$next/$file" "$built/cli/$file"
  done
  rm -r "$next"
}

# Notes the classes that typical calls load. The launcher has the JVM keep them ready in an archive.
list_startup_classes() (
  cd "$1" || exit
  mkdir training
  cp "$root/releng/launchers/"Training*.mfrp training/
  local call
  for call in 'gen Training.mfrp -o c' 'run Training.mfrp --steps 3' 'test Training.mfrp' 'prove TrainingProof.mfrp --trace run.csv'; do
    # shellcheck disable=SC2086 # A call is a list of words.
    (cd training && "$java" -Xshare:off -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
      -XX:DumpLoadedClassList="${call%% *}.classes" -Djava.locale.providers=SPI \
      -jar ../frp.jar $call >/dev/null) || say "warning: 'frp $call' failed; frp may start slowly"
  done
  sed 's/ id: [0-9]*$//' training/*.classes | awk '!seen[$0]++' >frp.classes
)

build_workbench() {
  say "building the workbench; that takes two minutes (log: $built/maven.log)"
  quiet_maven clean package -pl "$without_tests,!org.frp.lang.cli,!releng/org.frp.site"
  collect_workbench
}

collect_workbench() {
  rm -rf "$built/workbench"
  local products=("$root"/releng/org.frp.product/target/products/org.frp.workbench/*/*/*)
  copy_product "${products[0]}" "$built/workbench"
  keep_own_solver "${products[0]}" "$built/workbench"
}

# Copies the product that Tycho has built for one system to a new folder, and adds its start script.
copy_product() {
  local product=$1
  [[ ! -d $product/Eclipse.app ]] || product+=/Eclipse.app/Contents/Eclipse
  cp -R "$product" "$2"
  case $1 in
    */win32/win32/*) cp "$root/releng/launchers/frp-workbench.cmd" "$2/" ;;
    *) cp "$root"/releng/launchers/{frp-workbench,locale.sh} "$2/" ;;
  esac
}

# Z3's plug-in has a library for every system. This takes a product that Tycho has built, and drops the others from its copy.
keep_own_solver() {
  local system=linux processor=${1##*/} library
  case $1 in
    */win32/win32/*) system=windows ;;
    */macosx/cocoa/*) system=osx ;;
  esac
  local own=$system/${processor/x86_64/amd64} libraries=("$2"/plugins/com.microsoft.z3_*/com/microsoft/z3)
  [[ -d ${libraries[0]}/$own ]] || say "warning: Z3 has no library for $own, so this workbench cannot prove"
  for library in "${libraries[0]}"/{linux,osx,windows}/*; do
    [[ $library == */$own ]] || rm -r "$library"
  done
}

build_tools() {
  say "fetching the linters and JUnit"
  rm -rf "$built/tools"
  quiet_maven -f releng/tools/pom.xml dependency:copy-dependencies \
    -Dmdep.stripVersion -DoutputDirectory="$built/tools"
}

# Sets $test_class_path. Tests are compiled without Maven, so a change in a test costs seconds.
ensure_tests() {
  test_class_path=$built/tests:$root/org.frp.lang.tests/src/test/resources:$built/cli/lib/frp.jar
  local library
  for library in junit-platform-console-standalone archunit slf4j-api slf4j-nop; do
    test_class_path+=:$built/tools/$library.jar
  done
  ensure cli
  ensure tools
  ensure tests
}

# With them goes the part of the Sirius plug-in that needs no workbench, since frp.jar lacks it.
build_tests() {
  say "compiling the tests"
  rm -rf "$built/tests"
  mkdir "$built/tests"
  (cd "$root" && find org.frp.lang.tests/src/test/java org.frp.lang.sirius/src/org/frp/lang/sirius/*.java -name '*.java' -exec \
    "${java}c" -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -proc:none -g -cp "$test_class_path" -d "$built/tests" {} +)
}
