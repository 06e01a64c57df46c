package org.frp.lang.ui.code;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ui.workspace.SourceFiles;

/** Edits the user's C, and shows what was generated without letting it change. */
public final class CodeEditor extends TextEditor {
  private static final String ID = "org.frp.lang.ui.code";

  private boolean isGenerated;

  /** Has every generated file open here, whatever other editors are installed. */
  public static final class ForGeneratedFiles implements IEditorAssociationOverride {
    @Override
    public IEditorDescriptor overrideDefaultEditor(
        IEditorInput input, IContentType type, IEditorDescriptor usual) {
      return isGenerated(input)
          ? PlatformUI.getWorkbench().getEditorRegistry().findEditor(ID)
          : usual;
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(
        String name, IContentType type, IEditorDescriptor usual) {
      return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(
        IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
      return usual;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(
        String name, IContentType type, IEditorDescriptor[] usual) {
      return usual;
    }
  }

  public CodeEditor() {
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(EditorsUI.getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            return getEditorInput().getName().matches("(?s).*\\.(c|h|cpp|ino|S|ld)")
                ? new PatternColouring.ForC()
                : super.getPresentationReconciler(viewer);
          }

          /** The inherited one checks spelling. */
          @Override
          public IReconciler getReconciler(ISourceViewer viewer) {
            return null;
          }
        });
  }

  private static boolean isGenerated(IEditorInput input) {
    return SourceFiles.path(input).filter(OutputFolder::isGenerated).isPresent();
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    isGenerated = isGenerated(input);
    super.doSetInput(input);
  }

  @Override
  public boolean isEditable() {
    return !isGenerated && super.isEditable();
  }

  @Override
  public boolean isEditorInputModifiable() {
    return !isGenerated && super.isEditorInputModifiable();
  }

  @Override
  public boolean isEditorInputReadOnly() {
    return isGenerated || super.isEditorInputReadOnly();
  }
}
