package org.frp.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeName;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Wire;
import org.frp.lang.scoping.ModeSets;

/**
 * Completes the name of a mode or of a set of modes, where the usual placeholder would not parse.
 */
final class ModeCompletion {
  private static final int LONGEST_CONTEXT = 400;
  private static final Pattern IN_DEFINITION =
      before("\\bmodes\\s+\\w+\\s*=([\\w\\s<|]*[<|])?\\s*");

  /** What may stand before such a name, and the brackets that must follow it. */
  private record Place(Pattern before, String closing) {}

  private static final List<Place> PLACES =
      List.of(
          new Place(before("\\bwith\\b(#[^\\n]*+|[^{}=#])*\\w\\s*\\(\\s*"), ")"),
          new Place(before("\\bmode\\s+"), "()"),
          new Place(before("\\b(mode\\s+\\w+\\s*[=!<>]=?\\s*|modes\\s+)"), ""));

  private ModeCompletion() {}

  private static Pattern before(String pattern) {
    return Pattern.compile(pattern + "\\z", Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** For the word from {@code start} to {@code end}; empty if it is in no such place. */
  static Optional<List<Proposal>> at(Document document, int start, int end, String typed) {
    String head = document.text.substring(0, start);
    String context = head.substring(Math.max(0, start - LONGEST_CONTEXT));
    String rest = document.text.substring(end);
    if (IN_DEFINITION.matcher(context).find()) {
      return ask(document.probe(head + "Caret" + rest), start, typed);
    }
    return PLACES.stream()
        .filter(place -> place.before.matcher(context).find())
        .findFirst()
        .map(place -> place.closing)
        .map(
            closing ->
                closing.isEmpty() || rest.stripLeading().startsWith(closing.substring(0, 1))
                    ? ""
                    : closing)
        .flatMap(closing -> ask(document.probe(head + "Caret" + closing + rest), start, typed));
  }

  private static Optional<List<Proposal>> ask(Document probe, int start, String typed) {
    return probe.answer(
        () -> {
          Proposals found = new Proposals(probe, start, typed);
          boolean isName =
              probe.lexemes().stream().anyMatch(word -> word.offset() == start && word.isName());
          EObject element = isName ? probe.elementAt(start) : null;
          if (element instanceof ModeName) {
            found.addScope(
                element, FrpPackage.Literals.MODE_NAME__MODE, mode -> !isWired(element, mode));
          } else if (element instanceof Port) {
            found.addScope(element, FrpPackage.Literals.PORT__MODES, set -> true);
          } else if (element instanceof Mode) {
            found.add("usable", Kind.KEYWORD, "a device can be read or written in it", "usable ");
          } else {
            return Optional.empty();
          }
          return Optional.of(found.all());
        });
  }

  private static boolean isWired(EObject name, Named mode) {
    return name.eContainer().eContainer() instanceof Wire wire
        && wire.getModes().stream()
            .anyMatch(other -> ModeSets.named(other.getMode()).orElse(null) == mode);
  }
}
