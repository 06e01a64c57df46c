package org.frp.lang.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.AttributeProvider;
import org.commonmark.renderer.html.HtmlRenderer;
import org.frp.lang.ui.FrpPlugin;

/**
 * A page of {@code docs/}, which the build packs into the plug-in, or a file of an example that one
 * links to.
 */
public final class ManualPage {
  private static final String FIRST = "docs/tutorial.md";
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final String STYLE =
      "body{font-family:sans-serif;max-width:60em;line-height:1.45}img{max-width:100%}"
          + "table{border-collapse:collapse}td,th{border:1px solid #bbb;padding:.3em .6em;text-align:left}"
          + "pre{background:#8882;padding:.6em;overflow:auto}";

  private final String path;
  private final Node document;
  private final Map<Heading, String> anchors = new LinkedHashMap<>();

  private ManualPage(String path, URL entry) {
    this.path = path;
    String text = read(entry);
    document =
        Parser.builder()
            .extensions(TABLES)
            .build()
            .parse(
                path.endsWith(".md") ? text : "# `" + path + "`\n~~~~~~\n" + text + "\n~~~~~~\n");
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Heading heading) {
            anchors.put(heading, unusedAnchor(words(heading)));
          }

          /** What lies in the source tree alone keeps its words, and is no link. */
          @Override
          public void visit(Link link) {
            if (link.getDestination().startsWith("../")
                && entry(resolve(link.getDestination())).isEmpty()) {
              while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
              }
              link.unlink();
            }
          }
        });
  }

  /** The tutorial, and then the others by their titles. */
  public static List<ManualPage> all() {
    return Collections.list(FrpPlugin.get().getBundle().findEntries("docs", "*.md", false)).stream()
        .map(entry -> new ManualPage(entry.getPath().substring(1), entry))
        .sorted(
            Comparator.comparing((ManualPage page) -> !page.path.equals(FIRST))
                .thenComparing(ManualPage::title))
        .toList();
  }

  /** An address is a path in the plug-in, and perhaps {@code #} and an anchor. */
  public static Optional<ManualPage> at(String address) {
    return entry(address).map(entry -> new ManualPage(address.split("#")[0], entry));
  }

  static Optional<URL> entry(String address) {
    return Optional.of(address.split("#")[0])
        .filter(file -> file.matches("(docs|examples)/.*\\.\\w+"))
        .map(FrpPlugin.get().getBundle()::getEntry);
  }

  static boolean isWeb(String destination) {
    return destination.matches("https?://.*");
  }

  private static String read(URL entry) {
    try (InputStream stream = entry.openStream()) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** As GitHub makes them, since the pages link to those. */
  private String unusedAnchor(String title) {
    String plain =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
    String anchor = plain;
    for (int number = 1; anchors.containsValue(anchor); number++) {
      anchor = plain + "-" + number;
    }
    return anchor;
  }

  public String path() {
    return path;
  }

  public String title() {
    return anchors.keySet().stream().findFirst().map(ManualPage::words).orElse(path);
  }

  Node document() {
    return document;
  }

  String anchor(Heading heading) {
    return anchors.get(heading);
  }

  /** The address of what a link or a picture on this page names. */
  String resolve(String destination) {
    return URI.create(path).resolve(destination.replace(" ", "%20")).toString();
  }

  /** A part of a page under a heading, with all its words. */
  record Section(String title, String address, String text) {}

  /** The first is what stands under the title. */
  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    for (Heading heading : anchors.keySet()) {
      if (heading.getLevel() <= 2) {
        StringBuilder text = new StringBuilder(words(heading));
        for (Node block = heading.getNext();
            block != null && !(block instanceof Heading next && next.getLevel() <= 2);
            block = block.getNext()) {
          text.append(' ').append(words(block));
        }
        sections.add(new Section(words(heading), path + "#" + anchor(heading), text.toString()));
      }
    }
    return sections;
  }

  static String words(Node node) {
    StringBuilder words = new StringBuilder();
    if (node instanceof Text text) {
      words.append(text.getLiteral());
    } else if (node instanceof Code code) {
      words.append(code.getLiteral());
    } else if (node instanceof FencedCodeBlock listing) {
      words.append(listing.getLiteral());
    } else if (node instanceof SoftLineBreak) {
      words.append(' ');
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      words.append(words(child));
    }
    return words.toString();
  }

  /** Its links lead to addresses with {@code .html} added to the path. */
  String html() {
    AttributeProvider links =
        (node, tag, attributes) -> {
          if (node instanceof Heading heading) {
            attributes.put("id", anchor(heading));
          } else if (node instanceof Link link && !isWeb(link.getDestination())) {
            attributes.put("href", link.getDestination().replaceFirst("^[^#]+", "$0.html"));
          }
        };
    return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>%s</title><style>%s</style></head><body>\n%s</body></html>\n"
        .formatted(
            title().replace("&", "&amp;").replace("<", "&lt;"),
            STYLE,
            HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .attributeProviderFactory(context -> links)
                .build()
                .render(document));
  }
}
