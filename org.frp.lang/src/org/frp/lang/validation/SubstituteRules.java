package org.frp.lang.validation;

import java.util.HashSet;
import java.util.Set;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Substitute;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;

/** What is handed to an instance, as in {@code with smooth as tmp}, fits the device it replaces. */
final class SubstituteRules extends Rule {
  SubstituteRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (InstanceDefinition instance : file.all(InstanceDefinition.class)) {
      if (!instance.getSubstitutes().isEmpty() && Instances.moduleOf(instance) != null) {
        Set<Port> replaced = new HashSet<>();
        instance.getSubstitutes().stream()
            .filter(each -> Syntax.isLinked(each.getDevice()))
            .filter(each -> Syntax.isLinked(each.getReplaced()))
            .forEach(each -> check(each, replaced));
      }
    }
  }

  private void check(Substitute substitute, Set<Port> replaced) {
    Port own = substitute.getDevice();
    Port inner = substitute.getReplaced();
    String wanted = inner.getName() + " of " + LoadedFile.of(inner).root().getName();
    if (!replaced.add(inner)) {
      reporter.error(substitute, Codes.DUPLICATE_NAME, wanted + " is handed two devices");
    } else if (!Ports.isDevice(own) || Ports.isInput(own) != Ports.isInput(inner)) {
      reporter.error(
          substitute,
          Codes.TYPE_MISMATCH,
          "the %s %s cannot stand for the %s %s"
              .formatted(Ports.describe(own), own.getName(), Ports.describe(inner), wanted));
    }
  }
}
