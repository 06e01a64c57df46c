package org.frp.lang.ui.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.frp.lang.ui.Windows;

/**
 * The manual in a window of its own. Eclipse's help window needs a web server and a browser, which
 * the workbench does not bring.
 */
public final class ManualWindow extends Window {

  private final List<ManualPage> pages = ManualPage.all();
  private final Deque<String> visited = new ArrayDeque<>();
  private Text search;
  private Tree contents;
  private Button back;
  private PageCanvas canvas;

  ManualWindow() {
    super(() -> null);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("FRP Workbench Manual");
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1150, 800);
  }

  @Override
  protected Control createContents(Composite parent) {
    SashForm panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    Composite side = new Composite(panes, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    search.addModifyListener(event -> list(search.getText()));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(search);
    back = new Button(side, SWT.PUSH);
    back.setText("&Back");
    back.addListener(SWT.Selection, event -> goBack());
    contents = new Tree(side, SWT.BORDER);
    contents.addListener(SWT.Selection, event -> go((String) event.item.getData()));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
    canvas = new PageCanvas(panes, this::go);
    panes.setWeights(1, 3);
    list("");
    go(pages.get(0).path());
    return panes;
  }

  void search(String words) {
    search.setText(words);
  }

  /** Lists the sections that hold all the words. */
  private void list(String query) {
    String[] words = query.toLowerCase(Locale.ROOT).strip().split("\\s+");
    contents.removeAll();
    for (ManualPage page : pages) {
      List<ManualPage.Section> sections = page.sections();
      List<ManualPage.Section> found =
          sections.stream()
              .filter(
                  section ->
                      Arrays.stream(words)
                          .allMatch(section.text().toLowerCase(Locale.ROOT)::contains))
              .toList();
      if (!found.isEmpty()) {
        TreeItem item = label(new TreeItem(contents, SWT.NONE), page.title(), page.path());
        found.stream()
            .filter(section -> section != sections.get(0))
            .forEach(
                section -> label(new TreeItem(item, SWT.NONE), section.title(), section.address()));
        item.setExpanded(!query.isBlank());
      }
    }
  }

  private static TreeItem label(TreeItem item, String title, String address) {
    item.setText(title);
    item.setData(address);
    return item;
  }

  /** Follows a link. */
  public void go(String address) {
    if (!ManualPage.isWeb(address)) {
      visited.push(address);
      canvas.show(ManualPage.at(address).orElseThrow(), address.replaceFirst("^[^#]*#?", ""));
      back.setEnabled(visited.size() > 1);
      if (Arrays.stream(contents.getSelection())
          .noneMatch(item -> item.getData().equals(address))) {
        contents.setSelection(
            Arrays.stream(contents.getItems())
                .filter(item -> item.getData().equals(canvas.page().path()))
                .toArray(TreeItem[]::new));
      }
    } else if (!Program.launch(address)) {
      Windows.refuse("Manual", "No web browser was found for " + address);
    }
  }

  private void goBack() {
    visited.pop();
    go(visited.pop());
  }
}
