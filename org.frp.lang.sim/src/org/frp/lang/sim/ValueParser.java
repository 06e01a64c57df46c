package org.frp.lang.sim;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.UserError;
import org.frp.lang.util.Words;

/** Reads the text of a value whose type is known. */
final class ValueParser {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?0[xX]\\p{XDigit}+");
  private static final Pattern BINARY = Pattern.compile("[+-]?0[bB][01]+");
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_QUOTE = 40;

  private final String text;
  private int position;

  private ValueParser(String text) {
    this.text = text;
  }

  static Value parse(String text, Type type) {
    if (type instanceof Type.Primitive || type instanceof Type.Bool) {
      return scalar(text.strip(), type);
    }
    ValueParser parser = new ValueParser(text);
    Value value = parser.value(type);
    if (!text.substring(parser.position).isBlank()) {
      throw mismatch(text, type, "");
    }
    return value;
  }

  private Value array(Type.Array type) {
    List<Value> elements = new ArrayList<>();
    while (accept(elements.isEmpty() ? '[' : ',')) {
      elements.add(value(type.element()));
    }
    if (elements.isEmpty() || !accept(']')) {
      throw mismatch(text, type, "; write its elements between brackets, as in \"[1, 2]\"");
    }
    if (elements.size() != type.length()) {
      throw mismatch(text, type, "; it has " + Words.count(elements.size(), "element"));
    }
    return new Value.Array(type, List.copyOf(elements));
  }

  private boolean accept(char mark) {
    int start = position;
    boolean found = word().isEmpty() && position < text.length() && text.charAt(position) == mark;
    position = found ? position + 1 : start;
    return found;
  }

  private Value value(Type type) {
    if (type instanceof Type.Array array) {
      return array(array);
    }
    if (!(type instanceof Type.Data data)) {
      return scalar(word(), type);
    }
    String name = word();
    int constructor = name.isEmpty() ? unnamed(data) : constructor(name, data);
    List<Value> fields = new ArrayList<>();
    for (Type.Field field : data.constructors().get(constructor).fields()) {
      expect(fields.isEmpty() ? '(' : ',', data, constructor);
      fields.add(value(field.type()));
    }
    if (name.isEmpty() && fields.isEmpty()) {
      expect('(', data, constructor);
    }
    if (name.isEmpty() || !fields.isEmpty()) {
      expect(')', data, constructor);
    }
    return new Value.Data(data, constructor, List.copyOf(fields));
  }

  private String word() {
    int start = position;
    while (position < text.length() && "()[],".indexOf(text.charAt(position)) < 0) {
      boolean isCharacter = text.charAt(position) == '\'' && text.startsWith("'", position + 2);
      position += isCharacter ? 3 : 1;
    }
    return text.substring(start, position).strip();
  }

  private void expect(char mark, Type.Data type, int constructor) {
    if (!accept(mark)) {
      Type.Constructor wanted = type.constructors().get(constructor);
      List<Value> fields = wanted.fields().stream().map(f -> Value.zero(f.type())).toList();
      throw mismatch(text, type, "; write it like " + new Value.Data(type, constructor, fields));
    }
  }

  private int unnamed(Type.Data type) {
    return type.isTuple() || type.name().equals("Unit") ? 0 : constructor(text, type);
  }

  private int constructor(String name, Type.Data type) {
    int exact = type.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    List<String> names = type.constructors().stream().map(Type.Constructor::name).toList();
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return type.indexOf(alike.get(0));
    }
    if (type.isTuple()) {
      throw mismatch(text, type, "; write it like \"" + Value.zero(type) + "\"");
    }
    String advice =
        Spelling.nearest(name, names)
            .map(nearest -> "; did you mean " + nearest + "?")
            .orElse("; write one of " + String.join(", ", names));
    throw mismatch(name, type, advice);
  }

  private static Value scalar(String word, Type type) {
    if (!(type instanceof Type.Primitive number)) {
      return bool(word);
    }
    if (word.length() > LONGEST_NUMBER) {
      throw mismatch(word, type, "");
    }
    if (number.representation().isReal()) {
      return real(word, number);
    }
    if (number.representation().isInteger()) {
      return integer(word, number);
    }
    throw new UserError("only C knows the values of " + type + " (" + number.cType() + ")");
  }

  private static Value bool(String word) {
    if (word.equalsIgnoreCase("true") || word.equals("1")) {
      return Value.TRUE;
    }
    if (word.equalsIgnoreCase("false") || word.equals("0")) {
      return Value.FALSE;
    }
    throw mismatch(word, Type.BOOL, "; write True or False");
  }

  private static Value integer(String word, Type.Primitive type) {
    if (isShortInteger(word)) {
      long small = Long.parseLong(word);
      boolean signFits = small >= 0 || !Arithmetic.isUnsigned(type.representation());
      if (signFits && type.representation().wrap(small) == small) {
        return new Value.Int(small, type);
      }
    }
    BigInteger number = wholeNumber(word, type);
    Representation range = type.representation();

    if (!range.holds(number)) {
      throw new UserError(
          quote(word)
              + " does not fit "
              + type
              + ", which is from "
              + range.least()
              + " to "
              + range.most());
    }
    return new Value.Int(number.longValue(), type);
  }

  private static boolean isShortInteger(String word) {
    int first = word.startsWith("-") ? 1 : 0;
    for (int i = first; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return word.length() > first && word.length() <= 18;
  }

  private static BigInteger wholeNumber(String word, Type type) {
    if (HEXADECIMAL.matcher(word).matches()) {
      return new BigInteger(word.replaceFirst("0[xX]", ""), 16);
    }
    if (BINARY.matcher(word).matches()) {
      return new BigInteger(word.replaceFirst("0[bB]", ""), 2);
    }
    if (word.length() == 3 && word.charAt(0) == '\'' && word.charAt(2) == '\'') {
      return BigInteger.valueOf(word.charAt(1));
    }
    if (!DECIMAL.matcher(word).matches()) {
      throw mismatch(word, type, "; write a whole number");
    }
    BigDecimal number = new BigDecimal(word).stripTrailingZeros();
    if (number.scale() > 0) {
      throw mismatch(word, type, "; write a whole number");
    }
    return number.toBigInteger();
  }

  private static Value real(String word, Type.Primitive type) {
    if (DECIMAL.matcher(word).matches()) {
      boolean single = type.representation().bits() == Float.SIZE;
      double number = single ? Float.parseFloat(word) : Double.parseDouble(word);
      if (Double.isInfinite(number)) {
        throw new UserError(quote(word) + " is too large for " + type);
      }
      return new Value.Real(number, type);
    }
    double special =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "nan", "-nan" -> Double.NaN;
          case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
          case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
          default -> throw mismatch(word, type, "; write a number such as 2.5");
        };
    return new Value.Real(special, type);
  }

  private static UserError mismatch(String word, Type type, String advice) {
    return new UserError(quote(word) + " is not a value of type " + type + advice);
  }

  private static String quote(String word) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
