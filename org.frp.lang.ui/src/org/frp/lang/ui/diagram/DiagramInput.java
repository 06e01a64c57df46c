package org.frp.lang.ui.diagram;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.workspace.SourceFiles;

/**
 * The file that a diagram shows. It is no file input, so that opening the file or one of its
 * markers finds the text editor.
 */
public record DiagramInput(Path path) implements IEditorInput, IPersistableElement {
  private static final String PATH = "path";

  /** Brings a diagram back when the workbench starts again. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new DiagramInput(Path.of(memento.getString(PATH)));
    }
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == IResource.class || adapter == IFile.class
        ? SourceFiles.file(path).map(adapter::cast).orElse(null)
        : null;
  }

  @Override
  public boolean exists() {
    return Files.isRegularFile(path);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return FrpPlugin.icon("diagram");
  }

  @Override
  public String getName() {
    return path.getFileName().toString().replaceFirst("\\.mfrp$", "") + " diagram";
  }

  @Override
  public String getToolTipText() {
    return path.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.frp.lang.ui.diagramInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(PATH, path.toString());
  }
}
