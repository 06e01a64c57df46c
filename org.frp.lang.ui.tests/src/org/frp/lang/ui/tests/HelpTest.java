package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IHelpContentProducer;
import org.eclipse.help.IToc;
import org.eclipse.help.ITopic;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.help.ManualPage;
import org.frp.lang.ui.help.ManualWindow;
import org.frp.lang.ui.help.PageCanvas;
import org.junit.jupiter.api.Test;

/** The manual under Help Contents. */
class HelpTest extends WorkbenchCase {
  private static final String TITLE = "FRP Workbench Manual";

  @Test
  void theMenuOpensTheTutorialAndALinkLeadsOn() throws Throwable {
    Hands.play(
        user -> {
          user.menu("Help", "Help Contents");
          Shell window = user.window(TITLE);
          PageCanvas canvas = user.see(() -> Ui.find(window, PageCanvas.class).get(0));
          assertEquals("docs/tutorial.md", user.see(() -> canvas.page().path()));

          user.click(() -> canvas.toDisplay(canvas.links().get("docs/install.md")));
          user.await("the linked page", () -> canvas.page().path(), "docs/install.md"::equals);
          user.click(() -> Hands.centre(Ui.find(window, Text.class).get(0)));
          user.type("debounce pullup");
          Tree contents = user.see(() -> Ui.find(window, Tree.class).get(0));
          int all = ManualPage.all().size();
          user.await(
              "the pages with those words",
              contents::getItemCount,
              count -> count > 0 && count < all / 2);
        });
  }

  @Test
  void everyPageIsLaidOutAndEveryLinkLeadsToAHeading() {
    Ui.command("org.eclipse.ui.help.helpContents");
    Shell shell =
        Arrays.stream(Display.getCurrent().getShells())
            .filter(each -> each.getText().equals(TITLE))
            .findFirst()
            .orElseThrow();
    ManualWindow window = (ManualWindow) shell.getData();
    PageCanvas canvas = Ui.find(shell, PageCanvas.class).get(0);
    Set<String> links = new TreeSet<>();
    List<String> faults = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      window.go(page.path());
      links.addAll(canvas.links().keySet());
      // A picture that cannot be read is drawn as a small red square.
      canvas.pictures().stream()
          .filter(place -> place.width < 100)
          .forEach(place -> faults.add("a picture of " + page.path()));
    }
    links.removeIf(link -> link.startsWith("http"));
    assertFalse(links.isEmpty());
    for (String link : links) {
      String[] parts = link.split("#");
      if (!canvas.page().path().equals(parts[0])) {
        window.go(parts[0]);
      }
      if (parts.length > 1 && !canvas.has(parts[1])) {
        faults.add(link);
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void eclipsesHelpSystemHasTheBookWithAllThatItsPagesName() throws Exception {
    IToc book =
        Arrays.stream(HelpSystem.getTocs())
            .filter(toc -> toc.getLabel().equals("FRP Workbench"))
            .findFirst()
            .orElseThrow();
    assertEquals(ManualPage.all().size(), book.getTopics().length);
    Set<String> named = new TreeSet<>();
    for (ITopic topic : book.getTopics()) {
      String html = content(topic.getHref());
      assertTrue(html.contains("<h1 id="), topic.getHref());
      for (Matcher link = Pattern.compile("(?:<a href|<img src)=\"(?!http)([^\"#]+)").matcher(html);
          link.find(); ) {
        named.add(URI.create(topic.getHref()).resolve(link.group(1)).toString());
      }
    }
    assertTrue(named.contains("/org.frp.lang.ui/docs/images/workbench.png"), named::toString);
    for (String href : named) {
      assertFalse(content(href).isEmpty(), href);
    }
  }

  /** As the help server asks: the producer first, and then the plug-in's files. */
  private static String content(String href) throws Exception {
    String file = href.substring(FrpPlugin.ID.length() + 2);
    var producer =
        (IHelpContentProducer)
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.help.contentProducer")[0]
                .createExecutableExtension("producer");
    InputStream produced = producer.getInputStream(FrpPlugin.ID, file + "?lang=en", Locale.ROOT);
    try (InputStream stream =
        produced != null ? produced : FrpPlugin.get().getBundle().getEntry(file).openStream()) {

      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
