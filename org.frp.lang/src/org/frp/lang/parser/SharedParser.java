package org.frp.lang.parser;

import java.io.StringReader;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.parser.antlr.FrpAntlrTokenFileProvider;
import org.frp.lang.services.FrpGrammarAccess;

/**
 * The one parser of a process. It is put together without Guice, whose injector would take a
 * quarter of a short command's time.
 */
public final class SharedParser extends LayoutParser {
  private static final SharedParser INSTANCE = new SharedParser();

  private SharedParser() {
    AntlrTokenDefProvider tokenNames = new AntlrTokenDefProvider();
    tokenNames.setAntlrTokenFileProvider(new FrpAntlrTokenFileProvider());
    // Filled in now, so that threads only read it.
    tokenNames.getTokenDefMap();
    setTokenDefProvider(tokenNames);
    setGrammarAccess(
        new FrpGrammarAccess(new GrammarProvider("org.frp.lang.Frp", SharedParser::grammarHome)));
    setElementFactory(new VerbatimElements());
    setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  /** The tree of a file's text. Its references are not linked. */
  public static IParseResult parseFile(String text) {
    return INSTANCE.parse(new StringReader(text));
  }

  private static XtextResourceSet grammarHome() {
    XtextResourceSet home = new XtextResourceSet();
    home.getPackageRegistry().put(FrpPackage.eNS_URI, FrpPackage.eINSTANCE);
    home.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return home;
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }

  private static final class VerbatimElements extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter tokens = new AntlrTokenToStringConverter();

    VerbatimElements() {
      setConverterService(new VerbatimValues());
    }

    @Override
    protected Object getTokenAsStringIfPossible(Object tokenOrValue) {
      return tokens.getTokenAsStringIfPossible(tokenOrValue);
    }
  }
}
