package org.frp.lang.ui.help;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.help.AbstractTocProvider;
import org.eclipse.help.IHelpContentProducer;
import org.eclipse.help.IToc;
import org.eclipse.help.ITocContribution;
import org.eclipse.help.ITopic;
import org.eclipse.help.IUAElement;
import org.frp.lang.ui.FrpPlugin;

/** The manual as a book of Eclipse's help system: its contents, and its pages in HTML. */
public final class ManualBook extends AbstractTocProvider implements IHelpContentProducer {
  private static final String ID = "/" + FrpPlugin.ID + "/manual";
  private static final String HTML = ".html";

  @Override
  public InputStream getInputStream(String plugin, String href, Locale locale) {
    String file = href.split("[?#]")[0];
    return file.endsWith(HTML)
        ? ManualPage.at(file.substring(0, file.length() - HTML.length()))
            .map(page -> new ByteArrayInputStream(page.html().getBytes(StandardCharsets.UTF_8)))
            .orElse(null)
        : null;
  }

  @Override
  public ITocContribution[] getTocContributions(String locale) {
    ITopic[] pages =
        ManualPage.all().stream()
            .map(
                page ->
                    new Topic(
                        page.title(),
                        href(page.path()),
                        page.sections().stream()
                            .skip(1)
                            .map(
                                section ->
                                    new Topic(
                                        section.title(), href(section.address()), new ITopic[0]))
                            .toArray(ITopic[]::new)))
            .toArray(ITopic[]::new);
    return new ITocContribution[] {new Contribution(locale, new Book(pages))};
  }

  private static String href(String address) {
    return "/" + FrpPlugin.ID + "/" + address.replaceFirst("^[^#]+", "$0" + HTML);
  }

  private record Topic(String getLabel, String getHref, ITopic[] getSubtopics) implements ITopic {
    @Override
    public boolean isEnabled(IEvaluationContext context) {
      return true;
    }

    @Override
    public IUAElement[] getChildren() {
      return getSubtopics;
    }
  }

  private record Book(ITopic[] getTopics) implements IToc {
    @Override
    public String getLabel() {
      return "FRP Workbench";
    }

    @Override
    public String getHref() {
      return ID;
    }

    @Override
    public ITopic getTopic(String href) {
      return Arrays.stream(getTopics)
          .filter(page -> href == null || page.getHref().equals(href))
          .findFirst()
          .orElse(null);
    }

    @Override
    public boolean isEnabled(IEvaluationContext context) {
      return true;
    }

    @Override
    public IUAElement[] getChildren() {
      return getTopics;
    }
  }

  private record Contribution(String getLocale, IToc getToc) implements ITocContribution {
    @Override
    public String getId() {
      return ID;
    }

    @Override
    public String getContributorId() {
      return FrpPlugin.ID;
    }

    @Override
    public boolean isPrimary() {
      return true;
    }

    @Override
    public String getCategoryId() {
      return null;
    }

    @Override
    public String getLinkTo() {
      return "";
    }

    @Override
    public String[] getExtraDocuments() {
      return new String[0];
    }
  }
}
