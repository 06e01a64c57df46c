package org.frp.lang.sim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;
import org.frp.lang.problem.Codes;

/**
 * A test command. Commands are comments to the parser, so a broken one never stops a build.
 *
 * @param offset of its {@code #@}
 */
record Command(int offset, String name, String arguments) {
  private static final Pattern FORM = Pattern.compile("\\s*:(\\S*)(.*)", Pattern.DOTALL);

  /**
   * A {@code #-} comment right below continues a command, and a bare {@code :} repeats the name
   * before.
   */
  static List<Command> readAll(String text) {
    List<Command> commands = new ArrayList<>();
    List<Lexeme> lexemes =
        Tokens.of(text).stream().filter(lexeme -> lexeme.kind() != Lexeme.Kind.WHITESPACE).toList();
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme first = lexemes.get(i);
      if (first.text().startsWith("#@")) {
        StringBuilder whole = new StringBuilder(first.text().substring(2));
        while (i + 1 < lexemes.size() && lexemes.get(i + 1).text().matches("#-(?!--).*")) {
          whole.append('\n').append(lexemes.get(++i).text().substring(2));
        }
        commands.add(
            parse(
                first.offset(),
                whole.toString(),
                commands.isEmpty() ? "" : commands.get(commands.size() - 1).name()));
      }
    }
    return commands;
  }

  static Command parse(int offset, String text, String nameBefore) {
    Matcher form = FORM.matcher(text.replace('\u3000', ' '));
    return !form.matches()
        ? new Command(offset, "", text)
        : new Command(
            offset, form.group(1).isEmpty() ? nameBefore : form.group(1), form.group(2).strip());
  }

  /** The arguments before and after the first {@code =>}. */
  Sides sides(String usage) {
    Lexeme arrow =
        Tokens.of(arguments).stream()
            .filter(lexeme -> lexeme.text().equals("=>"))
            .findFirst()
            .orElseThrow(() -> malformed(usage));
    return new Sides(
        arguments.substring(0, arrow.offset()).strip(), arguments.substring(arrow.end()).strip());
  }

  /** What stands on each side of {@code =>}. */
  record Sides(String left, String right) {}

  Failure malformed(String usage) {
    return new Failure(Codes.SYNTAX, "write it as :" + name + " " + usage);
  }

  @Override
  public String toString() {
    return (":" + name + " " + arguments).replaceAll("\\s+", " ").strip();
  }
}
