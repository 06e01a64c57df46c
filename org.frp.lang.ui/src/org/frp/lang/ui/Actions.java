package org.frp.lang.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Menu items and tool buttons that run a lambda. */
public final class Actions {
  private Actions() {}

  /** After a tab, the text names the key that does the same. */
  public static IAction of(String text, Runnable work) {
    return create(text, IAction.AS_PUSH_BUTTON, work);
  }

  public static IAction of(String text, String icon, Runnable work) {
    IAction action = of(text, work);
    action.setImageDescriptor(FrpPlugin.icon(icon));
    return action;
  }

  public static IAction toggle(String text, boolean checked, Runnable work) {
    IAction action = create(text, IAction.AS_CHECK_BOX, work);
    action.setChecked(checked);
    return action;
  }

  private static IAction create(String text, int style, Runnable work) {
    return new Action(text, style) {
      @Override
      public void run() {
        work.run();
      }

      // The key in the text is only a reminder; the control handles it.
      @Override
      public int getAccelerator() {
        return 0;
      }
    };
  }
}
