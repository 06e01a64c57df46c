# What Checkstyle asks of Java, as far as lines of Xtend show it, and that every method declares its type.
function complain(message) {
  printf "%s:%d: %s\n", FILENAME, FNR, message
  failed = 1
}

FNR == 501 { complain("the file is longer than 500 lines; split it") }
/TODO|FIXME/ { complain("unfinished work") }
/[ \t\r]$/ { complain("white space at the end of the line") }
/^import .*\*/ && !/^import static extension / { complain("import with a star") }

/^[ \t]*((public|protected|package|private|static|final|abstract) +)*(def|override) / {
  head = $0
  sub(/\(.*/, "", head)
  words = 0
  for (i = split(head, word); i > 0; i--) {
    words += word[i] !~ /^(def|override|dispatch|public|protected|package|private|static|final|abstract)$/
  }
  if (words < 2 && $0 ~ /\(/) complain("the method declares no return type")
}

END { exit failed }
