# Gets what the tests need where it is missing: Chromium, PostgreSQL, slapd and ezdxf from Debian, and oidc-provider from npm.
. tests/tools.sh

# The headless shell draws no windows of its own, and so takes far less time than the whole browser.
chromium_packages=(chromium-headless-shell fonts-liberation)

# Unpacks the packages and whatever they lack into the user's cache. It needs no root, and runs none of their scripts.
extract_packages() {
  local package apt=(apt-get -qq -o Dir::State::Lists="$cache/lists" -o Dir::Cache="$cache/cache" -o Debug::NoLocking=1)
  mkdir -p "$cache/lists/partial" "$cache/cache/archives/partial" "$cache/root"
  "${apt[@]}" update
  "${apt[@]}" install -y --download-only --no-install-recommends "$@" || return
  for package in "$cache"/cache/archives/*.deb; do
    dpkg --extract "$package" "$cache/root"
  done
}

# Extracts the packages, and points the tests at the Chromium and the PostgreSQL among them.
unpack_packages() {
  extract_packages "$@"

  local home=$cache root=$cache/root libraries
  libraries=$(printf '%s:' "$root"/{,usr/}lib/*-linux-gnu* "$root"/usr/lib/*-linux-gnu*/pulseaudio)
  export LD_LIBRARY_PATH=$libraries${LD_LIBRARY_PATH:-/usr/lib}
  if [ -z "$(find_postgres)" ]; then
    WEBDIM_POSTGRES_BIN=$(echo "$root"/usr/lib/postgresql/*/bin)
    export WEBDIM_POSTGRES_BIN
  fi
  if [ -z "$(find_chromium)" ]; then
    echo "<fontconfig><include ignore_missing='yes'>/etc/fonts/fonts.conf</include><dir>$root/usr/share/fonts</dir><cachedir>$home/fonts</cachedir></fontconfig>" > "$home/fonts.conf"
    export WEBDIM_CHROMIUM=$root/usr/lib/chromium/chromium-headless-shell FONTCONFIG_FILE=$home/fonts.conf
  fi
}

install_packages() {
  local missing=() as_root=()
  [ -n "$(find_chromium)" ] || missing+=("${chromium_packages[@]}")
  [ -n "$(find_postgres)" ] || missing+=(postgresql)
  [ ${#missing[@]} -gt 0 ] || return 0

  echo "Installing ${missing[*]}"
  if [ "$(id -u)" -ne 0 ]; then
    if ! sudo --non-interactive true 2>/dev/null; then
      unpack_packages "${missing[@]}"
      return
    fi
    as_root=(sudo --non-interactive)
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" > /dev/null
}

# Debian's npm is plain JavaScript, so it runs from the cache on any Node.js.
run_npm() {
  local modules=$cache/root/usr/share/nodejs
  if command -v npm > /dev/null; then
    npm "$@"
  elif [ -d "$modules/npm" ] || { command -v apt-get > /dev/null && extract_packages npm; }; then
    NODE_PATH=$modules:/usr/share/nodejs "$(find_node)" "$modules/npm/bin/npm-cli.js" "$@"
  fi
}

# slapd is only unpacked, even for root: installing it would ask for a password, and start a directory of the system's.
# Call this after a restore, which may bring the Node.js.
install_peers() {
  if [ -z "${WEBDIM_SLAPD:-}$(find_slapd)" ] && command -v apt-get > /dev/null; then
    echo "Unpacking slapd into the user's cache"
    extract_packages slapd
  fi
  export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$cache/root/usr/lib/python3/dist-packages
  if [ -z "${WEBDIM_PYTHON:-}$(find_ezdxf)" ] && command -v apt-get > /dev/null; then
    echo "Unpacking ezdxf into the user's cache"
    extract_packages python3-ezdxf
  fi
  local slapd
  slapd=$(find_slapd)
  if [ "$slapd" = "$cache/root/usr/sbin/slapd" ]; then
    # WebDim needs the LDAP client library, which lies beside slapd if the system has none.
    LD_LIBRARY_PATH=$(printf '%s:' "$cache"/root/usr/lib/*-linux-gnu*)${LD_LIBRARY_PATH:-/usr/lib}
    export LD_LIBRARY_PATH
  fi
  if [ -n "$(find_node)" ] && ! [ tests/Peers/node_modules/.package-lock.json -nt tests/Peers/package-lock.json ]; then
    echo "Installing oidc-provider"
    (cd tests/Peers && run_npm ci --ignore-scripts --no-audit --no-fund --loglevel error)
  fi
}
