package org.frp.lang.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;

/** A wizard of one page that creates files and opens one of them. */
abstract class CreationWizard extends Wizard implements INewWizard {
  /** Runs off the UI thread, and returns the file to open. */
  interface Creation {
    IResource run() throws CoreException;
  }

  private WizardPage page;

  abstract WizardPage createPage(IStructuredSelection selection);

  /** Reads the page's controls, on the UI thread. */
  abstract Creation creation();

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selection) {
    page = createPage(selection);
    setWindowTitle("New " + page.getTitle());
    setDefaultPageImageDescriptor(FrpPlugin.icon("frp64"));
    setNeedsProgressMonitor(true);
  }

  @Override
  public final void addPages() {
    addPage(page);
  }

  @Override
  public final boolean performFinish() {
    Creation creation = creation();
    AtomicReference<IResource> created = new AtomicReference<>();
    WorkspaceModifyOperation operation =
        new WorkspaceModifyOperation() {
          @Override
          protected void execute(IProgressMonitor monitor) throws CoreException {
            created.set(creation.run());
          }
        };
    try {
      getContainer().run(true, false, operation);
      // Only now has the explorer heard of it, and can select it.
      Windows.open(created.get());
      return true;
    } catch (InvocationTargetException failure) {
      page.setMessage(failure.getCause().getMessage(), IMessageProvider.ERROR);
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }
}
