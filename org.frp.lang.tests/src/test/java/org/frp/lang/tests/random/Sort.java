package org.frp.lang.tests.random;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type of a random program, as it is spelled. A tuple's constructor has no name. */
record Sort(String spelling, List<Form> forms, Sort element, int length) {
  static final List<Sort> SIZED =
      Stream.of("Int8", "Int16", "Int32", "Int64", "UInt8", "UInt16", "UInt32", "UInt64")
          .map(name -> new Sort(name, List.of()))
          .toList();
  static final Sort INT = new Sort("Int", List.of());
  static final Sort FLOAT = new Sort("Float", List.of());
  static final Sort DOUBLE = new Sort("Double", List.of());
  static final Sort CHAR = new Sort("Char", List.of());
  static final Sort BOOL = new Sort("Bool", List.of(Form.of("False"), Form.of("True")));
  static final Sort UNIT = new Sort("Unit", List.of(Form.of("Unit")));

  Sort(String spelling, List<Form> forms) {
    this(spelling, forms, null, 0);
  }

  /** A constructor, a function or a state, with what it takes. */
  record Form(String name, List<Sort> fields) {
    static Form of(String name, Sort... fields) {
      return new Form(name, List.of(fields));
    }

    String apply(List<String> arguments) {
      return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
    }
  }

  static Sort tuple(List<Sort> elements) {
    String spelling =
        elements.stream().map(Sort::spelling).collect(Collectors.joining(", ", "(", ")"));
    return new Sort(spelling, List.of(new Form("", elements)));
  }

  static Sort array(Sort element, int length) {
    return new Sort("[" + element + "; " + length + "]", List.of(), element, length);
  }

  static Sort maybe(Sort content) {
    return new Sort(
        "Maybe[" + content + "]", List.of(Form.of("Just", content), Form.of("Nothing")));
  }

  static Sort future(Sort result) {
    return new Sort(
        "Future[" + result + "]",
        List.of(Form.of("Ready", result), Form.of("Pending"), Form.of("NotStarted")));
  }

  boolean isArray() {
    return element != null;
  }

  boolean isSized() {
    return SIZED.contains(this);
  }

  boolean isReal() {
    return equals(FLOAT) || equals(DOUBLE);
  }

  boolean isNumber() {
    return isReal() || equals(INT);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
