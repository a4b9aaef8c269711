# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs what is missing, and is quick
# when nothing is. Tools go into one cache folder, which is put first on the PATH.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

readonly TOOLS=${WASM_TOOLS:-$HOME/.cache/wasm-tools}
readonly WASM=wasm32-unknown-unknown
# Later releases need a newer compiler than Debian's.
readonly TRUNK_VERSION=0.21.14
readonly BINARYEN_VERSION=132.0.0
export PATH="$TOOLS/bin:$PATH"

say() { printf '\n==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

# Usage: install_packages WHAT_IS_MISSING DEBIAN_PACKAGE...
install_packages() {
  local missing=$1
  shift
  is_debian || fail "Install $missing, then run this again. In Debian's packages, that is: $*"
  ((EUID == 0)) || has sudo || fail "As root, run: apt-get install $*"
  say "Installing system packages with apt-get, as root: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# Usage: compiles_to_wasm RUSTC
compiles_to_wasm() {
  local libraries
  libraries=$("$1" --print target-libdir --target $WASM 2>/dev/null) &&
    compgen -G "$libraries/libstd-*.rlib" >/dev/null
}

# Puts Debian's Rust first on the PATH without the rest of /usr/bin.
use_debian_rust() {
  mkdir -p "$TOOLS/debian-rust"
  ln -sf /usr/bin/{cargo,cargo-clippy,cargo-fmt,clippy-driver,rustc,rustdoc,rustfmt} \
    "$TOOLS/debian-rust"
  PATH="$TOOLS/debian-rust:$PATH"
}

# Debian packages a recent compiler, but its wasm32 standard library only for an old one.
install_debian_rust() {
  install_packages Rust rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  use_debian_rust
  local linkers libraries scratch
  linkers=$(dirname "$(rustc --print target-libdir)")/bin
  libraries=$(rustc --print target-libdir --target $WASM)
  say "Building the wasm32 standard library, to install in $libraries"
  scratch=$(mktemp -d)
  as_root mkdir -p "$linkers" "$libraries"
  as_root ln -sf /usr/lib/llvm-22/bin/lld "$linkers/rust-lld"
  (
    cd "$scratch" || exit
    cargo init --quiet --lib --vcs none --name empty
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --quiet --release --target $WASM --target-dir . -Zbuild-std=std,panic_abort,test
    rm $WASM/release/deps/libempty-*
    as_root install -m 644 $WASM/release/deps/*.{rlib,rmeta} "$libraries"
  )
  rm -rf "$scratch"
}

explain_missing_rust() {
  if has rustup; then
    fail "Rust's $WASM target is missing, and 'rustup target add $WASM' failed as shown above."
  elif has rustc; then
    fail "This Rust has no standard library for $WASM. Install your system's package of it, or use rustup."
  fi
  fail "Install Rust, with rustup, then run this again."
}

need_rust() {
  has cc || install_packages "a C compiler, which Rust links with" gcc libc6-dev
  if compiles_to_wasm rustc; then
    return
  elif compiles_to_wasm /usr/bin/rustc; then
    use_debian_rust
  elif ! { has rustup && rustup target add $WASM; }; then
    is_debian || explain_missing_rust
    say "rustup could not add $WASM, so Debian's Rust is used instead"
    install_debian_rust
  fi
}

need_node() {
  local is_recent='process.exit(import.meta.dirname ? 0 : 1)'
  has node || fail "Install Node.js 20.11 or later, then run this again."
  node --input-type=module --eval "$is_recent" || fail "Node.js is $(node --version). Install 20.11 or later."
  has npm || fail "Install npm, then run this again."
}

need_npm_packages() {
  need_node
  if ! cmp -s scripts/package-lock.json scripts/node_modules/.installed.json; then
    say "Installing the JavaScript tools"
    npm ci --silent --prefix scripts
    cp scripts/package-lock.json scripts/node_modules/.installed.json
  fi
}

# Usage: version_of PROGRAM. The first number that it prints for --version, or nothing.
version_of() {
  [[ $("$1" --version 2>/dev/null) =~ [0-9]+(\.[0-9]+)* ]] && echo "${BASH_REMATCH[0]}"
}

# Usage: install_crate CRATE VERSION [CARGO_OPTION...]
install_crate() {
  local crate=$1 version=$2
  shift 2
  say "Compiling $crate $version into $TOOLS; this takes a few minutes, once"
  # Unoptimised, these tools compile several times faster and still run in seconds.
  CARGO_PROFILE_DEV_DEBUG=0 \
    cargo install --quiet --debug --force --root "$TOOLS" --version "$version" "$@" "$crate" &&
    hash -r
}

# Its version must be exactly that of the crate.
need_wasm_bindgen() {
  local version
  version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | tail -n 1 | cut -d '"' -f 2)
  # Unlocked, as its lock file names a release of webpki-roots that some registries lack.
  [[ $(version_of wasm-bindgen) == "$version" ]] || install_crate wasm-bindgen-cli "$version"
}

# Any later patch of the same release will do, wherever on the PATH it is.
need_trunk() {
  local found
  if found=$(version_of trunk) && [[ ${found%.*} == "${TRUNK_VERSION%.*}" ]]; then
    ((${found##*.} < ${TRUNK_VERSION##*.})) || return 0
  fi
  install_crate trunk $TRUNK_VERSION --locked && return
  say "Trunk's locked dependencies did not compile, as happens with GCC 16. Trying newer ones"
  # The resolver then keeps to releases that this Rust can compile.
  CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS=fallback install_crate trunk $TRUNK_VERSION ||
    fail "Trunk did not compile. Put Trunk $TRUNK_VERSION on the PATH: see https://trunk-rs.github.io/trunk/"
}

need_wasm_opt() {
  [[ $(version_of wasm-opt) == "${BINARYEN_VERSION%%.*}" ]] && return
  need_node
  say "Installing wasm-opt $BINARYEN_VERSION into $TOOLS"
  npm install --silent --global --prefix "$TOOLS" binaryen@$BINARYEN_VERSION
  hash -r
}

need_build_tools() {
  need_rust
  need_wasm_bindgen
  need_trunk
  need_wasm_opt
  cargo fetch --quiet --locked
}

need_chromium() {
  [[ ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome ||
    install_packages "Chromium, or set CHROMIUM to its path" chromium fonts-dejavu-core
}

need_firefox() {
  [[ ${FIREFOX:-} ]] || has firefox-esr || has firefox ||
    install_packages "Firefox, or set FIREFOX to its path" firefox-esr
}

need_webkit() {
  [[ ${WEBKIT_DRIVER:-} ]] || has WebKitWebDriver ||
    install_packages "WebKitGTK's WebKitWebDriver, or set WEBKIT_DRIVER to its path" webkit2gtk-driver
  has xvfb-run || install_packages xvfb-run xvfb
  has xauth || install_packages xauth xauth
}

need_latex() {
  has pdflatex || install_packages pdflatex texlive-latex-base
}

need_python() {
  has python3 || install_packages "Python 3.11 or later" python3
  python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
    fail "This is $(python3 --version). Install Python 3.11 or later."
  python3 -c 'import ensurepip' 2>/dev/null || install_packages "Python's venv module" python3-venv
}

# Usage: need_python_packages FOLDER REQUIREMENTS. Puts that environment first on the PATH.
need_python_packages() {
  local folder=$1 requirements=$2
  if ! cmp -s "$requirements" "$folder/installed.txt"; then
    need_python
    say "Installing $requirements into $folder"
    python3 -m venv "$folder"
    "$folder/bin/pip" install --quiet --disable-pip-version-check --requirement "$requirements"
    cp "$requirements" "$folder/installed.txt"
  fi
  PATH="$folder/bin:$PATH"
}
