package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the editor says about a name, and where it leads. */
class NavigationTest extends WorkbenchCase {
  private static final String OPEN_DEFINITION = "org.eclipse.ui.edit.text.open.hyperlink";

  private Editor editor;

  @BeforeEach
  void open() throws CoreException {
    write("Tools.mfrp", "material Tools\n# Doubles it.\nfunc twice(x : Int) = x * 2\n");
    write("elsewhere/Tools.mfrp", "material Tools\nfunc twice(x) = x\n");
    editor =
        Editor.open(
            write("M.mfrp", "module M in i : Int out o use Tools\nnode o = abs(twice(i))\n"));
  }

  @Test
  void hoverShowsTypeAndComment() {
    editor.caretAfter("(tw").viewer().getTextWidget().forceFocus();
    Ui.command("org.eclipse.ui.edit.text.showInformation");
    Ui.await(
        "the hover",
        () ->
            Arrays.stream(editor.part().getSite().getShell().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Ui.find(shell, StyledText.class).stream())
                .map(StyledText::getText)
                .toList(),
        List.of("function twice : (Int) -> Int\n\nDoubles it.")::equals);
  }

  @Test
  void opensDefinitionsInAMaterialAndInStd() {
    editor.caretAfter("(tw");
    Ui.command(OPEN_DEFINITION);
    assertEquals("twice", Editor.showing("Tools.mfrp").selection());
    Ui.page().activate(editor.part());
    editor.caretAfter("= a");
    Ui.command(OPEN_DEFINITION);
    Editor standard = Editor.showing("Std.mfrp");
    assertEquals("abs", standard.selection());
    assertFalse(standard.part().isEditable());
  }

  @Test
  void listsReferencesInTheSearchViewAndOpensOne() {
    editor.caretAfter("(tw");
    Ui.command("org.frp.lang.ui.references");
    Table table =
        Ui.await(
                "the references",
                () ->
                    Ui.find(editor.part().getSite().getShell(), Table.class).stream()
                        .filter(found -> found.isVisible() && found.getItemCount() == 2)
                        .toList(),
                found -> !found.isEmpty())
            .get(0);
    assertEquals(
        List.of("M.mfrp:2  node o = abs(twice(i))", "Tools.mfrp:3  func twice(x : Int) = x * 2"),
        Arrays.stream(table.getItems()).map(TableItem::getText).toList());
    table.setSelection(1);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals("twice", Editor.showing("Tools.mfrp").selection());
  }

  @Test
  void outlineFollowsTheTextAndLeadsToADefinition() {
    editor.caretAfter("(i))\n").type("data limit = 1.5");
    TreeItem entry =
        Ui.await(
                "the entry",
                () ->
                    Ui.find(editor.part().getSite().getShell(), Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getItems()))
                        .flatMap(module -> Arrays.stream(module.getItems()))
                        .filter(item -> item.getText().equals("limit : Double"))
                        .toList(),
                found -> !found.isEmpty())
            .get(0);
    entry.getParent().setSelection(entry);
    entry.getParent().notifyListeners(SWT.Selection, new Event());
    assertEquals("limit", editor.selection());
  }
}
