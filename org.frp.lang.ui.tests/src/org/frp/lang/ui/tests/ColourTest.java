package org.frp.lang.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ColourTest extends WorkbenchCase {
  private static final String THEME = "org.eclipse.e4.ui.css.theme.e4_";
  private static final List<String> PIECES =
      List.of("switchmodule", "heat", "go", "Int", "Idle", "abs", "limit", "7", "# why");
  private static final String TEXT =
      """
      switchmodule M with in heat : Int { in go : Bool out o : Int init Idle
        data limit = 7 # why
        state Idle { node o = abs(heat) + limit switch: Retain } }
      """;

  @Test
  void eachKindOfNameHasItsColourInTheLightAndTheDarkTheme() throws Exception {
    Editor editor = Editor.open(write("M.mfrp", TEXT));
    awaitLegibleColours(editor, false);
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    String usual = themes.getActiveTheme().getId();
    try {
      themes.setTheme(THEME + "dark", false);
      awaitLegibleColours(editor, true);
    } finally {
      themes.setTheme(usual, false);
    }
    awaitLegibleColours(editor, false);
  }

  private static void awaitLegibleColours(Editor editor, boolean dark) {
    Supplier<RGB> paper = () -> editor.viewer().getTextWidget().getBackground().getRGB();
    Ui.await("the background", paper::get, colour -> luminance(colour) < 0.5 == dark);
    Ui.await(
        "distinct colours that stand out from it",
        () -> PIECES.stream().map(editor::colourOf).filter(Objects::nonNull).distinct().toList(),
        inks ->
            inks.size() == PIECES.size()
                && inks.stream().allMatch(ink -> contrast(ink, paper.get()) >= 4.5));
  }

  /** As the Web Content Accessibility Guidelines define it; they ask for 4.5. */
  private static double contrast(RGB first, RGB second) {
    double ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(RGB colour) {
    return 0.2126 * linear(colour.red)
        + 0.7152 * linear(colour.green)
        + 0.0722 * linear(colour.blue);
  }

  private static double linear(int channel) {
    double part = channel / 255.0;
    return part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
  }
}
