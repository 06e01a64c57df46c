package org.frp.lang.sirius;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;

/** Reaches the command stack of the Sirius session that holds an element, if one still does. */
final class Transactions {
  private static final String UTILITY = "org.eclipse.emf.transaction.util.TransactionUtil";

  private Transactions() {}

  /** Outside a tool, only a command may change a diagram. Undoing this one does nothing. */
  static void run(EObject element, String label, Runnable change) {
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
    stack(element).ifPresent(stack -> stack.execute(command));
  }

  static void forgetHistory(EObject element) {
    stack(element).ifPresent(CommandStack::flush);
  }

  private static Optional<CommandStack> stack(EObject element) {
    try {
      Object domain =
          Class.forName(UTILITY).getMethod("getEditingDomain", EObject.class).invoke(null, element);
      return domain == null
          ? Optional.empty()
          : Optional.of(
              (CommandStack) domain.getClass().getMethod("getCommandStack").invoke(domain));
    } catch (ClassNotFoundException withoutSirius) {
      return Optional.empty();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot reach the command stack of Sirius", failure);
    }
  }
}
