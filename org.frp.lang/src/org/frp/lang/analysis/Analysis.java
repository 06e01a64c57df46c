package org.frp.lang.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.Types;
import org.frp.lang.util.Graphs;

/** The analyses of one program. They accept broken programs, and are for one thread at a time. */
public final class Analysis {
  private final ProgramFiles files;
  private final Types types;
  private final DeviceUsage devices = new DeviceUsage();
  private final Dependencies dependencies = new Dependencies(devices);
  private final TaskUsage tasks = new TaskUsage();
  private final Timing timing = new Timing();
  private final Memo<LoadedFile, BlockArguments> blockArguments =
      new Memo<>(BlockArguments::new, null);
  private Set<SourceFile> recursiveModules;

  public Analysis(ProgramFiles files) {
    this(files, BoardSizes.of(files.top().root()));
  }

  public Analysis(ProgramFiles files, NumberSizes sizes) {
    this.files = files;
    types = new Types(files, sizes);
  }

  public ProgramFiles files() {
    return files;
  }

  public Types types() {
    return types;
  }

  public Dependencies dependencies() {
    return dependencies;
  }

  public DeviceUsage devices() {
    return devices;
  }

  /** Whether a module has an instance of itself, directly or not. */
  public boolean isRecursive(SourceFile module) {
    if (recursiveModules == null) {
      List<SourceFile> roots = files.userFiles().stream().map(LoadedFile::root).toList();
      recursiveModules = new HashSet<>();
      Graphs.<SourceFile>cyclic(roots, Uses::modules).forEach(recursiveModules::addAll);
    }
    return recursiveModules.contains(module);
  }

  public Timing timing() {
    return timing;
  }

  public BlockArguments blockArguments(LoadedFile file) {
    return blockArguments.get(file);
  }

  public TaskUsage tasks() {
    return tasks;
  }
}
