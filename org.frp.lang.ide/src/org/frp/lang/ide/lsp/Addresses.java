package org.frp.lang.ide.lsp;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** From a client's URIs to paths. Clients differ in what they escape, so nothing needs to be. */
final class Addresses {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*+))?(.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private Addresses() {}

  /** A buffer that is no file here gets a path that nothing else has. */
  static Path path(String uri) {
    Matcher file = FILE.matcher(uri);
    try {
      return file.matches()
          ? path(file.group(1), unescape(file.group(2))).toAbsolutePath().normalize()
          : standIn(uri);
    } catch (InvalidPathException impossibleHere) {
      return standIn(uri);
    }
  }

  private static Path path(String host, String path) {
    if (host != null && !host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
      return Path.of((host.matches("\\p{Alpha}:") ? host : "//" + host) + path);
    }
    boolean hasDrive = File.separatorChar == '\\' && path.matches("(?s)/\\p{Alpha}:.*");
    return Path.of(hasDrive ? path.substring(1) : path);
  }

  private static String unescape(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(
                        HexFormat.of().withPrefix("%").parseHex(run.group()),
                        StandardCharsets.UTF_8)));
  }

  private static Path standIn(String uri) {
    String folder = Integer.toHexString(uri.hashCode());
    return Path.of(
        System.getProperty("java.io.tmpdir"),
        "frp-unsaved",
        folder,
        uri.replaceAll("[^\\w.]", "_"));
  }
}
