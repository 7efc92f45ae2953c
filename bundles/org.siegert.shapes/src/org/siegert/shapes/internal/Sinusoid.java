package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;

/** What lies under a cosine surface that runs from the layer's bottom to its top. */
public final class Sinusoid implements ShapeType {
  private static final Parameter<Double> CREST =
      Parameter.length("center", Parameter.Range.ANY, "x of the crest").withDefault(0.0);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CREST);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    double crest = arguments.get(CREST);
    return (Shape.Region)
        z ->
            List.of(
                Shape.Span.centred(
                    crest, cell.period() * Math.acos(2 * z / cell.thickness() - 1) / Math.PI));
  }
}
