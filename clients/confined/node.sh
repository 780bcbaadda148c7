# shellcheck shell=sh
# What the scripts do before Node starts, to be sourced. Once Node runs, parc fits itself to the limits.

# Node 20 to 24 start within these limits, so above them no time goes into trying. Sizes are in kilobytes.
AMPLE_ADDRESS_SPACE=$((1536 * 1024))
AMPLE_DATA=$((1024 * 1024))
# What parc needs beyond Node itself.
HEADROOM=$((128 * 1024))

# Ends as parc would, with the status $1, the exit code $2 and the message $3.
refuse() {
  printf '%% SZS status %s for unknown\n' "$1"
  printf 'parc: %s\n' "$3" >&2
  exit "$2"
}

# Whether there is a limit with the flag $1. It is left in `current`.
is_limited() {
  current=$(ulimit -S "$1" 2>/dev/null) && [ "$current" != unlimited ]
}

# Whether the limit with the flag $1 is less than $2.
is_below() {
  is_limited "$1" && [ "$current" -lt "$2" ]
}

# Whether Node starts with these flags, and leaves the headroom. The shell's report of an abort is dropped with Node's.
node_fits() {
  (
    ulimit -c 0
    for flag in -v -d; do
      is_limited $flag || continue
      [ "$current" -ge $((HEADROOM * 3 / 2)) ] && ulimit -S $flag $((current - HEADROOM)) || exit
    done
    node "$@" -e '' || exit
  ) </dev/null >/dev/null 2>&1
}

# Sets `node_flags` and the environment so that Node starts within the limits, or says why it cannot and exits.
prepare_node() {
  command -v node >/dev/null || refuse Error 3 'there is no `node` on the path.'
  node_flags=
  is_limited -v || is_limited -d || return 0
  # Each further arena of malloc would reserve 64 MB, and each further helper thread of V8 a stack.
  export MALLOC_ARENA_MAX=1
  node_flags=--v8-pool-size=1
  is_below -v $AMPLE_ADDRESS_SPACE || is_below -d $AMPLE_DATA || return 0
  node_fits $node_flags && return
  # Node reserves 512 MB for compiled code, and no flag makes that less than all or nothing.
  node_flags="$node_flags --jitless"
  limits="ulimit -v $(ulimit -S -v), ulimit -d $(ulimit -S -d)"
  node_fits $node_flags || refuse MemoryOut 1 "Node cannot start within the limit on address space ($limits). Raise it."
  echo "parc: Node's compiler does not fit the limit on address space ($limits), so the search is much slower." >&2
}
