package org.frp.lang.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A line of text in a part, which takes no room while it is empty. */
public final class Notice {
  private final Composite bar;
  private final Label icon;
  private final Label label;

  /** The parent has a grid layout of one column. */
  public Notice(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.setVisible(false);
    icon = new Label(bar, SWT.NONE);
    label = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
  }

  public void warn(String text) {
    show(text, ISharedImages.IMG_OBJS_WARN_TSK);
  }

  public void inform(String text) {
    show(text, ISharedImages.IMG_OBJS_INFO_TSK);
  }

  private void show(String text, String image) {
    String literal = text.replace("&", "&&");
    if (!label.getText().equals(literal)) {
      icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
      label.setText(literal);
      bar.setVisible(!text.isEmpty());
      ((GridData) bar.getLayoutData()).exclude = text.isEmpty();
      bar.getParent().layout(true, true);
    }
  }
}
