package org.frp.lang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.frp.lang.io.AtomicFiles;

/** The standard streams of one call. Text is UTF-8 whatever the locale. */
final class Console {
  private final InputStream in;
  private final OutputStream rawOut;
  private final PrintWriter out;
  private final PrintWriter err;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.rawOut = new LoudStream(out);
    this.out = new PrintWriter(rawOut, false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
  }

  InputStream in() {
    return in;
  }

  /** Standard output as bytes, unbuffered. */
  OutputStream rawOut() {
    return rawOut;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Standard output takes no more, so the command ends. */
  static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private OutputFailure(IOException cause) {
      super("standard output: cannot write: " + AtomicFiles.reason(cause), cause);
    }

    boolean isBrokenPipe() {
      return getMessage().contains("pipe");
    }
  }

  /** A {@link PrintWriter} swallows an {@link IOException}, and would write on for ever. */
  private static final class LoudStream extends FilterOutputStream {
    LoudStream(OutputStream target) {
      super(target);
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException failure) {
        throw new OutputFailure(failure);
      }
    }
  }
}
