# shellcheck shell=bash

# Installs those of the named Debian packages that are missing.
install_packages() {
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  # The example genomes lie under /usr/share/doc, which slim images tell dpkg to leave out.
  # A machine that is thrown away afterwards need not wait for its disk.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o 'Dpkg::Options::=--path-include=/usr/share/doc/*' ${CI:+-o Dpkg::Options::=--force-unsafe-io} \
    "${missing[@]}" >&2
}
