package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.commands.ToolchainPreferences;
import org.frp.lang.ui.workspace.FrpNature;
import org.frp.lang.ui.workspace.Markers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The perspective, the wizards and the preference page. */
class GettingStartedTest extends WorkbenchCase {
  static void runWizard(String id, String title, Consumer<Shell> user, Object... selected)
      throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.frp.lang.ui." + id)
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
    Ui.inDialog(
        title,
        () -> new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open(),
        user.andThen(dialog -> Ui.click(dialog, "Finish")));
    Ui.settle();
  }

  private static List<IMarker> problems() throws CoreException {
    return List.of(
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .findMarkers(Markers.PROBLEMS.type(), true, IResource.DEPTH_INFINITE));
  }

  @Test
  void perspectiveHasItsViewsAndWizards() {
    assertEquals("FRP", Ui.page().getPerspective().getLabel());
    assertTrue(
        Stream.of(
                IPageLayout.ID_PROJECT_EXPLORER,
                IPageLayout.ID_OUTLINE,
                IPageLayout.ID_PROBLEM_VIEW)
            .allMatch(id -> Ui.page().findViewReference(id) != null));
    assertTrue(List.of(Ui.page().getNewWizardShortcuts()).contains("org.frp.lang.ui.newModule"));
  }

  @Test
  void everyIconCanBeDrawn() {
    for (URL icon :
        Collections.list(FrpPlugin.get().getBundle().findEntries("icons", "*.svg", false))) {
      assertNotNull(ImageDescriptor.createFromURL(icon).getImageData(100), icon::toString);
    }
  }

  @Test
  void newProjectOpensAModuleWithoutProblems() throws Exception {
    runWizard(
        "newProject",
        "New FRP Project",
        dialog -> Ui.find(dialog, Text.class).get(0).setText("first"));
    assertTrue(Editor.showing("Main.mfrp").text().startsWith("module Main"));
    assertTrue(project.getWorkspace().getRoot().getProject("first").hasNature(FrpNature.ID));
    assertEquals(List.of(), problems());
  }

  @ParameterizedTest
  @CsvSource({"Module, module", "Switch module, switchmodule", "Material, material"})
  void newModuleTakesTheNameOfItsFile(String choice, String keyword) throws Exception {
    runWizard(
        "newModule",
        "New FRP Module",
        dialog -> {
          Text name = Ui.find(dialog, Text.class).get(1);
          name.setText("no name");
          assertFalse(Ui.button(dialog, "Finish").isEnabled());
          name.setText("Lamp");
          Ui.click(dialog, choice);
        },
        project);
    assertTrue(Editor.showing("Lamp.mfrp").text().startsWith(keyword + " Lamp"));
    assertEquals(List.of(), problems());
  }

  @Test
  void everyExampleBecomesAProjectWithoutProblems() throws Exception {
    List<String> names = new ArrayList<>();
    for (int made = 0; made == 0 || made < names.size(); made++) {
      int next = made;
      runWizard(
          "newExample",
          "New FRP Example",
          dialog -> {
            Table list = Ui.find(dialog, Table.class).get(0);
            names.clear();
            Arrays.stream(list.getItems()).map(TableItem::getText).forEach(names::add);
            list.setSelection(next);
            list.notifyListeners(SWT.Selection, new Event());
          });
      assertEquals(
          names.get(next),
          Ui.page()
              .getActiveEditor()
              .getEditorInput()
              .getAdapter(IFile.class)
              .getProject()
              .getName());
    }
    assertTrue(names.containsAll(List.of("blink", "fan", "watch")), names::toString);
    assertEquals(List.of(), problems());
  }

  @Test
  void toolchainPageSaysWhatItFindsAndKeepsTheSetting() throws Exception {
    Path folder = project.getLocation().toPath();
    // The page stands alone, as the Platform warns about a page of its own when it lists them all.
    ToolchainPreferences preferences = new ToolchainPreferences();
    preferences.init(PlatformUI.getWorkbench());
    preferences.setTitle("FRP");
    PreferenceManager pages = new PreferenceManager();
    pages.addToRoot(new PreferenceNode("frp", preferences));
    Ui.inDialog(
        "Preferences",
        () -> new PreferenceDialog(null, pages).open(),
        dialog -> {
          Composite page = Ui.button(dialog, "Browse").getParent();
          Text setting = Ui.find(page, Text.class).get(0);
          Label verdict = Ui.find(page, Label.class).get(1);
          setting.setText(folder.toString());
          assertTrue(verdict.getText().contains("holds no rx-elf-gcc"), verdict.getText());
          for (String tool : List.of("gcc", "objcopy", "size")) {
            Path program = folder.resolve("rx/bin/rx-elf-" + tool);
            AtomicFiles.write(program, "");
            assertTrue(program.toFile().setExecutable(true));
          }
          setting.setText(folder.resolve("rx").toString());
          assertEquals("Found " + folder.resolve("rx/bin/rx-elf-gcc"), verdict.getText());
          Ui.click(dialog, "Apply and Close");
        });
    IPreferenceStore store = FrpPlugin.get().getPreferenceStore();
    String kept = store.getString("rxToolchain");
    store.setToDefault("rxToolchain");
    assertEquals(folder.resolve("rx").toString(), kept);
  }
}
