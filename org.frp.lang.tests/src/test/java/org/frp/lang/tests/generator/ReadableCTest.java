package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated C says what a person would write, in the program's words. */
class ReadableCTest {
  private static final Pattern BLEMISH =
      Pattern.compile(
          "\\b(test|value|argument|q|term|condition|unnamed)\\b|\\w_[2-9]\\b|frp_(add|subtract|multiply)"
              + "|\\{\\s+}|#undef [a-z]");

  @TempDir Path path;

  @ParameterizedTest
  @ValueSource(strings = {"blink/Blink", "logger/Logger", "watch/Watch", "traffic/Traffic"})
  void exampleHasNoMadeUpNamesAndNothingEmpty(String example) throws IOException {
    assertEquals(0, Cli.run("gen", Programs.example(example + ".mfrp"), "-o", path).status());
    String code = Files.readString(path.resolve(example.split("/")[1] + ".c"));
    assertEquals(List.of(), BLEMISH.matcher(code).results().map(MatchResult::group).toList(), code);
    List<String> includes = code.lines().filter(line -> line.startsWith("#include <")).toList();
    assertEquals(includes.stream().distinct().toList(), includes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          node y = a * 3600 + b * 60 + 1                # (int)(a * 3600u + b * 60u + 1)
          node y = a - (b - 40000)                      # (int)(a - (b - 40000u))
          node y = a * (if p then 40000 else b)         # a * (unsigned)(p ? 40000 : b)
          node y = a * b                                # ports->y = (int)((unsigned)a * b);
          node y = -a + b                               # (int)(0u - a + b)
          node y = (a - b) / 2                          # (int)((unsigned)a - b) / 2
          node y = -a / 2                               # frp_divide((int)(0u - a), 2)
          node y = (5 - a - 5) / 2                      # frp_divide(
          node y = a + -5                               # (int)(a - 5u)
          node y = toUInt8(a) + toUInt8(b)              # (uint8_t)((uint8_t)a + (uint8_t)b)
          node y = toInt32(a) * 1000                    # (int32_t)((uint32_t)(int32_t)a * 1000)
          node y = if !p then a else b                  # ? b : a
          node y = p || a > b                           # || a > b
          node y = intToChar(a) == 'x'                  # 'x'
          node y = intToFloat(a) - intToFloat(b)        # (float)a - (float)b
          node y = fold s = a for _ < 9 do s * 3        # s *= 3u;
          node y = fold s = a for _ < 9 do s ^ (s >> 1) # i < 9; i++
          node y = if a + b > 5 then a + b else 0       # const int a_plus_b =
          """)
  void expressionKeepsItsShape(String definition, String expected) throws IOException {
    String code = generate("module M in p : Bool, a : Int, b : Int out y\n" + definition);
    assertTrue(code.contains(expected), code);
  }

  @Test
  void machineIsASwitchOnItsStates() throws IOException {
    String code =
        generate(
            """
            switchmodule M with in level : Int out valve : (Int, Int) { out y : Int init Low
            state Low {
              node valve = (level, 1)
              node y = 1
              switch: if level > 9 then High else if level < 0 then Low else Retain }
            state High without valve { node y = 2 switch: if level < 5 then Low else Retain } }
            """);
    assertTrue(code.contains("case frp_M_state_High: default:"), code);
    assertTrue(code.contains("const int level = input_level();"), code);
    assertTrue(code.contains("output_valve(valve);"), code);
    assertFalse(code.contains("memset(&valve"), code);
  }

  @Test
  void conversionsDrawNoWarningButTheClientsStillDo() throws Exception {
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.generate("module M in a : Int out y node init[0] y = y@last * 3 + a");
    folder.write("client.c", "#include \"M.h\"\nunsigned f(int n) { return n; }\n");
    assertEquals("", folder.shell("gcc -Wconversion -Werror -c M.c"));
    assertEquals("1", folder.shell("gcc -Wconversion -c client.c 2>&1 | grep -c warning").strip());
  }

  private String generate(String program) throws IOException {
    return new GeneratedFolder(path).generate(program);
  }
}
