package org.frp.lang.lower;

import org.eclipse.emf.ecore.EObject;
import org.frp.lang.problem.Problem;

/** An error that shows only once modules are expanded and types chosen. */
public final class LoweringError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  LoweringError(EObject at, String code, String message) {
    super(message, null, false, false);
    problem = Problem.error(at, code, message);
  }

  public Problem problem() {
    return problem;
  }
}
