# Prints the figures of benchmarks/code/run with their ratios, and with `judge` set fails if the examples miss an aim.
# A line holds a group, a program, and for each measure the generated and the direct figure, or two dashes.
BEGIN {
  measures = split("Instructions,RX flash,RX RAM,AVR cycles", title, ",")
  split("1.00 1.10 1.10 1.10", mean_aim)
  worst_aim = 1.25
  print "Each cell is generated / written directly = their ratio."
  row("Program", title)
}

function row(name, cells, m) {
  printf "%-16s", name
  for (m = 1; m <= measures; m++) printf " %24s", cells[m]
  print ""
}

function rounded(ratio) { return sprintf("%.2f", ratio) }

function at_least_one(figure) { return figure < 1 ? 1 : figure }

function check(what, ratio, aim) {
  if (rounded(ratio) + 0 > aim + 0) missed = missed sprintf("Missed: %s is %s, above %s\n", what, rounded(ratio), aim)
}

{
  examples += $1 == "example"
  for (m = 1; m <= measures; m++) {
    ours = $(2 * m + 1)
    theirs = $(2 * m + 2)
    cell[m] = "-"
    if (ours == "-") continue
    ratio = at_least_one(ours) / at_least_one(theirs)
    cell[m] = ours " / " theirs " = " rounded(ratio)
    if ($1 != "example") continue
    logs[m] += log(ratio)
    check(title[m] " of " $2, ratio, worst_aim)
    if (ratio > worst[m]) {
      worst[m] = ratio
      worst_cell[m] = $2 " " rounded(ratio)
    }
  }
  row($2, cell)
}

END {
  if (!judge) exit
  for (m = 1; m <= measures; m++) {
    if (m in logs) {
      mean[m] = rounded(exp(logs[m] / examples))
      check("the mean of " title[m], mean[m], mean_aim[m])
    }
  }
  print "\nOver the " examples " examples:"
  row("Geometric mean", mean)
  row("Aim", mean_aim)
  row("Worst", worst_cell)
  printf "%s", missed
  exit missed != ""
}
