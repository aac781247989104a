# shellcheck shell=bash
# What the checks of the Linux and the Windows download share. Each defines `sonorule` and `compiled`, the folder of the user's packs.
set -euo pipefail
export LC_ALL=C.UTF-8
unset "${!SONORULE_@}" "${!XDG_@}" "${!DOTNET_@}"
# shellcheck disable=SC2034 # Each check reads it.
archives=$(realpath -m "$(dirname "$0")/../../artifacts/release")
away=$(mktemp -d)
opened=$away/opened

fail() { printf 'FAILED: %s\n' "$*" >&2; exit 1; }

needs() {
  for program; do
    command -v "$program" >/dev/null || fail "This check needs $program; see docs/install.md."
  done
}

# expect TEXT COMMAND...
expect() {
  local wanted=$1 output
  shift
  output=$("$@" 2>&1 </dev/null) || fail "$* ended with code $?: $output"
  grep -qF -- "$wanted" <<<"$output" || fail "Expected \"$wanted\" from $*, but got: $output"
  echo "ok: $wanted"
}

# soon WHAT COMMAND...: within a minute, the command succeeds.
soon() {
  local what=$1
  shift
  for _ in $(seq 240); do
    if "$@" >/dev/null 2>&1; then echo "ok: $what"; return; fi
    sleep 0.25
  done
  fail "$what"
}

not() { ! "$@"; }
pages() { [ "$(wc -l <"$opened")" -eq "$1" ]; }
fetch() { curl --silent --show-error --fail --noproxy '*' --max-time 120 "$@"; }
has_compiled() { compgen -G "$(compiled)/*.pack" >/dev/null; }

# It stands in for the browser, and notes each page.
make_browser() {
  : >"$opened"
  printf '#!/bin/sh\necho "$*" >>"%s"\n' "$opened" >"$1"
  chmod +x "$1"
}

# Run in a folder of the user's that holds the download's examples.
check_commands() {
  expect 'Usage:' sonorule
  expect 'Rw (C; Ctr) = 30 (-2; -3) dB' sonorule eval gb-t-50121 airborne examples/wall.csv
  expect ' 0 failed' sonorule test
  not has_compiled || fail 'A shipped pack was compiled, which should have come compiled.'

  # 53.6 dB over a background of 46.2 dB is corrected by 1 dB (HJ 706 table 1) to 53 dB, against 50 dB, or the rule's 47 dB.
  printf '测点,功能区类别,时段,测量值,背景值\r\n东厂界,2类,夜间,53.6,46.2\r\n' | iconv -f UTF-8 -t GBK >'厂界 噪声.csv'
  sonorule eval gb-12348@2008 boundary '厂界 噪声.csv' --out 结果.json </dev/null
  expect 东厂界 cat 结果.json
  expect '"emission": 53' cat 结果.json
  expect '"limit": 50' cat 结果.json

  cp examples/local/stricter-zone-2.yaml 地方规定.yaml
  expect '"limit": 47' sonorule eval 地方规定.yaml boundary '厂界 噪声.csv' --format json
  has_compiled || fail "The local rule was not kept in $(compiled)."

  sonorule eval 地方规定.yaml boundary '厂界 噪声.csv' --lang zh --out 报告.docx </dev/null
  expect 东厂界 unzip -p 报告.docx word/document.xml
  sonorule template gb-12348@2008 boundary --lang zh --out 空表.xlsx </dev/null
  expect 测量值 unzip -p 空表.xlsx 'xl/*'
  sonorule eval gb-12348@2008 boundary '厂界 噪声.csv' --lang zh --out 结果.xlsx </dev/null
  expect 东厂界 sonorule inspect gb-12348@2008 boundary 结果.xlsx
}

# check_server PAGE: a rule that arrives as text is compiled then and there.
check_server() {
  local rule='id: city\nedition: v1\nextends: gb-12348@2008\nreplace:\n  boundary_limit: { row: { zone: \"2\", period: night }, was: 50, value: 46, clause: article 1 }'
  local record='"measured": 53.6, "background": 46.2, "zone": "2", "period": "night"'
  expect '<title>' fetch "$1"
  expect '"limit": 46' fetch "$1api/evaluate" -H 'Content-Type: application/json' \
    -d "{ \"pack\": { \"yaml\": \"$rule\" }, \"procedure\": \"boundary\", \"set\": { $record } }"
}

# check_double_click: needs `double_click`, and `close_window`.
check_double_click() {
  local page
  double_click
  soon 'a double click opens the browser' pages 1
  page=$(head -1 "$opened")
  [[ $page == http://127.0.0.1:*/ ]] || fail "The browser was sent to $page."
  check_server "$page"

  double_click
  soon 'a second one opens it again' pages 2
  [ "$(tail -1 "$opened")" = "$page" ] || fail 'The second double click started another workbench.'
  soon 'and leaves one window' windows 1

  close_window
  soon 'closing the window stops Sonorule' not fetch "$page"
  soon 'and leaves none' windows 0
}

# check_error_stays WHAT: the double click must fail.
check_error_stays() {
  double_click
  soon "$1: a window opens" windows 1
  sleep 5
  windows 1 || fail "$1: the window closed before it could be read."
  xdotool mousemove --window "$(window)" 60 60 key Return
  soon "$1: Enter closes it" windows 0
}

window() { xdotool search --onlyvisible --name Sonorule; }
windows() { [ "$(window | wc -l)" -eq "$1" ]; }

# A screen of its own, whose end closes whatever a failed check leaves open.
start_screen() {
  Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 1024x640x24 3>"$away/display" 2>/dev/null &
  screen=$!
  soon 'a virtual screen' test -s "$away/display"
  DISPLAY=:$(cat "$away/display")
  export DISPLAY
  unset WAYLAND_DISPLAY
}

clean_up() {
  [ -z "${screen:-}" ] || kill "$screen"
  chmod -R u+w "$away"
  rm -rf "$away"
}
