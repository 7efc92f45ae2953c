package org.siegert.maxwell.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.StackOperator;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.zeros.Domain;
import org.siegert.numerics.internal.zeros.Polygon;
import org.siegert.numerics.internal.zeros.ZeroSearch;

/**
 * A mode as an exact zero of one discretisation.
 *
 * @param sector the block that it is in
 * @param omega its frequency there
 */
public record Pole(Sector sector, Complex omega) {
  /** A mode is sought within this share of its frequency. */
  private static final double REACH = 0.02;

  /** Modes nearer to each other than this share are divided out, so that no two fall onto one. */
  private static final double NEAR = 0.05;

  /** Where there is only one rung, a mode with a smaller error than this is its zero already. */
  private static final double EXACT = 1e-13;

  /** Finds each mode's zero on a rung. A mode that has none there gives nothing. */
  public static List<Optional<Pole>> of(
      List<Mode> modes, Scene scene, Ladder.Rung rung, SolveContext context) {
    List<Sector> sectors = scene.sectors().at(rung.harmonics());
    List<Optional<Pole>> poles =
        new ArrayList<>(Collections.nCopies(modes.size(), Optional.empty()));
    context
        .inParallel(
            modes.stream().map(Mode::symmetry).distinct().toList(),
            symmetry -> {
              List<StackOperator> operators =
                  sectors.stream()
                      .filter(sector -> sector.label().symmetry().equals(symmetry))
                      .map(sector -> new StackOperator(scene, sector, rung.detail()))
                      .toList();
              Map<Integer, Pole> found = new LinkedHashMap<>();
              for (int i = 0; i < modes.size(); i++) {
                context.checkCancelled();
                Complex guess = modes.get(i).omega();
                boolean known =
                    operators.size() == 1
                        && scene.problem().harmonics().isPresent()
                        && scene.stack().isUpright()
                        && modes.get(i).error() < EXACT;
                Optional<Pole> pole =
                    !modes.get(i).symmetry().equals(symmetry)
                        ? Optional.empty()
                        : known
                            ? Optional.of(new Pole(operators.get(0).sector(), guess))
                            : operators.stream()
                                .flatMap(
                                    operator ->
                                        near(guess, operator, scene, found.values()).stream())
                                .min(
                                    Comparator.comparingDouble(
                                        one -> one.omega().distanceTo(guess)));
                if (pole.isPresent()) {
                  found.put(i, pole.get());
                }
              }
              return found;
            })
        .forEach(found -> found.forEach((index, pole) -> poles.set(index, Optional.of(pole))));
    return poles;
  }

  /** The zero nearest to a guess, in any block that a mode of a symmetry may have passed into. */
  public static Optional<Pole> nearest(
      Scene scene, Ladder.Rung rung, Mode.Symmetry symmetry, Complex guess) {
    return scene.sectors().at(rung.harmonics()).stream()
        .filter(sector -> sector.label().symmetry().mayBecome(symmetry))
        .flatMap(
            sector ->
                near(guess, new StackOperator(scene, sector, rung.detail()), scene, List.of())
                    .stream())
        .min(Comparator.comparingDouble(pole -> pole.omega().distanceTo(guess)));
  }

  /** The zero of one block that a guess leads to, other than those taken. */
  public static Optional<Pole> near(
      Complex guess, StackOperator operator, Scene scene, Collection<Pole> taken) {
    Sheet sheet = scene.sheetAt(guess);
    double reach = REACH * guess.abs();
    List<Complex> known =
        taken.stream()
            .filter(
                pole ->
                    pole.sector().equals(operator.sector())
                        && pole.omega().distanceTo(guess) < NEAR * guess.abs())
            .map(Pole::omega)
            .toList();
    Domain domain =
        Strip.domain(
            Polygon.box(
                guess.re() - reach, guess.re() + reach, guess.im() - reach, guess.im() + reach),
            Strip.cutsOf(scene, operator.sector()),
            guess);
    return ZeroSearch.another(operator.on(sheet), domain, guess, known)
        .map(omega -> new Pole(operator.sector(), omega));
  }
}
