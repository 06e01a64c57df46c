# shellcheck shell=bash
# In an ASCII locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
  US-ASCII) export LC_ALL=en_US.UTF-8 ;;
esac
