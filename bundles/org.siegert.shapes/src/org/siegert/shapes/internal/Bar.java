package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;

/** A rectangle through the whole layer. */
public final class Bar implements ShapeType {
  private static final Parameter<Double> WIDTH =
      Parameter.length("width", Parameter.Range.NOT_NEGATIVE, "its extent in x");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Keys.CENTER, WIDTH);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    double width = arguments.get(WIDTH);
    return new Ridge(arguments.get(Keys.CENTER), width, width, cell.thickness());
  }
}
