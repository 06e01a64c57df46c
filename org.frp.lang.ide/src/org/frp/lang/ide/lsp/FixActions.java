package org.frp.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Fix;

/** Quick fixes as code actions, or as commands for a client that takes no edits in those. */
final class FixActions {
  /** Its one argument is the edit, which the server asks the client to apply. */
  static final String COMMAND = "frp.applyFix";

  private FixActions() {}

  static List<Either<Command, CodeAction>> of(
      CodeActionParams asked, Document document, Buffers buffers, Abilities client) {
    List<String> kinds = asked.getContext() == null ? null : asked.getContext().getOnly();
    if (kinds != null
        && !kinds.contains(CodeActionKind.QuickFix)
        && !kinds.contains(CodeActionKind.Empty)) {
      return List.of();
    }
    Positions positions = new Positions(document.text());
    int start = positions.offset(asked.getRange().getStart());
    int end = positions.offset(asked.getRange().getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Diagnostic found : document.diagnostics()) {
      if (found.offset() > end || start > found.offset() + found.length()) {
        continue;
      }
      for (Fix fix : document.fixes(found)) {
        var edit =
            new WorkspaceEdit(
                Map.of(asked.getTextDocument().getUri(), positions.edits(fix.edits())));
        if (client.takesEditsInActions()) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(Translation.diagnostic(found, positions, buffers)));
          action.setEdit(edit);
          actions.add(Either.forRight(action));
        } else {
          actions.add(Either.forLeft(new Command(fix.title(), COMMAND, List.of(edit))));
        }
      }
    }
    return actions;
  }
}
