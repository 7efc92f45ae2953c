package org.siegert.project.internal.results;

import java.util.Locale;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;

/** How the model's enumerations are spelt in results. */
public final class Words {
  private Words() {}

  public static String of(ModeKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String of(Parity parity) {
    return parity.name().toLowerCase(Locale.ROOT);
  }

  public static String of(Polarization polarization) {
    return polarization == Polarization.MIXED ? "mixed" : polarization.name();
  }
}
