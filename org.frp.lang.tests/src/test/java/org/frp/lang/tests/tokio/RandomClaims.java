package org.frp.lang.tests.tokio;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Makes temporal formulas at random, each as Tokio text and as its meaning. The meanings follow the
 * manual's tables, by recursion on intervals, and share nothing with the interpreter.
 */
final class RandomClaims {
  private final Random random;
  private final StringBuilder clauses = new StringBuilder();
  private int names;

  /** One instant of the module. */
  record Row(boolean push, boolean locked, boolean motor, int count) {}

  /** {@code kept} is the value of the variable K. */
  record Span(List<Row> run, int from, int to, int kept) {
    Row now() {
      return run.get(from);
    }

    Span part(int start, int end) {
      return new Span(run, start, end, kept);
    }

    Span at(int start) {
      return part(start, to);
    }
  }

  @FunctionalInterface
  interface Meaning {
    boolean holds(Span span);
  }

  record Claim(String text, Meaning meaning) {
    boolean holds(Span span) {
      return meaning.holds(span);
    }
  }

  /**
   * What a formula may use.
   *
   * @param hasKept the variable K has a value
   * @param maySayEmpty false in a chop's first part, which is empty only if it says so
   */
  private record Room(int depth, boolean hasKept, boolean maySayEmpty) {
    Room inner() {
      return new Room(depth - 1, hasKept, maySayEmpty);
    }

    Room firstPart() {
      return new Room(depth - 1, hasKept, false);
    }
  }

  RandomClaims(Random random) {
    this.random = random;
  }

  /** The predicates that the claims so far call. */
  String clauses() {
    return clauses.toString();
  }

  Claim claim(int depth) {
    return claim(new Room(depth, false, true));
  }

  private Claim claim(Room room) {
    if (room.depth == 0) {
      return random.nextBoolean() ? aboutValues(room) : aboutTime(room);
    }
    return switch (random.nextInt(7)) {
      case 0, 1 -> temporal(claim(room.inner()));
      case 2, 3 -> logical(claim(room.inner()), claim(room.inner()), claim(room.inner()));
      case 4 -> chop(room);
      case 5 -> loop(room);
      default -> call(room);
    };
  }

  private static Claim of(Meaning meaning, String pattern, Object... parts) {
    Object[] texts = parts.clone();
    for (int i = 0; i < texts.length; i++) {
      texts[i] = parts[i] instanceof Claim claim ? claim.text : parts[i];
    }
    return new Claim("(" + pattern.formatted(texts) + ")", meaning);
  }

  private Claim aboutValues(Room room) {
    int n = random.nextInt(3);
    return switch (random.nextInt(room.hasKept ? 11 : 7)) {
      case 0 -> of(s -> s.now().push, "*push");
      case 1 -> of(s -> !s.now().locked, "*locked = false");
      case 2 -> of(s -> s.now().motor, "*mode = 'Busy'");
      case 3 -> of(s -> s.now().count <= n, "*count =< %s", n);
      case 4 -> of(s -> s.now().count == n || s.now().count == 3, "member(*count, [%s, 3])", n);
      case 5 -> of(s -> s.now().count > n, "V%s = *count, V%1$s > %s", names++, n);
      case 6 -> of(s -> s.now().motor != s.now().push, "*motor \\= *push");
      case 7, 8 -> of(s -> s.now().count == s.kept, "*count = K");
      default -> of(s -> s.now().count == s.kept + 1, "K is *count - 1");
    };
  }

  private Claim aboutTime(Room room) {
    int n = random.nextInt(3);
    return switch (random.nextInt(room.maySayEmpty ? 8 : 7)) {
      case 0 -> of(s -> s.from < s.to, "more");
      case 1 -> of(s -> s.to - s.from == n + 1, "length(%s)", n + 1);
      case 2 -> of(s -> hasNext(s) && s.run.get(s.from + 1).count == n, "@ *count = %s", n);
      case 3 -> of(s -> hasNext(s) && s.run.get(s.from + 1).push, "@ *push \\= false");
      case 4 -> of(s -> s.from > 0 && s.run.get(s.from - 1).motor, "last(*motor) = true");
      case 5 -> of(s -> s.from == n, "time(%s)", n);
      case 6 -> of(s -> s.now().motor, "*motor");
      default -> of(s -> s.from == s.to, "empty");
    };
  }

  private static boolean hasNext(Span span) {
    return span.from + 1 < span.run.size();
  }

  private static boolean all(int from, int to, IntPredicate test) {
    return IntStream.rangeClosed(from, to).allMatch(test);
  }

  private static boolean some(int from, int to, IntPredicate test) {
    return IntStream.rangeClosed(from, to).anyMatch(test);
  }

  private Claim temporal(Claim p) {
    return switch (random.nextInt(6)) {
      case 0 -> of(s -> all(s.from, s.to, t -> p.holds(s.at(t))), "# %s", p);
      case 1 -> of(s -> some(s.from, s.to, t -> p.holds(s.at(t))), "<> %s", p);
      case 2 -> of(s -> all(s.from, s.to - 1, t -> p.holds(s.at(t))), "keep%s", p);
      case 3 -> of(s -> p.holds(s.at(s.to)), "fin%s", p);
      case 4 -> of(s -> s.from < s.to && p.holds(s.at(s.from + 1)), "@ %s", p);
      default -> of(s -> s.from == s.to || p.holds(s.at(s.from + 1)), "next(%s)", p);
    };
  }

  private Claim logical(Claim p, Claim q, Claim r) {
    Meaning choice = s -> p.holds(s) ? q.holds(s) : r.holds(s);
    return switch (random.nextInt(8)) {
      case 0 -> of(s -> p.holds(s) && q.holds(s), "%s, %s", p, q);
      case 1 -> of(s -> p.holds(s) || q.holds(s), "%s ; %s", p, q);
      case 2, 3 -> of(s -> !p.holds(s), "not %s", p);
      case 4 -> of(s -> !p.holds(s) || q.holds(s), "if %s then %s", p, q);
      case 5 -> of(choice, "if %s then %s else %s", p, q, r);
      case 6 -> of(choice, "%s -> %s ; %s", p, q, r);
      default -> of(s -> !p.holds(s) || q.holds(s), "forall(%s, %s)", p, q);
    };
  }

  private Claim chop(Room room) {
    Claim p = claim(room.firstPart());
    Claim q = claim(room.inner());
    int n = random.nextInt(3);
    return random.nextBoolean()
        ? of(s -> some(s.from + 1, s.to, t -> splits(s, t, p, q::holds)), "%s && %s", p, q)
        : of(
            s -> s.from + n <= s.to && splits(s, s.from + n, p, q::holds),
            "length(%s), %s && %s",
            n,
            p,
            q);
  }

  private static boolean splits(Span span, int time, Claim first, Meaning second) {
    return first.holds(span.part(span.from, time)) && second.holds(span.at(time));
  }

  private Claim loop(Room room) {
    Claim p = claim(room.inner());
    Claim q = claim(room.firstPart());
    return switch (random.nextInt(room.maySayEmpty ? 3 : 1)) {
      case 0 ->
          of(
              s ->
                  some(
                      s.from,
                      s.to,
                      end -> q.holds(s.at(end)) && all(s.from, end - 1, t -> p.holds(s.at(t)))),
              "until(%s, %s)",
              p,
              q);
      case 1 -> of(s -> all(s.from, s.to, t -> p.holds(s.at(t)) == (t == s.to)), "halt(%s)", p);
      default -> of(s -> repeats(s, p, q), "while %s do %s", p, q);
    };
  }

  private static boolean repeats(Span span, Claim condition, Claim body) {
    Meaning again = rest -> repeats(rest, condition, body);
    return condition.holds(span)
        ? some(span.from + 1, span.to, t -> splits(span, t, body, again))
        : span.from == span.to;
  }

  /** A predicate of the user's: with two clauses, with a cut, or keeping a value. */
  private Claim call(Room room) {
    String name = "p" + names++;
    if (random.nextInt(3) == 0) {
      Claim p = claim(new Room(room.depth - 1, true, room.maySayEmpty));
      clauses.append("%s :- K = *count, stable(K), %s.\n".formatted(name, p.text));
      return of(s -> p.holds(new Span(s.run, s.from, s.to, s.now().count)), name);
    }
    List<Claim> parts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      parts.add(claim(new Room(room.depth - 1, false, room.maySayEmpty)));
    }
    Claim guard = parts.get(0);
    Claim body = parts.get(1);
    Claim other = parts.get(2);
    boolean cuts = random.nextBoolean();
    clauses.append("%s :- %s, %s%s.\n".formatted(name, guard.text, cuts ? "!, " : "", body.text));
    clauses.append("%s :- %s.\n".formatted(name, other.text));
    return of(
        s -> guard.holds(s) ? body.holds(s) || !cuts && other.holds(s) : other.holds(s), name);
  }
}
