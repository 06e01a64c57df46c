package org.frp.lang;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.frp.lang.parser.LayoutParser;
import org.frp.lang.parser.VerbatimSerializer;
import org.frp.lang.parser.VerbatimValues;
import org.frp.lang.scoping.FrpScopeProvider;

/** Binds the language's own services in place of Xtext's defaults. */
public class FrpRuntimeModule extends AbstractFrpRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return LayoutParser.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return FrpScopeProvider.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return VerbatimValues.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return VerbatimSerializer.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return UndividedNames.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return SilentLinking.class;
  }

  /** The dot of an operator such as {@code +.} divides nothing. */
  public static class UndividedNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
      return "";
    }
  }

  /** The rules report what did not link, with a suggestion. */
  public static class SilentLinking implements ILinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
      return null;
    }
  }
}
