package org.frp.lang.validation;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.parser.Span;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.util.DeepStack;

/** Offers the rules to whatever validates through Xtext or EMF. */
public class FrpValidator extends AbstractFrpValidator {
  @Check
  public void checkProgram(SourceFile root) {
    ProgramFiles files = LoadedFile.of(root).program();
    if (files.userFiles().stream().anyMatch(file -> !file.syntaxErrors().isEmpty())) {
      return;
    }
    for (Problem problem : DeepStack.call(() -> Rules.check(new Analysis(files)))) {
      if (EcoreUtil.isAncestor(root, problem.element())) {
        Span span = problem.span();
        String[] data = problem.data().toArray(String[]::new);
        if (problem.isError()) {
          acceptError(
              problem.message(),
              problem.element(),
              span.offset(),
              span.length(),
              problem.code(),
              data);
        } else {
          acceptWarning(
              problem.message(),
              problem.element(),
              span.offset(),
              span.length(),
              problem.code(),
              data);
        }
      }
    }
  }
}
