package org.frp.lang.problem;

import org.eclipse.emf.ecore.EObject;

/**
 * Takes what a rule finds. A problem is shown on the element's name if it has one, else on all of
 * it.
 */
public interface Reporter {
  void report(Problem problem);

  default void error(EObject at, String code, String message) {
    report(Problem.error(at, code, message));
  }

  default void warning(EObject at, String code, String message) {
    report(Problem.warning(at, code, message));
  }
}
