package org.frp.lang.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.util.UserError;

/** Work that must not hold up the UI thread. */
public final class Jobs {
  private Jobs() {}

  /** A {@link UserError} ends it with a message under its title. */
  public static Job create(String title, ICoreRunnable work) {
    Job job =
        new Job(title) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              work.run(monitor);
            } catch (UserError refusal) {
              Windows.refuse(title, refusal.getMessage());
            } catch (CoreException failure) {
              return failure.getStatus();
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return FrpPlugin.ID.equals(family);
          }
        };
    job.setSystem(true);
    job.setPriority(Job.SHORT);
    return job;
  }
}
