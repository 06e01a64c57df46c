package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.frp.lang.ui.diagram.DiagramEditor;
import org.frp.lang.ui.workspace.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files and projects that come from outside the workspace. */
class OutsideFilesTest extends WorkbenchCase {
  @Test
  void aFileOpenedFromOutsideHasMarkersADiagramAndGenerate(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("Tools.mfrp"), "material Tools data lit = True");
    Path file =
        Files.writeString(
            folder.resolve("Lamp.mfrp"),
            "switchmodule Lamp out o : Bool use Tools init A\nstate A { node o = li switch: Retain }\n");
    // As File > Open File does.
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()));
    IResource root = project.getWorkspace().getRoot();
    Ui.await(
        "the marker",
        () -> errors(root).toString(),
        shown -> shown.startsWith("[2: unknown name li"));
    Ui.settle();
    Editor.showing("Lamp.mfrp").caretAfter("o = li").type("t");
    Ui.await("the marker to go", () -> errors(root), List::isEmpty);

    Ui.command("org.frp.lang.ui.openDiagram");
    DiagramEditor diagram = (DiagramEditor) Ui.page().getActiveEditor();
    Ui.await("the picture", () -> diagram.canvas().layoutShown() != null);
    Ui.command(WorkingWithCTest.GENERATE);
    Editor.showing("Lamp.c");
    Ui.settle();
    assertTrue(Files.readString(file).contains("node o = lit"));
    assertEquals(
        List.of("Lamp-gr-sakura", "Lamp.mfrp", "Tools.mfrp"),
        List.of(folder.toFile().list()).stream().sorted().toList());

    // A user of the module that was never opened must not be left behind by a rename.
    Files.writeString(folder.resolve("Top.mfrp"), "module Top out o newnode o = Lamp()");
    assertTrue(
        Documents.project(project.getWorkspace().getRoot().getProject("External Files"))
            .contains(folder.resolve("Top.mfrp")));
    closeEditors();
    project.getWorkspace().getRoot().getProject("External Files").delete(true, true, null);
    assertTrue(Files.exists(folder.resolve("Lamp-gr-sakura/Lamp.c")) && Files.exists(file));
  }

  @Test
  void anImportedProjectGetsNoWarningAboutItsEncoding(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve(".project"), "<projectDescription><name>old</name></projectDescription>");
    Files.writeString(folder.resolve("Tools.mfrp"), "material Tools data k = 1");
    IProjectDescription description =
        project.getWorkspace().loadProjectDescription(IPath.fromPath(folder.resolve(".project")));
    IProject imported = project.getWorkspace().getRoot().getProject("old");
    imported.create(description, null);
    imported.open(null);
    Ui.await(
        "the check",
        () -> Job.getJobManager().find(null),
        jobs ->
            List.of(jobs).stream().noneMatch(job -> job.getClass().getName().contains("Encoding")));
    assertEquals(null, imported.getDefaultCharset(false));
    assertEquals(0, imported.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
    imported.delete(false, true, null);
  }
}
