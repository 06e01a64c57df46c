package org.frp.lang.sirius;

import static org.frp.lang.sirius.Reflection.call;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** Reaches the command stack of the Sirius session that holds an element, if one still does. */
public final class Transactions {
  private static final String UTILITY = "org.eclipse.emf.transaction.util.TransactionUtil";

  private Transactions() {}

  /** Outside a tool, only a command may change a diagram. Undoing this one does nothing. */
  public static void run(EObject element, String label, Runnable change) {
    AbstractCommand command =
        new AbstractCommand(label) {
          @Override
          protected boolean prepare() {
            return true;
          }

          @Override
          public void execute() {
            change.run();
          }

          @Override
          public void undo() {}

          @Override
          public void redo() {}
        };
    domain(element).ifPresentOrElse(domain -> stack(domain).execute(command), change);
  }

  /**
   * A command takes the transaction, and then the history's lock. Taking them in the other order,
   * as flushing alone does, could deadlock.
   */
  public static void forgetHistory(EObject element) {
    domain(element)
        .ifPresent(domain -> call(domain, "runExclusive", (Runnable) stack(domain)::flush));
  }

  /** Whether a command is at work, on any thread. */
  public static boolean isBusy(Resource resource) {
    return domain(resource).map(domain -> call(domain, "getActiveTransaction")).isPresent();
  }

  private static CommandStack stack(Object domain) {
    return (CommandStack) call(domain, "getCommandStack");
  }

  private static Optional<Object> domain(Notifier part) {
    return Reflection.type(UTILITY).map(utility -> call(utility, "getEditingDomain", part));
  }
}
