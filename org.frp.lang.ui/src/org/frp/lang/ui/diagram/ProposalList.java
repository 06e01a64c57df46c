package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.editor.Snippet;

/** The completions under a field. None is chosen until the user asks, so Enter still enters. */
final class ProposalList {
  private static final int MOST_ROWS = 6;
  private static final int MOST_PROPOSALS = 200;

  private final Table table;
  private final StyledText text;
  private List<Proposal> proposals = List.of();

  ProposalList(Composite parent, StyledText text) {
    this.text = text;
    table = new Table(parent, SWT.SINGLE | SWT.NO_FOCUS | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(table);
    table.addListener(SWT.MouseUp, event -> take());
    show(List.of());
  }

  void show(List<Proposal> found) {
    proposals = found.stream().limit(MOST_PROPOSALS).toList();
    table.removeAll();
    for (Proposal proposal : proposals) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          proposal.label() + (proposal.detail().isEmpty() ? "" : " : " + proposal.detail()));
      item.setImage(FrpPlugin.image(proposal.kind().toString()));
    }
    GridData data = (GridData) table.getLayoutData();
    data.exclude = proposals.isEmpty();
    data.heightHint = Math.min(MOST_ROWS, proposals.size()) * table.getItemHeight();
    table.setVisible(!proposals.isEmpty());
  }

  boolean isEmpty() {
    return proposals.isEmpty();
  }

  boolean hasChoice() {
    return table.getSelectionIndex() >= 0;
  }

  void move(int by) {
    if (!isEmpty()) {
      int from = hasChoice() || by > 0 ? table.getSelectionIndex() : 0;
      table.setSelection(Math.floorMod(from + by, proposals.size()));
    }
  }

  /** The chosen one, or else the first. Its first placeholder is selected. */
  void take() {
    if (isEmpty()) {
      return;
    }
    Proposal proposal = proposals.get(Math.max(0, table.getSelectionIndex()));
    Snippet snippet = Snippet.parse(proposal.snippet());
    int start = Math.min(proposal.offset(), text.getCaretOffset());
    text.replaceTextRange(start, text.getCaretOffset() - start, snippet.text());
    Optional<IRegion> first =
        snippet.fields().values().stream().map(places -> places.get(0)).findFirst();
    text.setSelectionRange(
        start + first.map(IRegion::getOffset).orElse(snippet.exit()),
        first.map(IRegion::getLength).orElse(0));
    text.setFocus();
  }
}
