package org.frp.lang.tests.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.frp.lang.tests.tasks.Native;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program runs as released, and under sanitizers with a collection at every allocation. */
class MachineTest {
  private static final int HEAP = 64 << 10;

  private static Machine plain;
  private static Machine stressed;

  @BeforeAll
  static void prepare(@TempDir Path folder) {
    plain = new Machine(folder.resolve("plain"), "-O2");
    stressed =
        new Machine(
            folder.resolve("stressed"),
            Native.SANITIZERS + " -DFRP_SCHEME_STRESS -DFRP_SCHEME_PLAIN_SWITCH");
  }

  static List<Path> portablePrograms() {
    return Native.files(Native.resource("scheme/portable"), ".scm");
  }

  static List<Path> ownPrograms() {
    return Native.files(Native.resource("scheme/own"), ".scm");
  }

  @ParameterizedTest
  @MethodSource("portablePrograms")
  void printsWhatTinySchemePrints(Path program, @TempDir Path folder) {
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || Native.run(folder, "sh", "-c", "command -v tinyscheme").status() == 0,
        "install tinyscheme for this test");
    assertPrints(Native.run(folder, "tinyscheme", program).output(), program);
  }

  @ParameterizedTest
  @MethodSource("ownPrograms")
  void printsWhatIsExpected(Path program) throws IOException {
    Path expected = Path.of(program.toString().replaceFirst("\\.scm$", ".txt"));
    assertPrints(Files.readString(expected), program);
  }

  @Test
  void makesTenMillionTailCallsInAKilobyte() {
    String program =
        """
        (define (ping n) (if (= n 0) 'done (pong (- n 1) (list n n))))
        (define (pong n garbage) (cond ((odd? n) (or #f (ping n))) (else (when #t (apply pang n '())))))
        (define pang (let ((next (list ping))) (lambda arguments ((car next) (car arguments)))))
        (display (ping 10000000))
        """;
    assertEquals("done", plain.run(program, 1024).output());
  }

  @Test
  void marksDeepStructuresAndDeepCallsWithoutAStack() {
    String program =
        """
        (define (nest n) (if (= n 0) (begin (gc) '()) (vector (cons (nest (- n 1)) n))))
        (define deep (nest 1000000))
        (gc)
        (display (let walk ((x deep) (sum 0))
          (if (null? x) sum (walk (car (vector-ref x 0)) (+ sum (cdr (vector-ref x 0)))))))
        """;
    assertEquals("500000500000", plain.run(program, 100 << 20).output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (car 5)                                  | expected a pair, got 5
          (set-cdr! '() 1)                         | expected a pair, got ()
          (+ 1 'one)                               | expected an integer, got one
          (< (list 1) 2)                           | expected an integer, got a pair
          (vector-ref (vector 1) 1)                | no index 1 in a vector of length 1
          (vector-set! (vector 1) -1 0)            | no index -1 in a vector of length 1
          (vector-ref car 0)                       | expected a vector, got #<procedure>
          (make-vector -1 0)                       | expected a length, got -1
          (make-vector 1000000000 0)               | the heap is full
          (let f () (+ 1 (f)))                     | the heap is full
          (modulo 1 0)                             | division by zero
          (/ 1 2)                                  | there are only integers; use quotient for 1 / 2
          (* 4294967296 4294967296)                | integer overflow
          (quotient -9223372036854775808 -1)       | integer overflow
          (- -9223372036854775808 1)               | integer overflow
          ((car (list 1)))                         | expected a procedure, got 1
          ((car (list car)) 1 2)                   | too many arguments for a procedure that needs 1
          (map cons '(1))                          | too few arguments for a procedure that needs 2
          (length '(1 . 2))                        | expected a list, got a pair
          (apply + 1)                              | expected a list, got one that ends in 1
          (letrec ((a b) (b 1)) a)                 | a variable is used before its definition has run
          (error "no way from" 3 'north)           | no way from 3 north
          (digital-write 99 #t)                    | expected the number of a pin, got 99
          (sleep -1)                               | expected milliseconds, from 0 to 2^30 - 1, got -1
          """)
  void aFaultNamesItsLineAndCauseAndEndsOnlyItsThread(String expression, String cause) {
    String program = "(spawn (lambda () (display (iota 3))))\n" + expression + "\n(display 'no)";
    assertEquals(new Native(1, "(0 1 2)", "t.scm:2: " + cause + "\n"), stressed.run(program, 4096));
  }

  @Test
  void noWalkOverCircularDataGoesOnForEver() {
    List<String> walks =
        List.of(
            "(equal? (ring 2) (ring 3))",
            "(equal? (knot) (knot))",
            "(equal? (coil) (coil))",
            "(display (cons 0 (ring 5)))",
            "(write (knot))",
            "(display (coil))",
            "(memq 0 (ring 1))",
            "(member 0 (ring 7))",
            "(assq 0 (ring 2))",
            "(assoc 0 (ring 2))",
            "(last (ring 3))",
            "(reverse (ring 3))",
            "(append (ring 3) '())",
            "(apply list (ring 3))",
            "(map car (ring 3))",
            "(filter null? (ring 3))",
            "(fold eq? 0 (ring 3))");
    String program =
        """
        (define (ring n) (let ((l (make-list n '(1)))) (set-cdr! (last-pair l) l) l))
        (define (knot) (let ((l (list 1 2))) (set-car! (cdr l) l) l))
        (define (coil) (let ((v (vector 1 2))) (vector-set! v 1 (list v)) v))
        (define shared (list 1))
        (define (nest n) (do ((n n (- n 1)) (x shared (list x shared))) ((= n 0) x)))
        (if (not (and (equal? (nest 5000) (nest 5000)) (memq (car shared) (cons 1 (ring 2)))
                      (not (equal? (ring 1) (make-list 9 '(1))))))
            (error "finite walks end"))
        (display (nest 3))
        """;
    Native result =
        plain.run(
            program
                + String.join("", walks.stream().map("(spawn (lambda () %s))"::formatted).toList()),
            4 << 20);
    assertTrue(result.out().startsWith("((((1) (1)) (1)) (1))"), result.out());
    assertEquals(
        Collections.nCopies(
            walks.size(), "this data is circular, so the walk over it would never end"),
        result.err().lines().map(line -> line.split(": ")[1]).toList());
  }

  private static void assertPrints(String expected, Path program) {
    assertEquals(expected, plain.run(program, HEAP).output());
    assertEquals(expected, stressed.run(program, HEAP).output());
  }
}
