package org.frp.lang.sim.trace;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.util.UserError;

/** Reads the cells of one trace as spreadsheets write them, and refuses to guess at a number. */
final class CellReader {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean semicolons;
  private boolean seenDecimalComma;
  private boolean seenDecimalPoint;

  CellReader(char separator) {
    this.semicolons = separator == ';';
  }

  /** Without full-width forms, typographic signs and invisible padding. */
  static String plain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replaceAll("\\p{Cf}", "")
            .strip();
      }
    }
    return cell;
  }

  Value read(String cell, Type type) {
    if (!(type instanceof Type.Primitive number)) {
      return Value.parse(cell, type);
    }
    boolean isReal = number.representation().isReal();
    if (cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches()) {
      boolean settled = seenDecimalComma || semicolons && !seenDecimalPoint;
      requireUnambiguous(cell, isReal && settled);
      seenDecimalComma = true;
      return Value.parse(cell.replace(',', '.'), type);
    }
    if (cell.indexOf('.') >= 0) {
      requireUnambiguous(cell, isReal && !seenDecimalComma || !semicolons && !seenDecimalComma);
      seenDecimalPoint = true;
    }
    return Value.parse(cell, type);
  }

  private static void requireUnambiguous(String cell, boolean markIsDecimal) {
    if (!markIsDecimal && MAYBE_THOUSANDS.matcher(cell).matches()) {
      throw new UserError(
          "'%s' is ambiguous, as its mark may group thousands; write %s or %s0"
              .formatted(cell, cell.replaceAll("[.,]", ""), cell.replace(',', '.')));
    }
  }
}
