package org.frp.lang.sirius.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.sirius.ChartResource;
import org.frp.lang.sirius.Reflection;
import org.frp.lang.ui.workspace.SourceFiles;

/** Says which program an editor of Sirius's shows, so that Generate and the like work from it. */
public final class DiagramInputs implements IAdapterFactory {
  private static final String INPUT =
      "org.eclipse.sirius.ui.business.api.session.SessionEditorInput";

  /** Sirius's diagram, if it is the input of one of its diagram editors. */
  static Optional<EObject> diagram(Object input) {
    // Asked for its content, an input whose session has closed would open that again.
    return input.getClass().getName().equals(INPUT)
            && Reflection.call(input, "getSession", false) != null
            && Reflection.call(input, "getInput") instanceof EObject notation
            && notation.eClass().getName().equals("Diagram")
        ? Optional.ofNullable((EObject) Reflection.call(notation, "getElement"))
        : Optional.empty();
  }

  static Optional<ChartResource> program(Object input) {
    return diagram(input).flatMap(ChartResource::shownBy);
  }

  @Override
  public <T> T getAdapter(Object input, Class<T> type) {
    return program(input)
        .flatMap(resource -> SourceFiles.file(resource.file()))
        .map(type::cast)
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IResource.class};
  }
}
