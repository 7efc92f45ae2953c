package org.siegert.search;

import java.util.List;
import org.siegert.core.model.Sensitivity;
import org.siegert.operator.Variation;

/** The slopes dω/dp of some modes, for any parameter. */
public interface Slopes {
  /** A mode that is not held gets none. */
  List<Sensitivity> of(Variation variation);

  /** The second derivatives, from the slopes at an offset to either side. */
  List<Sensitivity> curvatures(Variation variation, double offset);
}
