package org.frp.lang.ui.commands;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.frp.lang.ui.FrpPlugin;

/** One run's use of a console. It replaces what the run before has left there. */
public final class FrpConsole implements AutoCloseable {
  private final MessageConsoleStream stream;

  FrpConsole(String name) {
    IConsoleManager manager = ConsolePlugin.getDefault().getConsoleManager();
    manager.removeConsoles(
        Arrays.stream(manager.getConsoles())
            .filter(old -> FrpPlugin.ID.equals(old.getType()) && old.getName().equals(name))
            .toArray(IConsole[]::new));
    MessageConsole console =
        new MessageConsole(name, FrpPlugin.ID, FrpPlugin.icon("frp"), "UTF-8", true);
    manager.addConsoles(new IConsole[] {console});
    manager.showConsoleView(console);
    stream = console.newMessageStream();
  }

  public void println(String line) {
    stream.println(line);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
