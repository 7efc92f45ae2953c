package org.siegert.search;

import java.util.List;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/** The blocks and the operators of a scene on a level, each made once. */
final class LevelOperators {
  private final Scene scene;
  private final Level level;
  private final Memo<Integer, List<Sector>> blocks = new Memo<>(2);
  private final Memo<Sector.Label, Operator> operators = new Memo<>(Integer.MAX_VALUE);

  LevelOperators(Scene scene, Level level) {
    this.scene = scene;
    this.level = level;
  }

  Scene scene() {
    return scene;
  }

  List<Sector> blocksAt(int harmonics) {
    return blocks.get(harmonics, () -> scene.sectors().at(harmonics));
  }

  Operator of(Sector sector) {
    return operators.get(sector.label(), () -> scene.operator(sector, level.detail()));
  }

  Operator of(Sector.Label label) {
    return operators.get(
        label, () -> scene.operator(scene.sectors().of(level.harmonics(), label), level.detail()));
  }
}
