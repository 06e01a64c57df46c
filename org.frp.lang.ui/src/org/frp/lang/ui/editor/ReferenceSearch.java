package org.frp.lang.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Location;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;

/** A search for the references to a name, and its result. Each match belongs to a {@link Line}. */
public final class ReferenceSearch extends AbstractTextSearchResult implements ISearchQuery {
  /** A row of the result. */
  record Line(Path file, int number, String label) {}

  private final String name;
  private final Supplier<List<Location>> search;

  ReferenceSearch(Document document, Span span, List<Path> project) {
    name = document.text().substring(span.offset(), span.end());
    search = () -> document.references(span.offset(), project);
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    Map<Path, List<Location>> byFile =
        search.get().stream().collect(Collectors.groupingBy(Location::file));
    byFile.forEach(this::add);
    return Status.OK_STATUS;
  }

  private void add(Path file, List<Location> places) {
    String text = Documents.SOURCES.read(file).orElse("");
    String shown =
        SourceFiles.file(file)
            .map(found -> found.getProjectRelativePath().toString())
            .orElse(file.toString());
    Lines lines = new Lines(text);
    for (Location place : places) {
      int number = lines.lineOf(Math.min(place.span().offset(), text.length()));
      String code = text.substring(lines.startOf(number), lines.endOf(number)).strip();
      addMatch(
          new Match(
              new Line(file, number, shown + ":" + number + "  " + code),
              place.span().offset(),
              place.span().length()));
    }
  }

  @Override
  public String getLabel() {
    return name + " - " + getMatchCount() + (getMatchCount() == 1 ? " reference" : " references");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  /** The name may have moved since. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return FrpPlugin.icon("module");
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  /** With this, the view keeps the matches in their places while a file is edited. */
  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return new IFileMatchAdapter() {
      @Override
      public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return Arrays.stream(getElements())
            .filter(line -> file.equals(getFile(line)))
            .flatMap(line -> Arrays.stream(getMatches(line)))
            .toArray(Match[]::new);
      }

      @Override
      public IFile getFile(Object element) {
        return SourceFiles.file(((Line) element).file()).orElse(null);
      }
    };
  }
}
