# Finds the programs that some tests need. Each function prints nothing where there is none.

find_chromium() {
  local name
  for name in ${WEBDIM_CHROMIUM:+"$WEBDIM_CHROMIUM"} chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    command -v "$name" && break
    [ -z "${WEBDIM_CHROMIUM:-}" ] || break
  done
  return 0
}

find_postgres() {
  local initdb
  for initdb in ${WEBDIM_POSTGRES_BIN:+"$WEBDIM_POSTGRES_BIN/initdb"} /usr/lib/postgresql/*/bin/initdb /usr/pgsql-*/bin/initdb \
    /opt/homebrew/opt/postgresql*/bin/initdb "$(command -v initdb)"; do
    [ -x "$initdb" ] && dirname "$initdb" && break
    [ -z "${WEBDIM_POSTGRES_BIN:-}" ] || break
  done
  return 0
}

cache=${XDG_CACHE_HOME:-$HOME/.cache}/webdim-ci

find_slapd() {
  local slapd
  for slapd in ${WEBDIM_SLAPD:+"$WEBDIM_SLAPD"} "$cache/root/usr/sbin/slapd" /usr/sbin/slapd; do
    [ -x "$slapd" ] && echo "$slapd" && break
    [ -z "${WEBDIM_SLAPD:-}" ] || break
  done
  return 0
}

# oidc-provider needs Node.js 20.18 or later. Debian's may be older, but Playwright's NuGet package brings a new one.
find_node() {
  local node packages=${NUGET_PACKAGES:-$HOME/.nuget/packages}
  for node in ${WEBDIM_NODE:+"$WEBDIM_NODE"} node "$packages"/microsoft.playwright/*/.playwright/node/*/node; do
    "$node" -e 'process.exit(URL.parse ? 0 : 1)' 2> /dev/null && command -v "$node" && break
    [ -z "${WEBDIM_NODE:-}" ] || break
  done
  return 0
}

find_oidc_provider() {
  [ -z "$(find_node)" ] || ls -d tests/Peers/node_modules/oidc-provider 2> /dev/null || true
}

# A Python that has ezdxf, itself or from the user's cache.
find_ezdxf() {
  local python
  for python in ${WEBDIM_PYTHON:+"$WEBDIM_PYTHON"} /usr/bin/python3 "$cache/root/usr/bin/python3" python3; do
    "$python" -c 'import ezdxf' 2> /dev/null && command -v "$python" && break
    [ -z "${WEBDIM_PYTHON:-}" ] || break
  done
  return 0
}
