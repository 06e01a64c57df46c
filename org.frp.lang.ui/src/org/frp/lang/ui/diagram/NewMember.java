package org.frp.lang.ui.diagram;

import org.eclipse.jface.action.IAction;
import org.frp.lang.ui.Actions;

/** What the menus offer to add outside the states, and the text that its field starts with. */
enum NewMember {
  INPUT("New Input", "input", "in name : Bool"),
  OUTPUT("New Output", "output", "out name : Bool"),
  INPUT_DEVICE("New Input Device", "device", "in device name : Bool"),
  OUTPUT_DEVICE("New Output Device", "device", "out device name : Bool"),
  VIRTUAL_DEVICE("New Virtual Device", "device", "virtual in name : Int = 0"),
  MODES("New Set of Modes", "type", "modes Name = Off < Standby < usable On"),
  CONSTANT("New Constant", "constant", "data NAME = 0"),
  NODE("New Node Outside the States", "node", "node name = False"),
  PERIOD("Set Period", "simulator", "every 10 ms");

  private final String title;
  private final String icon;
  private final String start;

  NewMember(String title, String icon, String start) {
    this.title = title;
    this.icon = icon;
    this.start = start;
  }

  IAction action(ChartActions actions) {
    return Actions.of(title, icon, () -> actions.addMember(null, start));
  }
}
