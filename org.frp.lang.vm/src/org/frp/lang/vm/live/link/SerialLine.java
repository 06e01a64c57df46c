package org.frp.lang.vm.live.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.frp.lang.util.UserError;

/** A serial port. One that goes away, as when its cable is pulled, is silent until it is back. */
public final class SerialLine implements Line {
  private static final int NAP_MILLIS = 2;
  private static final int REOPEN_MILLIS = 500;
  private static final int WRITE_MILLIS = 1000;
  private static final int ACCESS_DENIED = 13;

  private final String name;
  private final int baud;
  private SerialPort port;
  private long lostAt;

  /**
   * Opens a port by its path, or on Windows by a name such as COM3.
   *
   * @throws UserError if it cannot be opened
   */
  public SerialLine(String name, int baud) {
    this.name = name;
    this.baud = baud;
    port = open();
  }

  /** Runs when the JVM ends, as on Ctrl-C, while the ports are still open. */
  public static void beforeExit(Runnable work) {
    SerialPort.addShutdownHook(new Thread(work));
  }

  private SerialPort open() {
    boolean isFile = File.separatorChar == '/';
    // For a path that is not there, the library would take a device of that name from /dev.
    if (isFile && !Files.exists(Path.of(name))) {
      throw new UserError(name + ": no such port");
    }
    if (isFile && (Files.isRegularFile(Path.of(name)) || Files.isDirectory(Path.of(name)))) {
      throw new UserError(name + ": this is no serial port");
    }
    SerialPort opened;
    try {
      opened = SerialPort.getCommPort(isFile ? Path.of(name).toAbsolutePath().toString() : name);
    } catch (SerialPortInvalidPortException wrong) {
      throw new UserError(name + ": no such port", wrong);
    } catch (LinkageError missing) {
      throw new UserError(
          "the library for serial ports does not load here: " + missing.getMessage(), missing);
    }
    opened.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    opened.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
    if (!opened.openPort(0)) {
      throw new UserError(
          "%s: cannot open it at %d baud: %s"
              .formatted(
                  name,
                  baud,
                  isFile && opened.getLastErrorCode() == ACCESS_DENIED
                      ? "permission denied; on Linux, join the group dialout"
                      : "another program has it, or it is no serial port (error %d)"
                          .formatted(opened.getLastErrorCode())));
    }
    return opened;
  }

  @Override
  public byte[] read(int millis) {
    long end = millis() + millis;
    while (true) {
      int waiting = isThere() ? port.bytesAvailable() : 0;
      byte[] bytes = new byte[Math.max(0, waiting)];
      int count = waiting > 0 ? port.readBytes(bytes, waiting) : waiting;
      if (count < 0) {
        lose();
      }
      if (count > 0 || millis() >= end) {
        return Arrays.copyOf(bytes, Math.max(0, count));
      }
      nap();
    }
  }

  @Override
  public void write(byte[] bytes) {
    long end = millis() + WRITE_MILLIS;
    for (int at = 0; at < bytes.length && isThere() && millis() < end; ) {
      int count = port.writeBytes(bytes, bytes.length - at, at);
      if (count < 0) {
        lose();
      } else if (count == 0) {
        nap();
      }
      at += Math.max(0, count);
    }
  }

  private static void nap() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(NAP_MILLIS));
  }

  private boolean isThere() {
    if (port == null && millis() - lostAt >= REOPEN_MILLIS) {
      try {
        port = open();
      } catch (UserError stillGone) {
        lostAt = millis();
      }
    }
    return port != null;
  }

  private void lose() {
    close();
    port = null;
    lostAt = millis();
  }

  @Override
  public int baud() {
    return baud;
  }

  @Override
  public void close() {
    if (port != null) {
      port.closePort();
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
