package org.frp.lang.generator;

import java.util.Locale;
import java.util.stream.Collectors;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.ChipSize;

/** Stops the C compiler of a chip whose numbers are not those that the code relies on. */
final class SizeChecks {
  private SizeChecks() {}

  static String of(AssumedSizes assumed) {
    return assumed.reliedOn().stream()
        .map(size -> check(size, size.bitsIn(assumed.sizes)))
        .collect(Collectors.joining());
  }

  private static String check(ChipSize size, int bits) {
    String differs =
        size == ChipSize.DOUBLE
            ? "DBL_MANT_DIG != " + (bits == Float.SIZE ? 24 : 53)
            : "%s_MAX >> %d != 1".formatted(size, bits - 2);
    return """
        #include <%s.h>
        #if %s
        #error "This code needs %s to have %d bits. Generate it again with --%3$s-bits for this chip."
        #endif

        """
        .formatted(
            size == ChipSize.DOUBLE ? "float" : "limits",
            differs,
            size.name().toLowerCase(Locale.ROOT),
            bits);
  }
}
