#!/usr/bin/env bash
# Builds everything, runs every test that this machine can, and ends with the line "N passed, N failed".
# To run only some: tests/run.sh --filter Chain
# For the inner loop: tests/run.sh --quick, which leaves out the analyzers, the browser, PostgreSQL and the slow tests.
# Chromium, PostgreSQL, slapd and Node.js are looked for in the usual places.
# WEBDIM_CHROMIUM, WEBDIM_POSTGRES_BIN, WEBDIM_SLAPD and WEBDIM_NODE name others.
# On Debian, a missing Chromium or slapd is unpacked into the user's cache. npm installs oidc-provider into tests/Peers.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
. .ci/packages.sh
export DOTNET_CLI_UI_LANGUAGE=en DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

# The tests start a hundred short-lived processes, which would spend much of their time optimising code that is about to end.
export DOTNET_TieredPGO=0 DOTNET_TC_CallCountThreshold=400

quick=
case "$#:${1:-}" in
  0:) filter= ;;
  1:--quick) filter=Category!=Slow quick=yes ;;
  2:--filter) filter=$2 ;;
  *) echo "Usage: tests/run.sh [--quick | --filter EXPRESSION]" >&2; exit 2 ;;
esac

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
if [ -z "$quick${WEBDIM_CHROMIUM:-}$(find_chromium)" ] && command -v apt-get > /dev/null; then
  echo "Unpacking Chromium into the user's cache"
  unpack_packages "${chromium_packages[@]}"
fi
chromium=$(find_chromium)
postgres=$(find_postgres)
[ -z "$quick" ] || postgres=
export WEBDIM_CHROMIUM=$chromium WEBDIM_POSTGRES_BIN=${postgres:-$results}

if ! dotnet build WebDim.sln --configuration Release --verbosity quiet ${quick:+-p:RunAnalyzers=false}; then
  echo "0 passed, 1 failed"
  exit 1
fi

[ -n "$quick" ] || install_peers
node=$(find_node)
python=$(find_ezdxf)
export WEBDIM_NODE=${node:-$results} WEBDIM_PYTHON=${python:-$results}

assembly() { echo "tests/WebDim.$1.Tests/bin/Release/net10.0/WebDim.$1.Tests.dll"; }

# Each of run and skip takes a name for the run, a project and a filter, and leaves a line of counts.
run() {
  local report="$results/$1.trx" status failed passed
  counter() { sed -n "s/.*<Counters\( [^>]*\)* $1=\"\([0-9]*\)\".*/\2/p" "$report" 2>/dev/null | grep . || echo 0; }
  dotnet test "$(assembly "$2")" ${3:+--filter "$3"} --logger "trx;LogFileName=$report" --results-directory "$results" \
    --blame-hang-timeout 10m --blame-hang-dump-type none > "$results/$1.log" 2>&1
  status=$?
  failed=$(counter failed)
  passed=$(counter passed)

  # A test host that crashed or hung reports no failed test.
  echo "$passed $((status != 0 && failed == 0 ? 1 : failed)) $(($(counter total) - passed - failed))" >> "$results/counts"
  echo "== $1"
  grep -vE '^(Test run for|A total of|VSTest version|Starting test|Results File|Data collector|$)' "$results/$1.log"
}

skip() {
  local count
  count=$(dotnet test "$(assembly "$2")" ${3:+--filter "$3"} --list-tests | grep -c '^    ')
  echo "0 0 $count" >> "$results/counts"
  echo "== $1: $count skipped"
}

[ -n "$chromium" ] && in_browser=run || in_browser=skip
[ -n "$postgres" ] && on_postgres=run || on_postgres=skip
[ -z "$quick" ] || in_browser=true on_postgres=true

# The browser tests go one at a time and wait a good deal, so the rest run beside them.
$in_browser Browser Browser "$filter" &
for project in Web Coursework Documents Domain; do
  run $project $project "$filter"
done
for project in Coursework Web; do
  WEBDIM_TEST_DATABASE=postgresql $on_postgres "$project on PostgreSQL" $project "Category=Database${filter:+&($filter)}"
done
wait

[ -n "$quick$chromium" ] || echo "Skipped the browser tests: there is no Chromium. Install it, or set WEBDIM_CHROMIUM."
[ -n "$quick$postgres" ] || echo "Skipped the PostgreSQL tests: there is no PostgreSQL server. Install it, or set WEBDIM_POSTGRES_BIN."
[ -n "$quick$(find_slapd)" ] || echo "Skipped the tests against a directory: there is no slapd. Install it, or set WEBDIM_SLAPD."
[ -n "$quick$(find_oidc_provider)" ] || echo "Skipped the tests against oidc-provider: it needs Node.js 20.18 or later, and npm."
[ -n "$quick$python" ] || echo "Skipped the tests against ezdxf: install it for Python 3, or set WEBDIM_PYTHON."
awk '{ passed += $1; failed += $2; skipped += $3 }
  END { if (skipped) print skipped " skipped"; printf "%d passed, %d failed\n", passed, failed; exit failed > 0 || passed == 0 }' "$results/counts"
