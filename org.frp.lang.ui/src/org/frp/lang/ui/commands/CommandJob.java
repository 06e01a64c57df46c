package org.frp.lang.ui.commands;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/** The work of a command, which reports to a console. Such jobs run one at a time. */
public abstract class CommandJob extends Job {
  /** Not a resource's rule, so that the user can go on saving files. */
  private static final ISchedulingRule ONE_AT_A_TIME =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return rule == this;
        }
      };

  protected CommandJob(String title) {
    super(title);
    setRule(ONE_AT_A_TIME);
  }

  /** Runs on a deep stack. A {@link UserError} ends it with a message in a dialog. */
  protected abstract void work(FrpConsole console, IProgressMonitor monitor) throws CoreException;

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    try (FrpConsole console = new FrpConsole(getName())) {
      return DeepStack.call(() -> report(console, monitor));
    } catch (IOException failure) {
      return Status.error("cannot close the console", failure);
    }
  }

  private IStatus report(FrpConsole console, IProgressMonitor monitor) {
    try {
      work(console, monitor);
      return Status.OK_STATUS;
    } catch (CancellationException | OperationCanceledException cancelled) {
      console.println("Cancelled.");
      return Status.CANCEL_STATUS;
    } catch (UserError error) {
      console.println(error.getMessage());
      Windows.refuse(getName(), error.getMessage());
      return Status.OK_STATUS;
    } catch (CoreException failure) {
      return failure.getStatus();
    }
  }

  @Override
  public final boolean belongsTo(Object family) {
    return FrpPlugin.ID.equals(family);
  }
}
