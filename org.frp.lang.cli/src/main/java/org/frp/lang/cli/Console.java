package org.frp.lang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.frp.lang.io.AtomicFiles;

/**
 * The standard streams of one call. Text is UTF-8 whatever the locale, but a terminal gets the
 * encoding that it shows, such as code page 932.
 */
final class Console {
  private final InputStream in;
  private final OutputStream rawOut;
  private final PrintWriter out;
  private final PrintWriter err;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, UTF_8, err, UTF_8);
  }

  private Console(
      InputStream in, OutputStream out, Charset ofOut, OutputStream err, Charset ofErr) {
    this.in = in;
    this.rawOut = new LoudStream(out);
    this.out = new PrintWriter(rawOut, false, ofOut);
    this.err = new PrintWriter(err, true, ofErr);
  }

  static Console ofProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        charsetOf("stdout"),
        new FileOutputStream(FileDescriptor.err),
        charsetOf("stderr"));
  }

  /**
   * Java 17 names an encoding only for a terminal. From 19 on it names one for any stream, which
   * for a pipe is the native one.
   */
  private static Charset charsetOf(String stream) {
    String name = System.getProperty("sun." + stream + ".encoding");
    String later = System.getProperty(stream + ".encoding");
    if (name == null
        && later != null
        && (!later.equals(System.getProperty("native.encoding")) || hasTerminal())) {
      name = later;
    }
    try {
      Charset charset = name == null ? UTF_8 : Charset.forName(name);
      return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  /** From Java 22 on, there may be a console that is no terminal. */
  private static boolean hasTerminal() {
    try {
      return System.console() != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException before22) {
      return true;
    }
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
