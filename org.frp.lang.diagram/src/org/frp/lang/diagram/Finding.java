package org.frp.lang.diagram;

import java.util.List;
import org.frp.lang.util.Words;

/** An error or a warning at a part of a chart. */
public record Finding(boolean isError, String code, String message) {
  public static List<String> errors(List<Finding> findings) {
    return findings.stream().filter(Finding::isError).map(Finding::message).toList();
  }

  /** A short line, such as {@code ! 2 errors}. A lone warning is named by its code. */
  public static String summary(List<Finding> findings) {
    int errors = errors(findings).size();
    if (errors > 0) {
      return "! " + Words.count(errors, "error");
    }
    return "! "
        + (findings.size() == 1
            ? findings.get(0).code().replace('-', ' ')
            : Words.count(findings.size(), "warning"));
  }

  /** As a tooltip says it. */
  public String line() {
    return (isError ? "error: " : "warning: ") + message;
  }
}
