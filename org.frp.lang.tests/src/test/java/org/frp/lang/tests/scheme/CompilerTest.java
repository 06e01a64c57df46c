package org.frp.lang.tests.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (dispaly 1)                    | 1:2: error: dispaly is not defined; did you mean display? [undefined-name]
          (define (unused) nowhere)      | 1:18: error: nowhere is not defined [undefined-name]
          (set! nowhere 1)               | 1:7: error: nowhere is not defined [undefined-name]
          (define-syntax m (rules))      | 1:2: error: define-syntax is not in this subset of Scheme [undefined-name]
          (f 1) (define (f a b) a)       | 1:1: error: f takes 2 arguments, not 1 [arity]
          (car 1 2)                      | 1:1: error: car takes 1 argument, not 2 [arity]
          (map car)                      | 1:1: error: map takes at least 2 arguments, not 1 [arity]
          (make-vector 1 2 3)            | 1:1: error: make-vector takes 1 or 2 arguments, not 3 [arity]
          (let loop ((i 0)) (loop))      | 1:19: error: loop takes 1 argument, not 0 [arity]
          ((lambda () 1) 2)              | 1:1: error: this lambda takes 0 arguments, not 1 [arity]
          (1 2)                          | 1:2: error: this is no procedure; quote a list with ' [type-mismatch]
          (lambda (a a) a)               | 1:12: error: a is bound twice here [duplicate-name]
          (define (f) (g (h 1)           | 1:13: error: this ( is never closed [syntax]
          (list 1))                      | 1:9: error: this ) closes nothing [syntax]
          (list "a)                      | 1:7: error: this string is never closed [syntax]
          (list 1.5)                     | 1:7: error: 1.5 is no integer, and there are no other numbers [syntax]
          (list 9223372036854775808)     | 1:7: error: 9223372036854775808 is no integer of 64 bits [syntax]
          (if)                           | 1:1: error: write (if test then else) [syntax]
          (let ((a)) a)                  | 1:7: error: write (name value) here [syntax]
          (lambda () (define a 1))       | 1:1: error: this body must end with an expression [syntax]
          (list (define a 1))            | 1:7: error: define belongs at the top of the file or directly in a body [syntax]
          (cond (else 1) (#t 2))         | 1:16: error: no clause can follow else [syntax]
          """)
  void refusesWithLineAndColumn(String program, String headline) {
    assertEquals(List.of(headline), headlines(program));
  }

  @Test
  void reportsEveryErrorInOrderWithItsLine() {
    String place = folder.resolve("t.scm").toString();
    assertEquals(
        """
        %1$s:2:2: error: newline takes 0 arguments, not 1 [arity]
        \t(newline 1)
        \t^
        %1$s:3:7: error: xyzzy is not defined [undefined-name]
        (list xyzzy)
              ^\
        """
            .formatted(place),
        errors("; one\r\n\t(newline 1)\r\n(list xyzzy)"));
  }

  @Test
  void namesTheLimitThatAProgramPasses() {
    assertTrue(errors("(".repeat(100_000)).contains("nested more than 2000 deep"));
    assertTrue(errors("(max" + " 1".repeat(300) + ")").contains("255 arguments at most"));
    assertTrue(
        errors("'(" + " 1000".repeat(100_000) + ")").contains("the limit for each is 65535"));
  }

  private List<String> headlines(String program) {
    String prefix = folder.resolve("t.scm") + ":";
    return errors(program)
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  private String errors(String program) {
    Path file = folder.resolve("t.scm");
    AtomicFiles.write(file, program);
    return assertThrows(
            UserError.class, () -> new SchemeLanguage().standalone(file, OptionalInt.empty()))
        .getMessage();
  }
}
