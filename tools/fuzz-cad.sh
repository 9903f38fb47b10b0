#!/usr/bin/env bash
# Fuzzes a CAD reader with SharpFuzz, as in: tools/fuzz-cad.sh dxf my-drawings/ 600
# It needs Debian's afl++, and a folder of small files to start from. Inputs that crash or hang are kept in the folder that it prints.
set -euo pipefail
format=${1:?Name the format: dxf or step}
samples=$(realpath "${2:?Name a folder of sample files}")
seconds=${3:-600}
cd "$(dirname "$0")/.."
work=$(mktemp -d)

dotnet build tools/fuzz-cad.cs --output "$work/bin" --verbosity quiet -p:RunAnalyzers=false
dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path "$work/tool"
DOTNET_ROLL_FORWARD=Major "$work/tool/sharpfuzz" "$work/bin/WebDim.Documents.dll" WebDim.Documents.Cad

echo "Findings go to $work/findings"
AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
  afl-fuzz -i "$samples" -o "$work/findings" -t 10000 -V "$seconds" -- "$(command -v dotnet)" "$work/bin/fuzz-cad.dll" "part.$format"
