#!/bin/sh
# Starts Sonorule and opens its workbench in the browser. The command itself is app/sonorule.
self=$(readlink -f "$0" 2>/dev/null) || self=$0

# A Linux file manager may give a script no window, and there would then be none to close.
if [ ! -t 1 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] && [ -z "${SONORULE_WINDOW:-}" ]; then
  export SONORULE_WINDOW=1
  for terminal in xdg-terminal-exec "x-terminal-emulator -e" "gnome-terminal --" "konsole -e" "xfce4-terminal -x" "xterm -e"; do
    # shellcheck disable=SC2086 # The program and its flag are two words.
    command -v "${terminal%% *}" >/dev/null && exec $terminal /bin/sh "$self"
  done
fi

[ -t 1 ] && printf '\033]0;Sonorule\007'
trap exit INT
command=$(dirname "$self")/app/sonorule
if [ -e "$command" ]; then
  "$command" serve --open && exit
else
  echo 'Sonorule cannot start: it needs the folder "app" beside it. Unpack the whole archive.'
  echo 'Sonorule 无法启动：它需要同一位置的“app”文件夹。请完整解压压缩包。'
fi

if [ -t 0 ]; then
  printf '\nPress Enter to close this window. 按回车键关闭本窗口。\n'
  read -r _
fi
exit 2
