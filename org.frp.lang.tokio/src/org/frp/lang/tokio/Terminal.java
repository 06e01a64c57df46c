package org.frp.lang.tokio;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.tokio.syntax.Lexer;
import org.frp.lang.tokio.syntax.Operators;
import org.frp.lang.tokio.syntax.Token;
import org.frp.lang.util.UserError;

/** The top level's input. What comes from a pipe is echoed, so the output reads as a session. */
final class Terminal {
  private static final String CONTROL_D = "\004";

  private final BufferedReader in;
  private final PrintWriter out;
  private final boolean interactive;
  private final Operators operators = new Operators();

  /** Read, but not yet used. */
  private String ahead = "";

  Terminal(BufferedReader in, PrintWriter out, boolean interactive) {
    this.in = in;
    this.out = out;
    this.interactive = interactive;
  }

  void print(String text) {
    out.print(text);
    if (interactive) {
      out.flush();
    }
  }

  /** The text up to a full stop; empty at the end of the input. */
  Optional<String> readQuery(String prompt) {
    Optional<String> query = readSentence(prompt);
    // A ';' for which no solution was waiting.
    while (query.isPresent() && query.get().equals(";")) {
      query = readSentence(prompt);
    }
    return query;
  }

  /** The text up to {@code end_of_file.}, Ctrl-D or the end of the input. */
  String readClauses(String firstPrompt, String prompt) {
    StringBuilder text = new StringBuilder();
    Optional<String> clause = readSentence(firstPrompt);
    while (clause.isPresent() && !clause.get().matches("end_of_file\\s*\\.|" + CONTROL_D)) {
      text.append(clause.get()).append('\n');
      clause = readSentence(prompt);
    }
    return text.toString();
  }

  private Optional<String> readSentence(String prompt) {
    print(interactive ? prompt : "");
    int end = endOfSentence();
    while (end < 0) {
      if (!readLine()) {
        end = firstToken().kind() == Token.Kind.END ? 0 : ahead.length();
      } else if ((end = endOfSentence()) < 0 && interactive) {
        print(ahead.isBlank() ? prompt : "|    ");
      }
    }
    String sentence = ahead.substring(0, end).strip();
    ahead = ahead.substring(end);
    if (end == 0) {
      print(interactive ? "\n" : "");
      return Optional.empty();
    }
    if (!interactive && !sentence.equals(";") && !sentence.equals(CONTROL_D)) {
      print(prompt + sentence + "\n");
    }
    return Optional.of(sentence);
  }

  private Token firstToken() {
    Lexer lexer = new Lexer(ahead, operators);
    Token token = lexer.next();
    while (token.kind() == Token.Kind.COMMENT) {
      token = lexer.next();
    }
    return token;
  }

  /** Or -1. A quote that is not closed ends it too, or no full stop on its line would. */
  private int endOfSentence() {
    Token first = firstToken();
    if (first.is(";") || ahead.startsWith(CONTROL_D, first.offset())) {
      return first.end();
    }
    Lexer lexer = new Lexer(ahead, operators);
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      boolean inOpenQuote = token.kind() == Token.Kind.ERROR && ahead.startsWith("\n", token.end());
      if (token.kind() == Token.Kind.STOP || inOpenQuote) {
        return token.end();
      }
    }
    return -1;
  }

  /** Whether the reply to a solution is {@code ;}. Other text is kept as the next query. */
  boolean wantsMore() {
    print(interactive ? " " : "");
    if (ahead.isBlank()) {
      readLine();
    }
    boolean more = ahead.strip().startsWith(";");
    if (more) {
      ahead = ahead.substring(ahead.indexOf(';') + 1);
    }
    print(interactive ? "" : more ? " ;\n" : "\n");
    return more;
  }

  private boolean readLine() {
    out.flush();
    try {
      StringBuilder line = new StringBuilder(ahead);
      for (int next = in.read(); next != '\n'; next = in.read()) {
        if (next < 0 && line.length() == ahead.length()) {
          return false;
        } else if (next < 0) {
          break;
        } else if (line.append((char) next).length() > TextFile.SIZE_LIMIT) {
          throw new UserError("standard input: a query is too long; is a full stop missing?");
        }
      }
      ahead = line + "\n";
      return true;
    } catch (IOException failure) {
      throw new UserError("standard input: cannot read: " + AtomicFiles.reason(failure), failure);
    }
  }
}
