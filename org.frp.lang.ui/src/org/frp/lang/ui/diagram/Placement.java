package org.frp.lang.ui.diagram;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/**
 * The positions of one diagram's states, kept in step with the layout file. Any thread may call.
 */
final class Placement {
  private final Path source;
  private final Runnable changed;
  private final Job writer = Jobs.create("Saving the diagram's positions", monitor -> write());

  /** Also of states that are gone or yet to come, for undo and for a state that is being added. */
  private final Map<String, Point> remembered = new HashMap<>();

  private List<String> earlierStates = List.of();
  private Positions current = Positions.NONE;
  private Positions stored = Positions.NONE;

  /** Why the file cannot be read, and so must not be replaced; or null. */
  private String damage;

  Placement(Path source, Runnable changed) {
    this.source = source;
    this.changed = changed;
  }

  /** For the states that there are now. It reads the file. */
  synchronized Positions of(List<String> states) {
    try {
      Positions onDisk = Positions.beside(source);
      damage = null;
      if (!onDisk.equals(stored)) {
        stored = onDisk;
        current = onDisk;
      }
    } catch (UserError unreadable) {
      damage = unreadable.getMessage();
    }
    if (!current.corners().isEmpty()) {
      remembered.putAll(current.corners());
      current = current.following(states);
      adopt(states, remembered);
    } else {
      current = current.following(earlierStates, states);
    }
    earlierStates = states;
    return current;
  }

  synchronized Positions current() {
    return current;
  }

  /** Keeps states that the user never placed where they were drawn. */
  synchronized void drawn(ChartLayout layout, boolean textIsSaved) {
    if (!current.corners().isEmpty()) {
      adopt(layout.chart().boxNames(), layout.corners());
    }
    if (textIsSaved && !current.equals(stored)) {
      writer.schedule();
    }
  }

  private void adopt(List<String> states, Map<String, Point> more) {
    Map<String, Point> known = new HashMap<>(more);
    known.putAll(current.corners());
    Positions ordered = current.withCorners(Map.of());
    for (String state : states) {
      ordered = known.containsKey(state) ? ordered.with(state, known.get(state)) : ordered;
    }
    current = ordered;
  }

  /** Takes the layout file along with a source that has moved, unless something else has. */
  static void moveFile(Path from, Path to) {
    Jobs.create(
            "Moving the diagram's positions",
            monitor -> {
              Optional<IFile> layout = SourceFiles.file(Positions.fileFor(from));
              Optional<IFile> moved = SourceFiles.file(to);
              if (layout.isPresent() && moved.isPresent() && !Files.exists(Positions.fileFor(to))) {
                layout
                    .get()
                    .move(
                        IPath.fromPortableString(moved.get().getFullPath() + Positions.EXTENSION),
                        false,
                        monitor);
              }
            })
        .schedule();
  }

  synchronized Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  /** Fixes all states where they are, and keeps a place for one that is about to be added. */
  synchronized void reserve(ChartLayout layout, String state, Point corner) {
    current = current.withCorners(layout.corners());
    remembered.put(state, corner);
    if (layout.corners().isEmpty()) {
      current = current.with(state, corner);
    }
  }

  /** Changes the positions, and returns the step that undoes that. */
  synchronized IUndoableOperation change(String label, Positions after) {
    Positions before = current;
    set(after);
    return new AbstractOperation(label) {
      @Override
      public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
        return set(after);
      }

      @Override
      public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
        return set(after);
      }

      @Override
      public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
        return set(before);
      }
    };
  }

  private synchronized IStatus set(Positions positions) {
    current = positions;
    remembered.clear();
    writer.schedule();
    changed.run();
    return Status.OK_STATUS;
  }

  private void write() throws CoreException {
    Path file = Positions.fileFor(source);
    synchronized (this) {
      if (damage != null || current.equals(stored) || !Files.exists(source)) {
        return;
      }
      try {
        if (current.equals(Positions.NONE)) {
          Files.deleteIfExists(file);
        } else {
          AtomicFiles.write(file, current.text());
        }
      } catch (IOException | UserError failure) {
        throw new UserError(
            failure instanceof IOException cause
                ? file + ": " + AtomicFiles.reason(cause)
                : failure.getMessage(),
            failure);
      }
      stored = current;
    }
    SourceFiles.refresh(file);
  }
}
