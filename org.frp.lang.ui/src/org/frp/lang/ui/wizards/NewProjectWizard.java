package org.frp.lang.ui.wizards;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.frp.lang.board.Board;
import org.frp.lang.ui.workspace.SourceFiles;

/** Creates a project: with a first module, or around the programs that its folder holds. */
public final class NewProjectWizard extends CreationWizard {
  private static final String FIRST_MODULE = "Main";

  private boolean isEmpty;
  private BoardField boardField;
  private final WizardNewProjectCreationPage page =
      new WizardNewProjectCreationPage("project") {
        @Override
        public void createControl(Composite parent) {
          super.createControl(parent);
          boardField = new BoardField((Composite) getControl());
          WidgetFactory.button(SWT.CHECK)
              .text("&Empty, without a first module")
              .onSelect(
                  event -> {
                    isEmpty = !isEmpty;
                    boardField.setEnabled(!isEmpty);
                  })
              .create((Composite) getControl());
        }
      };

  @Override
  WizardPage createPage(IStructuredSelection selection) {
    page.setTitle("FRP Project");
    page.setDescription("Start with a small module, or choose a folder that holds your programs.");
    return page;
  }

  @Override
  Creation creation() {
    String name = page.getProjectName();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    Optional<Board> board = boardField.board();
    return () -> {
      IProject project = Projects.create(name, location);
      List<IFile> programs = SourceFiles.programsUnder(project);
      if (!programs.isEmpty()) {
        return programs.get(0);
      }
      if (isEmpty) {
        return project;
      }
      IFile first = project.getFile(FIRST_MODULE + SourceFiles.PROGRAM);
      Projects.createFile(first, Skeleton.MODULE.contents(FIRST_MODULE, board));
      return first;
    };
  }
}
