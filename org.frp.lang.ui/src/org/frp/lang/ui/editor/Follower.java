package org.frp.lang.ui.editor;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.frp.lang.ide.Document;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;

/** Works something out in the background shortly after each change of an editor's text. */
abstract class Follower implements IReconciler, IDocumentListener, ITextInputListener {
  private static final int DELAY_MILLIS = 60;

  volatile ITextViewer viewer;
  private volatile IDocument buffer;
  private final Job job = Jobs.create("Reading the program", this::run);

  /** Runs in the background. */
  abstract void update(IDocument text) throws CoreException;

  /** Runs an action on the UI thread, unless the text has changed meanwhile. */
  final void show(Document document, Runnable action) {
    Windows.later(
        () -> {
          if (viewer != null
              && viewer.getDocument() != null
              && viewer.getDocument().get().equals(document.text())) {
            action.run();
          }
        });
  }

  final void schedule() {
    job.cancel();
    job.schedule(DELAY_MILLIS);
  }

  private void run(IProgressMonitor monitor) throws CoreException {
    IDocument current = buffer;
    if (current != null) {
      update(current);
    }
  }

  @Override
  public void install(ITextViewer installedOn) {
    viewer = installedOn;
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      inputDocumentChanged(buffer, null);
      viewer = null;
    }
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument input) {
    if (buffer != null) {
      buffer.removeDocumentListener(this);
    }
    buffer = input;
    if (input != null) {
      input.addDocumentListener(this);
      schedule();
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    schedule();
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument input) {}

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
