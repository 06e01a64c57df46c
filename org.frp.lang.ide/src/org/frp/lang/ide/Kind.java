package org.frp.lang.ide;

import java.util.Locale;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Named;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;

/** What a name or a token is, for its icon and its colour. */
public enum Kind {
  MODULE,
  INPUT,
  OUTPUT,
  DEVICE,
  NODE,
  LOCAL,
  CONSTANT,
  FUNCTION,
  TYPE,
  CONSTRUCTOR,
  FIELD,
  STATE,
  RESOURCE,
  TASK,
  KEYWORD,
  TEMPLATE,
  NUMBER,
  STRING,
  COMMENT,
  TEST;

  static Kind of(Named named) {
    return switch (named.eClass().getClassifierID()) {
      case FrpPackage.SOURCE_FILE -> MODULE;
      case FrpPackage.PORT ->
          Ports.isResource(named)
              ? RESOURCE
              : Ports.isDevice(named)
                  ? DEVICE
                  : Ports.isInput(named) ? INPUT : Ports.isOutput(named) ? OUTPUT : NODE;
      case FrpPackage.CONSTANT_DEFINITION -> CONSTANT;
      case FrpPackage.FUNCTION_DEFINITION -> FUNCTION;
      case FrpPackage.TYPE_DEFINITION, FrpPackage.MODE_SET -> TYPE;
      case FrpPackage.CONSTRUCTOR_DEFINITION, FrpPackage.MODE -> CONSTRUCTOR;
      case FrpPackage.FIELD_DEFINITION -> FIELD;
      case FrpPackage.STATE_DEFINITION -> STATE;
      case FrpPackage.RESOURCE_DEFINITION -> RESOURCE;
      case FrpPackage.TASK_DEFINITION -> TASK;
      default -> Body.isNode(named) ? NODE : LOCAL;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
