package org.frp.lang.diagram.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.UserError;

/** Why an edit of a chart was not made. */
public final class Refusal extends UserError {
  private static final long serialVersionUID = 1L;

  private final transient Span place;
  private final boolean onlyAnError;

  Refusal(String reason) {
    this(reason, null, false);
  }

  private Refusal(String reason, Span place, boolean onlyAnError) {
    super(reason);
    this.place = place;
    this.onlyAnError = onlyAnError;
  }

  Refusal(String reason, EObject obstacle) {
    this(reason, Syntax.span(obstacle), false);
  }

  static Refusal newError(String message) {
    return new Refusal(message, null, true);
  }

  /** Whether {@link ChartEdits#despiteErrors} would make the edit. */
  public boolean isOnlyAnError() {
    return onlyAnError;
  }

  static Refusal tangled(StateDefinition state) {
    return new Refusal(
        "the switch: of "
            + state.getName()
            + " is too tangled to rewrite safely; edit it in the text",
        state.getSwitches().isEmpty() ? state : state.getSwitches().get(0));
  }

  /** The text that the user should look at, if the way on is to edit it. */
  public Optional<Span> place() {
    return Optional.ofNullable(place);
  }
}
