package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.diagram.Member;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Use;
import org.frp.lang.ide.Document;
import org.frp.lang.parser.Syntax;

/**
 * A port or a definition that a user typed, parsed alone so that it cannot break out of its place.
 *
 * @param heading as {@link Member#heading} gives it
 * @param text what follows that, as it goes into the file
 * @param names those that it defines
 * @param count above 1 for a list of ports
 */
record TypedMember(String heading, String text, EClass kind, List<String> names, int count) {
  private static final String PROBE = "switchmodule M\n";
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(node|newnode|tasknode|data|func|primfunc|type|primtype|infix[lr]?|resource|in|out"
              + "|shared|use|modes|virtual|every|board|init|state|always|assume|reachable)\\s++(?![=:\\[])");
  private static final Pattern DEVICE = Pattern.compile("(in|out)\\s+device\\s++(?=[^:(,])");
  private static final Pattern CONSTANT = Pattern.compile("\\p{Lu}[\\p{L}\\p{N}_]*\\s*[:=]");

  static TypedMember of(String typed) {
    if (typed.isBlank()) {
      throw new Refusal("nothing is typed; Escape leaves it as it is");
    }
    String text = spelled(typed.stripLeading()).strip();
    return parse(
        text,
        module -> {
          List<EObject> members = List.copyOf(module.eContents());
          if (!module.getStates().isEmpty()) {
            throw new Refusal("a state is added on the paper, with New State");
          }
          if (members.isEmpty()) {
            throw new Refusal("\"" + text + "\" is not complete");
          }
          EObject first = members.get(0);
          boolean listed = first instanceof Port || first instanceof Use;
          if (members.size() > 1
              && !(listed
                  && members.stream()
                      .allMatch(other -> Member.heading(other).equals(Member.heading(first))))) {
            throw new Refusal("one definition at a time");
          }
          String end =
              text.substring(Syntax.span(members.get(members.size() - 1)).end() - PROBE.length());
          if (end.contains("#")) {
            throw new Refusal("a comment at the end is written in the text");
          }
          boolean device = DEVICE.matcher(typed.strip()).lookingAt();
          return new TypedMember(
              Member.heading(first) + (device ? "device " : ""),
              text.substring(
                  Syntax.span(first).offset() - PROBE.length(), text.length() - end.length()),
              first.eClass(),
              members.stream()
                  .flatMap(member -> Member.defined(member).stream())
                  .map(Named::getName)
                  .toList(),
              members.size());
        });
  }

  /** As a member of a file would be written. Only its start differs from what was typed. */
  static String spelled(String typed) {
    Matcher device = DEVICE.matcher(typed);
    if (device.lookingAt()) {
      return device.group(1) + " " + typed.substring(device.end());
    }
    return KEYWORD.matcher(typed).lookingAt()
        ? typed
        : (CONSTANT.matcher(typed).lookingAt() ? "data " : Member.NODE) + typed;
  }

  /** Asks about some members, which start at {@link #start} of a module of their own. */
  static <T> T parse(String members, Function<SourceFile, T> question) {
    return new Document(Path.of("M.mfrp"), PROBE + members, path -> Optional.empty())
        .inspect(parsed -> question.apply(withoutSyntaxErrors(parsed)));
  }

  static int start() {
    return PROBE.length();
  }

  private static SourceFile withoutSyntaxErrors(Compilation parsed) {
    if (!parsed.files().top().syntaxErrors().isEmpty()) {
      Diagnostic error = parsed.diagnostics().get(0);
      throw new Refusal(error.message().replace("the end of the file", "nothing more"));
    }
    return parsed.root();
  }

  boolean isPort() {
    return kind == FrpPackage.Literals.PORT;
  }

  boolean isDefinition() {
    return FrpPackage.Literals.DEFINITION.isSuperTypeOf(kind);
  }

  boolean isDevice() {
    return heading.endsWith("device ");
  }
}
