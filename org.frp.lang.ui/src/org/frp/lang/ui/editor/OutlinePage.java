package org.frp.lang.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Outline;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;

/** A program's definitions in the Outline view. */
public final class OutlinePage extends ContentOutlinePage {
  /** Gives the editors of programs their page. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
      return editor instanceof ITextEditor text
              && text.getEditorInput().getName().endsWith(SourceFiles.PROGRAM)
          ? type.cast(new OutlinePage(text))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  private static final class Entries implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
      return ((Outline.Entry) entry).children().toArray();
    }

    @Override
    public Object getParent(Object entry) {
      return null;
    }

    @Override
    public boolean hasChildren(Object entry) {
      return getChildren(entry).length > 0;
    }
  }

  private final ITextEditor editor;
  private final Follower follower =
      new Follower() {
        @Override
        void update(IDocument text) {
          Document document = Documents.of(text);
          List<Outline.Entry> entries = document.outline();
          show(document, () -> getTreeViewer().setInput(entries));
        }
      };

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Entries());
    getTreeViewer().setAutoExpandLevel(2);
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextImageProvider(
                entry -> label((Outline.Entry) entry),
                entry -> FrpPlugin.image(((Outline.Entry) entry).kind().toString())));
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              if (event.getStructuredSelection().getFirstElement() instanceof Outline.Entry entry) {
                editor.selectAndReveal(entry.nameSpan().offset(), entry.nameSpan().length());
              }
            });
    follower.install(Adapters.adapt(editor, ITextViewer.class));
  }

  @Override
  public void dispose() {
    follower.uninstall();
    super.dispose();
  }

  private static String label(Outline.Entry entry) {
    return entry.name() + (entry.detail().isEmpty() ? "" : " : " + entry.detail());
  }
}
