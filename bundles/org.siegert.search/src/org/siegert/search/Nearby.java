package org.siegert.search;

import java.util.List;
import java.util.Optional;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Determinant;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * A scene that is a very small step from that of some modes. They share its blocks, operators and
 * determinants, each of which is made once.
 */
public final class Nearby {
  private record Key(Level level, Sector.Label label) {}

  private final Scene scene;
  private final int modes;
  private final Memo<Level, List<Sector>> blocks = new Memo<>(Integer.MAX_VALUE);
  private final Memo<Key, Operator> operators = new Memo<>(Integer.MAX_VALUE);
  private final Memo<Key, Determinant> determinants = new Memo<>(Integer.MAX_VALUE);

  /** Takes about how many modes will be sought in it. */
  public Nearby(Scene scene, int modes) {
    this.scene = scene;
    this.modes = modes;
  }

  Scene scene() {
    return scene;
  }

  List<Sector> blocksOn(Level level) {
    return blocks.get(level, () -> scene.sectors().at(level.harmonics()));
  }

  /** A mode's own block, unless the step has broken its symmetry. */
  Optional<Sector> blockOf(Resonance mode) {
    return blocksOn(mode.level()).stream()
        .filter(block -> block.label().equals(mode.sector().label()))
        .findFirst();
  }

  Operator operator(Level level, Sector block) {
    return operators.get(
        new Key(level, block.label()), () -> scene.operator(block, level.detail()));
  }

  Determinant determinant(Level level, Sector block) {
    return determinants.get(
        new Key(level, block.label()),
        () ->
            scene
                .dense(block, level.detail())
                .determinant(LevelZeros.demandOf(modes / blocksOn(level).size())));
  }
}
