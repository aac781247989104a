# shellcheck shell=bash
# Each stops the script with a plain message if a tool is missing or too old. Call them from the repository's root.

needs_dotnet() {
  # This fails unless an SDK suits global.json.
  dotnet --version >/dev/null 2>&1 && return
  echo "The .NET 11 SDK is needed: install it, then run this again." >&2
  exit 1
}

needs_node() {
  local major
  major=$(node --print 'parseInt(process.versions.node)' 2>/dev/null) || major=0
  [ "$major" -ge 26 ] && command -v npm >/dev/null && return
  echo "Node.js 26 or later is needed, with npm: install it, then run this again." >&2
  exit 1
}
