package org.frp.lang.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;

/** The markers of files that are not being typed in. */
class BuilderTest extends WorkbenchCase {
  private static final String USER = "module Top out o use Tools node o = k";
  private static final List<String> NO_K = List.of("1: unknown name k");

  @Test
  void changeInAMaterialRechecksItsUsersOnly() throws Exception {
    write("a/Tools.mfrp", "material Tools data k = 1");
    write("b/Tools.mfrp", "material Tools data k = 1");
    IFile first = write("a/Top.mfrp", USER);
    IFile second = write("b/Top.mfrp", USER + " node unread = 1");
    Ui.settle();
    List<IMarker> warnings = List.of(second.findMarkers(IMarker.PROBLEM, true, 0));
    assertEquals(1, warnings.size());
    write("a/Tools.mfrp", "material Tools data other = 1");
    Ui.await("the marker", () -> errors(first), NO_K::equals);
    Ui.settle();
    assertEquals(
        warnings, List.of(second.findMarkers(IMarker.PROBLEM, true, 0)), "not checked again");
  }

  @Test
  void materialThatComesAndGoesIsNoticed() throws Exception {
    IFile user = write("Top.mfrp", USER);
    Ui.await("the marker", () -> errors(user).toString().contains("cannot find Tools.mfrp"));
    IFile tools = write("Tools.mfrp", "material Tools data k = 1");
    Ui.await("the marker to go", () -> errors(user), List::isEmpty);
    tools.delete(true, null);
    Ui.await("the marker", () -> errors(user).toString().contains("cannot find Tools.mfrp"));
  }

  @Test
  void unsavedMaterialCountsForOpenUsersUntilItIsClosed() throws Exception {
    IFile tools = write("Tools.mfrp", "material Tools data k = 1");
    IFile user = write("Top.mfrp", USER);
    Editor.open(user);
    Editor material = Editor.open(tools).caretAfter("data k").type("ilogram");
    Ui.await("the marker", () -> errors(user), NO_K::equals);
    Ui.page().closeEditor(material.part(), false);
    Ui.await("the marker to go", () -> errors(user), List::isEmpty);
  }

  @Test
  void subModuleIsCheckedAsPartOfItsProgram() throws Exception {
    write("Tools.mfrp", "material Tools data k = 1");
    IFile sub = write("parts/Sub.mfrp", "module Sub out o node o = k");
    Ui.await("the marker", () -> errors(sub), NO_K::equals);
    write("Top.mfrp", "module Top out o use Tools newnode o = parts.Sub()");
    Ui.await("the marker to go", () -> errors(project), List::isEmpty);
  }

  @Test
  void includePathReachesIntoAnotherProject() throws Exception {
    IProject library = project.getWorkspace().getRoot().getProject("library");
    library.create(null);
    library.open(null);
    IFile tools = library.getFile("Tools.mfrp");
    tools.create("material Tools data k = 1".getBytes(UTF_8), true, false, null);
    IFile user = write("Top.mfrp", USER);
    Ui.await("the marker", () -> errors(user).size() == 1);
    Ui.inDialog(
        "Properties",
        () ->
            PreferencesUtil.createPropertyDialogOn(
                    null, project, "org.frp.lang.ui.includePath", null, null)
                .open(),
        dialog -> {
          Ui.find(Ui.button(dialog, "Add Folder").getParent(), Text.class)
              .get(0)
              .setText("../library");
          Ui.click(dialog, "Apply and Close");
        });
    Ui.await("the marker to go", () -> errors(user), List::isEmpty);
    Editor.open(user);
    Ui.command("org.frp.lang.ui.generate");
    Editor.showing("Top.c");
    Ui.page().closeAllEditors(false);
    Ui.settle();
    tools.write("material Tools".getBytes(UTF_8), true, false, false, null);
    Ui.await("the marker", () -> errors(user), NO_K::equals);
  }

  @Test
  void failedTestIsAMarkerUntilItPasses() throws Exception {
    IFile file =
        write("M.mfrp", "material M\n#@ :assert-equals 2, 2\n#@ :assert-equals 3, 1 + 1\n");
    Editor editor = Editor.open(file);
    Ui.command("org.frp.lang.ui.runTests");
    Ui.await(
        "the marker", () -> errors(file), List.of("3: Test failed: 1 + 1 is 2, not 3")::equals);
    editor.caretAfter("1 + 1").type(" + 1").save();
    Ui.command("org.frp.lang.ui.runTests");
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
  }
}
