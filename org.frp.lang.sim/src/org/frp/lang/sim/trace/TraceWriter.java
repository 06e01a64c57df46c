package org.frp.lang.sim.trace;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.frp.lang.sim.Value;

/** Writes a trace as CSV. With {@link InputColumn}s, it is one that {@code frp run} replays. */
public final class TraceWriter implements Flushable {
  private static final int BUFFER_SIZE = 1 << 15;

  private final Writer out;
  private final int width;
  private final StringBuilder buffer = new StringBuilder();

  /** Nothing reaches {@code out} but whole rows, and the last of them only on {@link #flush}. */
  public TraceWriter(Writer out, List<? extends Column> columns) {
    this.out = out;
    this.width = columns.size();
    append(columns.stream().map(Column::name).toArray());
  }

  /** Values beyond the columns are left out. */
  public void write(Value[] row) throws IOException {
    append(row);
    if (buffer.length() >= BUFFER_SIZE) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    out.append(buffer).flush();
    buffer.setLength(0);
  }

  private void append(Object[] cells) {
    int start = buffer.length();
    for (int i = 0; i < width; i++) {
      if (i > 0) {
        buffer.append(',');
      }
      String text = cells[i] == null ? "" : cells[i].toString();
      buffer.append(text.indexOf(',') < 0 ? text : '"' + text + '"');
    }
    // A blank line would be no row.
    buffer.append(buffer.length() == start ? "\"\"\n" : "\n");
  }
}
