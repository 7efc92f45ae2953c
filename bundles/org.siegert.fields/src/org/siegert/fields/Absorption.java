package org.siegert.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.support.Indices;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Response;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.PlaneWave;

/**
 * Where a beam is absorbed: ω² Im ∫(E†D + H†B) over its flux. The operator's own D is taken, so the
 * layers' shares add up to what it loses.
 */
public final class Absorption {
  /** Points along each side of the cell, at which a layer's share is divided between its media. */
  private static final int POINTS_ON_A_GRATING = 1024;

  private static final int POINTS_ON_A_LATTICE = 160;

  /**
   * What one medium absorbs in one layer.
   *
   * @param layer its number, from 0 at the top
   * @param misplaced how much of the layer's share the series put where nothing absorbs
   */
  public record Share(int layer, Medium medium, double absorbed, double misplaced) {}

  private final Scene scene;
  private final Complex omega;
  private final int column;

  /**
   * Those in a list have the same orders, and differ in their z parity alone. The lists do not
   * interfere.
   */
  private final Collection<List<FieldSeries>> fields;

  private Absorption(Scene scene, List<Solution> solutions, int column) {
    this.scene = scene;
    this.omega = solutions.get(0).omega();
    this.column = column;
    this.fields =
        solutions.stream()
            .map(solution -> solution.field(column))
            .collect(
                Collectors.groupingBy(
                    field -> field.solution().sector().withoutZParity().label(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
  }

  /**
   * The media that absorb or amplify at a frequency, each with the layer that it is in and a share
   * of one. A grading may make any do so.
   */
  public static List<Share> absorbers(Structure structure, double omega) {
    List<Share> absorbers = new ArrayList<>();
    for (int i = 0; i < structure.layers().size(); i++) {
      Layer layer = structure.layers().get(i);
      boolean graded =
          layer.patterns().stream()
              .anyMatch(
                  pattern ->
                      pattern instanceof Patterning.Modulation
                          || pattern instanceof Patterning.PlanarModulation);
      Set<Medium> media = new LinkedHashSet<>();
      layer.withMedia(
          medium -> {
            media.add(medium);
            return medium;
          });
      for (Medium medium : layer.thickness() > 0 ? media : Set.<Medium>of()) {
        if (graded || !medium.at(Complex.of(omega)).isLossless()) {
          absorbers.add(new Share(i, medium, 1, 0));
        }
      }
    }
    return absorbers;
  }

  /** Takes the beam's fields, and one of its polarisations. */
  public static List<Share> of(
      Illumination illumination, List<Solution> solutions, int polarization) {
    Absorption absorption = new Absorption(illumination.scene(), solutions, polarization);
    double frequency = absorption.omega.re();
    double arriving = illumination.arriving(frequency);
    return absorbers(illumination.scene().problem().structure(), frequency).stream()
        .collect(
            Collectors.groupingBy(
                Share::layer, TreeMap::new, Collectors.mapping(Share::medium, Collectors.toList())))
        .entrySet()
        .stream()
        .flatMap(layer -> absorption.in(layer.getKey(), layer.getValue(), arriving))
        .toList();
  }

  private Stream<Share> in(int layer, List<Medium> media, double arriving) {
    double[] faces = scene.layerFaces();
    double total = 0;
    // The last is for the media that do not absorb.
    double[] parts = new double[media.size() + 1];
    for (List<FieldSeries> alike : fields) {
      Solution solution = alike.get(0).solution();
      OptionalDouble through = solution.wholeFlux(faces[layer], column);
      total +=
          through.isPresent()
              ? solution.wholeFlux(faces[layer + 1], column).orElseThrow() - through.getAsDouble()
              : 0;
      for (GaussRule.Sample sample :
          through.isPresent() && media.size() == 1
              ? List.<GaussRule.Sample>of()
              : DepthQuadrature.between(faces[layer + 1], faces[layer], scene, solution)) {
        double density = add(alike, sample, media, parts);
        total += through.isPresent() ? 0 : density * sample.weight() * omega.re() * omega.re();
      }
    }
    double absorbed = total / arriving;
    double placed = Arrays.stream(parts).sum() - parts[media.size()];
    double missed = Math.abs(1 - placed * omega.re() * omega.re() / total);
    return IntStream.range(0, media.size())
        .mapToObj(
            i ->
                media.size() == 1 || placed == 0
                    ? new Share(layer, media.get(i), absorbed / media.size(), 0)
                    : new Share(
                        layer,
                        media.get(i),
                        absorbed * parts[i] / placed,
                        Math.abs(absorbed) * (missed + 1.0 / largestOrder())));
  }

  /** The series ring at the walls, which moves about its inverse of the power across them. */
  private double largestOrder() {
    return Math.max(
        1,
        fields.iterator().next().get(0).orders().stream()
                .mapToDouble(wave -> wave.momentum().abs())
                .max()
                .orElseThrow()
            / scene.sectors().reciprocal());
  }

  /**
   * Returns the cell's mean at a height, and where there are several media, adds to each one's
   * part.
   */
  private double add(
      List<FieldSeries> alike, GaussRule.Sample sample, List<Medium> media, double[] parts) {
    List<FieldSeries.Slice> slices =
        alike.stream().map(field -> field.at(sample.position())).toList();
    double mean = 0;
    for (Response response : Response.values()) {
      ComplexMatrix field =
          slices.stream()
              .map(slice -> slice.of(response))
              .reduce(ComplexMatrix::plus)
              .orElseThrow();
      ComplexMatrix density =
          IntStream.range(0, alike.size())
              .mapToObj(i -> alike.get(i).fluxDensity(slices.get(i), omega, response))
              .reduce(ComplexMatrix::plus)
              .orElseThrow();
      double own = field.dot(density).im();
      mean += own;
      if (media.size() > 1 && Math.abs(own) > 1e-14 * field.norm() * density.norm()) {
        divide(field, density, alike.get(0).orders(), sample, media, parts);
      }
    }
    return mean;
  }

  private void divide(
      ComplexMatrix field,
      ComplexMatrix density,
      List<PlaneWave> orders,
      GaussRule.Sample sample,
      List<Medium> media,
      double[] parts) {
    Optional<PlaneLattice> lattice = scene.stack().planeLattice();
    Point heading = lattice.map(PlaneLattice::heading).orElse(Point.ALONG_X);
    double[] along =
        evenly(
            scene.stack().period(),
            lattice.isPresent() ? POINTS_ON_A_LATTICE : POINTS_ON_A_GRATING);
    double[] rows =
        lattice
            .map(cell -> evenly(cell.area() / cell.a().length(), POINTS_ON_A_LATTICE))
            .orElse(new double[1]);
    WaveSum waves = new WaveSum(scene, orders, heading, along, rows);
    List<ComplexMatrix> left = waves.of(field);
    List<ComplexMatrix> right = waves.of(density);
    CrossSection section =
        scene.stack().sublayerAt(sample.position()).orElseThrow().crossSectionAt(sample.position());
    for (int point = 0; point < along.length * rows.length; point++) {
      int i = point % along.length;
      int row = point / along.length;
      int medium =
          media.indexOf(section.mediumAt(new Point(along[i], rows[row]).turnedBy(heading)));
      for (int axis = 0; axis < 3; axis++) {
        parts[medium < 0 ? media.size() : medium] +=
            left.get(axis).get(i, row).conjugate().times(right.get(axis).get(i, row)).im()
                * sample.weight()
                / (along.length * rows.length);
      }
    }
  }

  private static double[] evenly(double length, int points) {
    return Indices.array(points, i -> length * (i + 0.5) / points);
  }
}
