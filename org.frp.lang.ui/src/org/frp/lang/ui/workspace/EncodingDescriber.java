package org.frp.lang.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.frp.lang.io.Encoding;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;

/** Has Eclipse read a source file in the encoding that the compiler finds, and save it in that. */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final ThreadLocal<String> BEING_SAVED = new ThreadLocal<>();

  /**
   * Before saving, Eclipse asks for the encoding of the bare characters, and would fall back on
   * UTF-8. This notes the encoding of the file that they came from.
   */
  public static final class SaveListener implements BufferListener {
    @Override
    public void stateChanging(IFileBuffer buffer) {
      BEING_SAVED.set(buffer instanceof ITextFileBuffer text ? text.getEncoding() : null);
    }
  }

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description == null) {
      return VALID;
    }
    byte[] bytes = contents.readNBytes(TextFile.SIZE_LIMIT);
    Encoding encoding;
    try {
      encoding = Encoding.detect(bytes, bytes.length < TextFile.SIZE_LIMIT, "");
    } catch (UserError notText) {
      return INDETERMINATE;
    }
    description.setProperty(IContentDescription.CHARSET, encoding.charset().name());
    // Eclipse compares marks by identity.
    Stream.of(
            IContentDescription.BOM_UTF_8,
            IContentDescription.BOM_UTF_16LE,
            IContentDescription.BOM_UTF_16BE)
        .filter(mark -> Arrays.equals(mark, encoding.byteOrderMark()))
        .forEach(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
    return VALID;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    if (description != null && BEING_SAVED.get() != null) {
      description.setProperty(IContentDescription.CHARSET, BEING_SAVED.get());
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
