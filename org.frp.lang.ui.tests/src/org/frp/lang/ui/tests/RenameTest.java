package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RenameTest extends WorkbenchCase {
  private static final String TOOLS = "material Tools infixl 6 <+> func <+>(a, b) = a data k = 1";
  private static final String USER = "module M out o use Tools node o = abs(k) <+> 1";

  private IFile tools;
  private Editor editor;

  @BeforeEach
  void open() throws CoreException {
    tools = write("Tools.mfrp", TOOLS);
    write("Tools.mfrp.layout", "places");
    editor = Editor.open(write("M.mfrp", USER));
  }

  private static void rename(String name) {
    Ui.inDialog(
        "Rename",
        () -> Ui.command("org.frp.lang.ui.rename"),
        dialog -> {
          Ui.find(dialog, Text.class).get(0).setText(name);
          Ui.click(dialog, "OK");
        });
    Ui.settle();
  }

  @Test
  void renamesANameAndAnOperatorAcrossFiles() throws Exception {
    editor.caretAfter("abs(");
    rename("gain");
    editor.caretAfter("<+");
    rename("+++");
    assertEquals(USER.replace("k", "gain").replace("<+>", "+++"), editor.text());
    assertEquals(TOOLS.replace("k", "gain").replace("<+>", "+++"), tools.readString());
  }

  @Test
  void movesAnUnsavedMaterialWithItsLayoutAndUndoesThat() throws Exception {
    Editor material = Editor.open(tools).caretAfter("k = 1").type("0").caretAfter("material T");
    rename("Kit");
    assertEquals(TOOLS.replace("Tools", "Kit") + "0", project.getFile("Kit.mfrp").readString());
    assertEquals("places", project.getFile("Kit.mfrp.layout").readString());
    assertEquals(USER.replace("Tools", "Kit"), editor.text());
    assertEquals(material, Editor.showing("Kit.mfrp"));
    Ui.await("no markers", () -> errors(project), List::isEmpty);
    Job undo =
        Job.create(
            "Undo",
            (ICoreRunnable) monitor -> RefactoringCore.getUndoManager().performUndo(null, null));
    Ui.inDialog(
        "Undo",
        undo::schedule,
        question -> question.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    Ui.await("the undo", () -> undo.getResult() != null);
    Ui.settle();
    assertEquals(TOOLS + "0", Editor.showing("Tools.mfrp").text());
    assertEquals(USER, editor.text());
    assertTrue(project.getFile("Tools.mfrp.layout").exists());
  }

  @Test
  void renamingTheFileRenamesTheMaterial() throws Exception {
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(tools.getFullPath());
    rename.setNewName("Kit.mfrp");
    rename.setUpdateReferences(true);
    Ui.inBackground(
        () -> {
          project
              .getWorkspace()
              .run(
                  new PerformRefactoringOperation(
                      rename.createRefactoring(new RefactoringStatus()),
                      CheckConditionsOperation.ALL_CONDITIONS),
                  null);
          return null;
        });
    assertEquals(TOOLS.replace("Tools", "Kit"), project.getFile("Kit.mfrp").readString());
    assertEquals(USER.replace("Tools", "Kit"), editor.text());
    assertTrue(project.getFile("Kit.mfrp.layout").exists());
  }

  @Test
  void refusesAClashAndChangesNothing() throws Exception {
    editor.caretAfter("use T");
    Ui.inDialog(
        "Rename",
        () -> Ui.command("org.frp.lang.ui.rename"),
        dialog -> {
          Ui.find(dialog, Text.class).get(0).setText("no name");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          dialog.close();
        });
    String refusal = Ui.message("Cannot Rename", () -> rename("M"));
    assertTrue(refusal.contains("M.mfrp exists already"), refusal);
    assertEquals(USER, editor.text());
    assertEquals(TOOLS, tools.readString());
  }
}
