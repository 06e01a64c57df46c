package org.frp.lang.problem;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;

/**
 * What a rule finds wrong with an element.
 *
 * @param feature the part of the element to mark, or null for its name
 * @param notes other places that have a part in it
 * @param data for quick fixes; {@link Codes} says what it holds for each code
 */
public record Problem(
    boolean isError,
    EObject element,
    EStructuralFeature feature,
    String code,
    String message,
    List<Note> notes,
    List<String> data) {
  /** Another place that has a part in a problem. */
  public record Note(EObject element, String message) {}

  public static Problem error(EObject element, String code, String message) {
    return new Problem(true, element, null, code, message, List.of(), List.of());
  }

  public static Problem warning(EObject element, String code, String message) {
    return new Problem(false, element, null, code, message, List.of(), List.of());
  }

  /** What to mark. */
  public Span span() {
    return feature == null ? Syntax.nameSpan(element) : Syntax.span(element, feature);
  }

  public Problem on(EStructuralFeature part) {
    return new Problem(isError, element, part, code, message, notes, data);
  }

  public Problem withNotes(List<Note> others) {
    return new Problem(isError, element, feature, code, message, others, data);
  }

  public Problem withData(List<String> details) {
    return new Problem(isError, element, feature, code, message, notes, details);
  }
}
