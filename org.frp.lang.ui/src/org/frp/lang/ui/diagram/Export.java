package org.frp.lang.ui.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.frp.lang.diagram.draw.Drawing;
import org.frp.lang.diagram.draw.Overlay;
import org.frp.lang.diagram.draw.Svg;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ui.workspace.SaveDialog;

/** Saves the picture that a canvas shows, on white paper and without the selection. */
final class Export {
  private static final double PNG_SCALE = 2;
  private static final double MOST_PIXELS = 40e6;
  private static final double LONGEST_SIDE = 16_000;

  private Export() {}

  static void svg(ChartCanvas canvas, Path source) {
    ChartLayout layout = canvas.layoutShown();
    SaveDialog.save(
        canvas.getShell(),
        source,
        ".svg",
        file -> AtomicFiles.write(file, Svg.of(layout.chart().name(), List.of(layout))));
  }

  static void png(ChartCanvas canvas, Path source) {
    ChartLayout layout = canvas.layoutShown();
    SaveDialog.save(
        canvas.getShell(),
        source,
        ".png",
        file -> {
          ImageLoader encoder = new ImageLoader();
          encoder.data = new ImageData[] {Display.getDefault().syncCall(() -> pixels(layout))};
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          encoder.save(bytes, SWT.IMAGE_PNG);
          AtomicFiles.write(file, bytes.toByteArray());
        });
  }

  private static ImageData pixels(ChartLayout layout) {
    Rect bounds = layout.bounds();
    double scale =
        Math.min(
            Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(bounds.width(), bounds.height())),
            Math.sqrt(MOST_PIXELS / (bounds.width() * bounds.height())));
    Image image =
        new Image(
            Display.getCurrent(),
            (int) Math.ceil(bounds.width() * scale),
            (int) Math.ceil(bounds.height() * scale));
    GC gc = new GC(image);
    try (SwtPainter painter = new SwtPainter(gc, false, bounds.corner(), scale)) {
      new Drawing(layout, file -> Overlay.NONE, painter).paint();
    } finally {
      gc.dispose();
    }
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels;
  }
}
