package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest extends WorkbenchCase {
  private static final String TEXT = "module M\r\nout x : Int\r\n# 温度を表示\r\nnode x = 1";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-31j, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false"
  })
  void savingKeepsEncodingAndLineEnds(String encoding, boolean marked) throws CoreException {
    Charset charset = Charset.forName(encoding);
    String mark = marked ? "\uFEFF" : "";
    IFile file = write("M.mfrp", (mark + TEXT).getBytes(charset));

    Editor editor = Editor.open(file);
    assertEquals(TEXT, editor.text());
    editor.caretAfter("node x = 1").type("\n# 湿度").save();

    assertArrayEquals((mark + TEXT + "\r\n# 湿度").getBytes(charset), file.readAllBytes());
    Ui.settle();
    assertEquals(List.of(), errors(file));
  }
}
