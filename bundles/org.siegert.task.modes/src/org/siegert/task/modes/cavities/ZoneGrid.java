package org.siegert.task.modes.cavities;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.PlaneLattice.Isometry;
import org.siegert.geometry.Tensors;
import org.siegert.operator.Scene;

/**
 * Evenly spaced values of k over a supercell's zone. The mean of a cavity's frequency over them
 * still holds the copies that are so many cells away, and no nearer ones.
 *
 * @param along the values along the first reciprocal vector
 * @param across those along the second
 */
public record ZoneGrid(Scene scene, int along, int across) {
  public PlaneLattice lattice() {
    return scene.stack().planeLattice().orElseThrow();
  }

  public int size() {
    return along * across;
  }

  /** The steps of k, as a lattice. */
  PlaneLattice steps() {
    PlaneLattice reciprocal = lattice().reciprocal();
    return new PlaneLattice(reciprocal.a().times(1.0 / along), reciprocal.b().times(1.0 / across));
  }

  /** With twice the values along one vector. */
  ZoneGrid doubled(boolean first) {
    return new ZoneGrid(scene, first ? 2 * along : along, first ? across : 2 * across);
  }

  /**
   * The values of k that stand for all, each with the maps to those that it stands for. The first
   * is 0. Reciprocity gives −k, and a mirror along or across the rows keeps each mode's labels.
   */
  public Map<Point, List<Isometry>> stars() {
    PlaneLattice steps = steps();
    Point heading = lattice().heading();
    List<Isometry> maps =
        Stream.concat(
                Stream.of(new Isometry(Point.ALONG_X, false)),
                ((LatticeSymmetries) scene.symmetries())
                    .group().stream()
                        .filter(
                            one ->
                                one.mirrors() && Math.abs(one.apply(heading).cross(heading)) < 1e-9)
                        .filter(
                            one ->
                                Stream.of(steps.a(), steps.b())
                                    .allMatch(step -> steps.nodeAt(one.apply(step)).isPresent())))
            .flatMap(
                one ->
                    Stream.of(one, new Isometry(one.turn().negate(), one.mirrors()))
                        .limit(Tensors.areReciprocal(scene.media()) ? 2 : 1))
            .toList();
    Set<Harmonic> taken = new HashSet<>();
    Map<Point, List<Isometry>> stars = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      Point k = steps.at(i % along, i / along);
      for (Isometry map : maps) {
        Harmonic image = steps.nodeAt(map.apply(k)).orElseThrow();
        if (taken.add(
            new Harmonic(Math.floorMod(image.m(), along), Math.floorMod(image.n(), across)))) {
          stars.computeIfAbsent(k, any -> new ArrayList<>()).add(map);
        }
      }
    }
    return stars;
  }
}
