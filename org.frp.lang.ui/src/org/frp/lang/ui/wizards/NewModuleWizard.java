package org.frp.lang.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.frp.lang.parser.Tokens;
import org.frp.lang.ui.workspace.SourceFiles;

/** Creates a module, a switch module or a material, in a file of its name. */
public final class NewModuleWizard extends CreationWizard {
  private Page page;

  @Override
  WizardPage createPage(IStructuredSelection selection) {
    page = new Page(selection);
    return page;
  }

  @Override
  Creation creation() {
    IFile file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(page.getContainerFullPath().append(page.getFileName()));
    byte[] contents = page.skeleton.contents(page.moduleName(), page.boardField.board());
    return () -> {
      Projects.createFile(file, contents);
      return file;
    };
  }

  private static final class Page extends WizardNewFileCreationPage {
    private Skeleton skeleton = Skeleton.MODULE;
    private BoardField boardField;

    Page(IStructuredSelection selection) {
      super("module", selection);
      setTitle("FRP Module");
      setDescription("The module takes the name of its file.");
      setFileExtension(SourceFiles.PROGRAM.substring(1));
    }

    String moduleName() {
      return getFileName().replaceFirst("\\.mfrp$", "");
    }

    /** The choice of a skeleton stands where a plain file has its link options. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      for (Skeleton choice : Skeleton.values()) {
        WidgetFactory.button(SWT.RADIO)
            .text(choice.label())
            .onSelect(
                event -> {
                  skeleton = choice;
                  boardField.setEnabled(choice != Skeleton.MATERIAL);
                })
            .create(parent)
            .setSelection(choice == skeleton);
      }
      boardField = new BoardField(parent);
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected boolean validatePage() {
      if (!super.validatePage()) {
        return false;
      }
      String name = moduleName();
      if (!Tokens.isName(name) || !Character.isUpperCase(name.codePointAt(0))) {
        setErrorMessage("A name starts with a capital, and goes on with letters, digits or _.");
        return false;
      }
      return true;
    }
  }
}
