package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The material of a random program: its types, constants and functions. */
final class Library {
  /** The C is defined for every argument. */
  private static final String FIXED =
      """
      type Either[a, b] = Left(a) | Right(b)
      data SEVEN = 7
      data LETTER = 'a'
      infixl 5 <+>
      func asInt(x : Int) : Int = x
      func asFloat(x : Float) : Float = x
      func asDouble(x : Double) : Double = x
      func same(x) = x
      func choose(c, a, b) = if c then a else b
      func swap(p) = p of (a, b) -> (b, a)
      func orElse(m, fallback) = m of Just(x) -> x, Nothing -> fallback
      func twice(x) = x + x
      func first(a) = a[0]
      func rotated(a) = [a[(i + 1) % length(a)] for i < length(a)]
      func swapped(a, i : Int, j : Int) = a[i := a[j]][j := a[i]]
      func <+> (a, b) = if a > b then a - b else b * a
      primfunc lowByte(n : Int) : Int = c{ (unsigned char)n }
      primfunc signedByte(n : Int) : Int = c{ (n & 127) - (n & 128) }
      primfunc mix(a : Int, b : Int) : Int = c{ (((unsigned)a * 31u + 7) ^ (unsigned)b >> 3) % 1021 }
      primfunc isOdd(n : Int) : Bool = c{ n & 1 }
      primfunc hasBit(n : Int) : Bool = c{ n & 4 }
      primfunc half(x : Float) : Float = c{ x > 0 ? x * 0.5f : -x }
      """;

  private final Dice dice;
  private final Dialect dialect;
  private final List<Sort> numbers = new ArrayList<>(List.of(Sort.INT));
  private final List<Sort> sized;
  private final List<Sort> arrays = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<Sort> composites = new ArrayList<>();
  private final List<Callable> functions = new ArrayList<>();
  private final StringBuilder text = new StringBuilder("material Lib\n");
  private Scope constants = Scope.EMPTY;

  record Callable(Sort.Form form, Sort result) {}

  /** A named field of a type with one constructor. */
  record Field(Sort owner, Term field) {}

  Library(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.dialect = dialect;
    numbers.addAll(
        dice.subset(
            dialect.hasDouble() ? List.of(Sort.FLOAT, Sort.DOUBLE) : List.of(Sort.FLOAT), 60));
    text.append(dialect.definitions()).append(FIXED);
    sized = dice.subset(Sort.SIZED, 25);
    sized.forEach(sort -> define("func as%s(x : %1$s) : %1$s = x\n".formatted(sort)));
    for (int count = dice.between(1, 5); count > 0; count--) {
      composites.add(composite());
    }
    if (arrays.isEmpty() && dice.percent(70)) {
      composites.add(array());
    }
  }

  /** Each may use those before it. */
  void defineValues(Expressions expressions) {
    for (int i = dice.below(3); i > 0; i--) {
      Term constant = new Term(dice.word("limit Kp NULL EOF") + "_" + i, sort());
      text.append(
          "data %s = %s\n"
              .formatted(constant.declare(), expressions.of(constant.sort(), constants, 2)));
      constants = constants.with(List.of(constant));
    }
    for (int i = dice.below(4); i > 0; i--) {
      Names names = new Names(dice);
      List<Term> parameters = dice.several(1, 3, () -> names.fresh(sort()));
      Sort result = dice.percent(40) ? Sort.INT : sort();
      String name = List.of("printf", "fun", "remove").get(i - 1);
      String body = expressions.of(result, constants.with(parameters), 3);
      if (dice.percent(45)) {
        body =
            "if %s then %s else %s"
                .formatted(
                    lengthy(expressions, parameters),
                    body,
                    expressions.of(result, constants.with(parameters), 1));
      }
      text.append(
          "func %s(%s) : %s = %s\n".formatted(name, Term.declareAll(parameters), result, body));
      functions.add(new Callable(new Sort.Form(name, Term.sorts(parameters)), result));
    }
  }

  /** A condition that makes its function too long to be written out at each call. */
  private String lengthy(Expressions expressions, List<Term> parameters) {
    String term = expressions.of(Sort.INT, constants.with(parameters), 1);
    // One that passes arrays has to be far longer.
    String padding =
        dice.percent(10)
            ? " + (%s)".formatted("0" + " + 0".repeat(25)).repeat(20)
            : " + 0".repeat(32);
    return "isOdd(" + term + padding + ")";
  }

  void define(String definition) {
    text.append(definition);
  }

  Dialect dialect() {
    return dialect;
  }

  Scope constants() {
    return constants;
  }

  List<Callable> functions(Sort result) {
    return functions.stream().filter(function -> function.result().equals(result)).toList();
  }

  List<Sort> numbers() {
    return numbers;
  }

  List<Sort> sized() {
    return sized;
  }

  List<Sort> arrays() {
    return arrays;
  }

  List<Field> fields() {
    return fields;
  }

  String text() {
    return text.toString();
  }

  Sort sort() {
    int roll = dice.below(100);
    if (roll < 30 && !composites.isEmpty()) {
      return dice.pick(composites);
    }
    if (roll >= 97) {
      return dice.pick(List.of(Sort.UNIT, Sort.CHAR));
    }
    if (roll >= 85 && !sized.isEmpty()) {
      return dice.pick(sized);
    }
    return roll < 50 ? Sort.BOOL : roll < 70 ? Sort.INT : dice.pick(numbers);
  }

  private Sort composite() {
    return switch (dice.below(9)) {
      case 7, 8 -> array();
      case 0, 1 -> Sort.tuple(dice.several(2, 3, this::sort));
      case 2 -> Sort.maybe(sort());
      case 3 -> either(sort(), sort());
      case 4 -> declare(dice.between(2, 5), 0, 0);
      case 5 -> declare(1, 1, 3);
      default -> declare(dice.between(2, 4), 0, 2);
    };
  }

  private Sort array() {
    Sort element = dice.percent(25) && !sized.isEmpty() ? dice.pick(sized) : sort();
    // Arrays within arrays are kept short, or their product would not fit a small chip.
    boolean nests = composites.contains(element);
    arrays.add(
        Sort.array(element, Integer.parseInt(dice.word(nests ? "1 2 2 3" : "1 2 3 4 4 5 8"))));
    return arrays.get(arrays.size() - 1);
  }

  private static Sort either(Sort left, Sort right) {
    return new Sort(
        "Either[" + left + ", " + right + "]",
        List.of(Sort.Form.of("Left", left), Sort.Form.of("Right", right)));
  }

  private Sort declare(int constructors, int leastFields, int mostFields) {
    String name = "Type" + composites.size();
    List<Sort.Form> forms = new ArrayList<>();
    for (int i = 0; i < constructors; i++) {
      String constructor = "" + (char) ('A' + i) + composites.size();
      forms.add(new Sort.Form(constructor, dice.several(leastFields, mostFields, this::sort)));
    }
    Sort sort = new Sort(name, forms);
    String alternatives =
        forms.stream().map(form -> declare(sort, form)).collect(Collectors.joining(" | "));
    text.append("type %s = %s\n".formatted(name, alternatives));
    return sort;
  }

  private String declare(Sort owner, Sort.Form form) {
    Names names = new Names(dice);
    List<String> declarations = new ArrayList<>();
    for (Sort sort : form.fields()) {
      Term field = names.fresh(sort);
      boolean isRecord = owner.forms().size() == 1;
      boolean isNamed = dice.percent(isRecord ? 80 : 40);
      if (isNamed && isRecord) {
        field = new Term(field.text() + "_of" + composites.size(), sort);
        fields.add(new Field(owner, field));
      }
      declarations.add(isNamed ? field.declare() : sort.spelling());
    }
    return form.apply(declarations);
  }
}
