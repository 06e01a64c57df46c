package org.frp.lang.sirius;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls Sirius, which this plug-in is not compiled against. */
public final class Reflection {
  private Reflection() {}

  /** There is none where Sirius is not installed. */
  public static Optional<Class<?>> type(String name) {
    try {
      return Optional.of(Class.forName(name));
    } catch (ClassNotFoundException withoutSirius) {
      return Optional.empty();
    }
  }

  /** The one instance of a manager of Sirius's. */
  public static Object instance(String type) {
    return attempt(() -> Class.forName(type).getField("INSTANCE").get(null));
  }

  public static Object create(String type, Object... arguments) {
    return attempt(
        () -> {
          Stream<Constructor<?>> all = Arrays.stream(Class.forName(type).getConstructors());
          return fitting(all, type, arguments).newInstance(arguments);
        });
  }

  /** A class as the target stands for its static methods. */
  public static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    return attempt(
        () -> {
          Method method = fitting(Arrays.stream(type.getMethods()), name, arguments);
          method.trySetAccessible();
          return method.invoke(target, arguments);
        });
  }

  private static <T extends Executable> T fitting(Stream<T> all, String name, Object[] arguments)
      throws NoSuchMethodException {
    return all.filter(each -> each.getName().equals(name))
        .filter(each -> accepts(each.getParameterTypes(), arguments))
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(name));
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i ->
                    arguments[i] == null
                        || types[i].isInstance(arguments[i])
                        || types[i] == boolean.class && arguments[i] instanceof Boolean);
  }

  private static Object attempt(Call call) {
    try {
      return call.make();
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown.getCause());
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("this version of Sirius is not supported", missing);
    }
  }

  private interface Call {
    Object make() throws ReflectiveOperationException;
  }
}
