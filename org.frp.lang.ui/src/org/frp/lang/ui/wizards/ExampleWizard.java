package org.frp.lang.ui.wizards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.frp.lang.ui.FrpPlugin;

/** Copies one of the examples into a new project. */
public final class ExampleWizard extends CreationWizard {
  private final Page page = new Page();

  @Override
  WizardPage createPage(IStructuredSelection selection) {
    return page;
  }

  @Override
  Creation creation() {
    return page.chosen::createProject;
  }

  private static final class Page extends WizardPage {
    private Example chosen;

    Page() {
      super("example");
      setTitle("FRP Example");
      setDescription("Copy an example into a project of its own.");
    }

    @Override
    public void createControl(Composite parent) {
      initializeDialogUnits(parent);
      Composite area =
          WidgetFactory.composite(SWT.NONE)
              .layout(GridLayoutFactory.swtDefaults().create())
              .create(parent);
      TableViewer list = new TableViewer(area, SWT.BORDER | SWT.SINGLE);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(list.getControl());
      Label description = new Label(area, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(5))
          .applyTo(description);

      list.setContentProvider(ArrayContentProvider.getInstance());
      list.setLabelProvider(
          LabelProvider.createTextImageProvider(
              example -> ((Example) example).name(), example -> FrpPlugin.image("examples")));
      list.addSelectionChangedListener(
          event -> {
            chosen = (Example) event.getStructuredSelection().getFirstElement();
            description.setText(chosen == null ? "" : chosen.description().replace("&", "&&"));
            setPageComplete(chosen != null);
          });
      list.setInput(Example.all());
      list.setSelection(new StructuredSelection(list.getElementAt(0)));
      setControl(area);
    }
  }
}
