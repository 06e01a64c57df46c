package org.frp.lang.analysis;

import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.types.Types;

/** The analyses of one program. They accept broken programs, and are for one thread at a time. */
public final class Analysis {
  private final ProgramFiles files;
  private final Types types;
  private final DeviceUsage devices = new DeviceUsage();
  private final Dependencies dependencies = new Dependencies(devices);
  private final TaskUsage tasks = new TaskUsage();

  public Analysis(ProgramFiles files) {
    this.files = files;
    types = new Types(files);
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

  public TaskUsage tasks() {
    return tasks;
  }
}
