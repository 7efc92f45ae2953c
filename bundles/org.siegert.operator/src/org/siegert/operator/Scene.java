package org.siegert.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Factorization;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Symmetries;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sectors;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;

/**
 * A problem with what every solver derives from it first.
 *
 * @param sectors the blocks that they give
 * @param thresholds the branch points
 * @param media every medium in the stack and round it, a dispersive one at both ends of the window
 *     too, and a tensor with its bounds. A perfect conductor has no field, and is left out.
 * @param tensors the latest of a lattice, which its blocks share
 * @param formulation what makes its operators
 */
public record Scene(
    ModeProblem problem,
    Stack stack,
    Symmetries symmetries,
    Sectors sectors,
    Thresholds thresholds,
    List<Medium> media,
    Memo<MaterialTensor.Key, MaterialTensor> tensors,
    Formulation formulation) {
  /** What depends on the structure alone. */
  private record Geometry(Stack stack, Symmetries symmetries, List<Medium> media) {
    static Geometry of(Structure structure) {
      Stack stack = Stack.of(structure);
      return new Geometry(stack, Symmetries.of(stack), extremes(stack.media()));
    }
  }

  /** The least Im n / Re n of a conductor. */
  private static final double CONDUCTOR = 0.5;

  /** One run asks for the same structure several times, and a sweep of k at every point. */
  private static final Memo<Structure, Geometry> LATEST = new Memo<>(8);

  /** A grading has hundreds of samples, and only those that bound its values matter. */
  private static List<Medium> extremes(List<Medium> media) {
    List<ToDoubleFunction<Medium>> measures =
        List.of(
            medium -> medium.eps().re(),
            medium -> medium.eps().im(),
            medium -> medium.eps().arg(),
            medium -> medium.index().re(),
            medium -> medium.index().im());
    Map<List<Object>, List<Medium>> groups = new LinkedHashMap<>();
    for (Medium medium : media) {
      groups
          .computeIfAbsent(
              List.of(medium.mu(), medium.dispersion(), medium.anisotropy()),
              any -> new ArrayList<>())
          .add(medium);
    }
    Set<Medium> extremes = new LinkedHashSet<>();
    for (List<Medium> alike : groups.values()) {
      if (alike.size() <= 2 * measures.size()) {
        extremes.addAll(alike);
        continue;
      }
      for (ToDoubleFunction<Medium> measure : measures) {
        extremes.add(Collections.min(alike, Comparator.comparingDouble(measure)));
        extremes.add(Collections.max(alike, Comparator.comparingDouble(measure)));
      }
    }
    return List.copyOf(extremes);
  }

  public static Scene of(ModeProblem problem, Formulation formulation) {
    Geometry geometry = LATEST.get(problem.structure(), () -> Geometry.of(problem.structure()));
    Stack stack = geometry.stack();
    Symmetries symmetries = geometry.symmetries();
    Sectors sectors = Sectors.of(problem, symmetries);
    return new Scene(
        problem,
        stack,
        symmetries,
        sectors,
        new Thresholds(problem, sectors),
        over(problem.window(), geometry.media().stream())
            .flatMap(medium -> Stream.concat(Stream.of(medium), Tensors.bounds(medium)))
            .filter(medium -> !medium.equals(Medium.PERFECT_CONDUCTOR))
            .distinct()
            .toList(),
        new Memo<>(2 + stack.sublayers().size()),
        formulation);
  }

  /** Each medium as it is, and at both ends of a window. */
  private static Stream<Medium> over(Window window, Stream<Medium> media) {
    Complex low = Complex.of(window.omegaMin());
    Complex high = Complex.of(window.omegaMax());
    return media.flatMap(medium -> Stream.of(medium, medium.at(low), medium.at(high)));
  }

  /** The patterns' media over the window, each tensor by its bounds. */
  private Stream<Medium> patternedBounds() {
    return over(problem.window(), stack.patternedMedia()).flatMap(Tensors::bounds);
  }

  /** This scene in another formulation. */
  public Scene in(Formulation other) {
    return new Scene(problem, stack, symmetries, sectors, thresholds, media, tensors, other);
  }

  /** This scene with a face at a height inside its stack. */
  public Scene cutAt(double z) {
    return new Scene(
        problem, stack.cutAt(z), symmetries, sectors, thresholds, media, tensors, formulation);
  }

  /** Another problem in the same formulation. */
  public Scene with(ModeProblem other) {
    return of(other, formulation);
  }

  /** Takes the fineness in z, as {@link Discretisation} defines it. */
  public Operator operator(Sector sector, double detail) {
    return formulation
        .iterated(this, sector, detail)
        .map(Operator.class::cast)
        .orElseGet(() -> dense(sector, detail));
  }

  /** The same, on a level that is no grid. */
  public DenseOperator dense(Sector sector, double detail) {
    return formulation.dense(this, sector, detail);
  }

  public Discretisation discretisation() {
    return formulation.discretisation(this);
  }

  public boolean isDispersive() {
    return media.stream().anyMatch(medium -> medium.dispersion().isPresent());
  }

  /**
   * Makes something from a sector and a sublayer at each frequency, or once if they do not depend
   * on it.
   */
  public <T> Function<Complex, T> following(
      Sector sector, Sublayer sublayer, BiFunction<Sector, Sublayer, T> maker) {
    if (problem.direction().isPresent() || isDispersive()) {
      return omega -> maker.apply(sectors.moved(sector, omega), sublayer.at(omega));
    }
    T constant = maker.apply(sector, sublayer);
    return omega -> constant;
  }

  public Sheet sheetAt(Complex anchor) {
    return new Sheet(thresholds, anchor, Optional.empty(), false);
  }

  /** Near each channel's own, so that no reflection is close to total for that reason alone. */
  public double[] referenceAdmittances(Sector sector) {
    return sector.channels().stream()
        .mapToDouble(channel -> Math.hypot(problem.window().omegaMax(), channel.momentum()))
        .toArray();
  }

  /** The heights of the faces of the structure's own layers, from the top down. */
  public double[] layerFaces() {
    List<Layer> layers = problem.structure().layers();
    double[] faces = new double[layers.size() + 1];
    faces[0] = stack.top() + stack.gap(false);
    for (int i = 0; i < layers.size(); i++) {
      faces[i + 1] = faces[i] - layers.get(i).thickness();
    }
    return faces;
  }

  public boolean isLossless() {
    return media.stream().allMatch(Medium::isLossless);
  }

  /** Whether ε or μ is negative somewhere, so that surface waves may have any momentum. */
  public boolean hasMetal() {
    return media.stream().anyMatch(medium -> medium.eps().re() < 0 || medium.mu().re() < 0);
  }

  /** Whether a pattern has one. The field at its walls is then all that matters. */
  public boolean hasPatternedMetal() {
    return patternedBounds().anyMatch(medium -> medium.eps().re() < 0 || medium.mu().re() < 0);
  }

  /**
   * No mode has a larger arg ω than this. It follows from ∫|curl E|²/μ = ω² ∫ε|E|², which holds in
   * the upper half plane, and is zero for a passive structure.
   */
  public double gainAngle() {
    double electric = media.stream().mapToDouble(medium -> -medium.eps().arg()).max().orElseThrow();
    double magnetic = media.stream().mapToDouble(medium -> -medium.mu().arg()).max().orElseThrow();
    return (Math.max(0, electric) + Math.max(0, magnetic)) / 2;
  }

  /** Whether no medium has gain. */
  public boolean isPassive() {
    return gainAngle() == 0;
  }

  /**
   * The largest momentum with which a wave in the window propagates in any of the media. In a flat
   * conductor a wave dies within a wavelength, and has the momentum of what is beside it.
   */
  public double propagatingMomentum() {
    Window window = problem.window();
    Complex corner = new Complex(window.omegaMax(), -window.decayAt(window.omegaMax()));
    double ofLight =
        media.stream()
            .filter(medium -> !isFlatConductor(medium))
            .map(Medium::index)
            .mapToDouble(
                index -> Math.abs(index.re()) * corner.re() - Math.abs(index.im()) * corner.im())
            .max()
            .orElse(corner.re());
    return window.holes().stream().mapToDouble(Window.Hole::momentum).reduce(ofLight, Math::max);
  }

  private boolean isFlatConductor(Medium medium) {
    Complex index = medium.index();
    return index.im() > CONDUCTOR * Math.abs(index.re())
        && patternedBounds().noneMatch(medium::equals);
  }

  /** Whether an order propagates in a cladding at a frequency. */
  public boolean isOpen(Harmonic order, double omega) {
    return thresholds.isOpen(stack.above(), order, omega)
        || thresholds.isOpen(stack.below(), order, omega);
  }

  /**
   * The same for one channel, since TE and TM have thresholds of their own in a uniaxial cladding.
   */
  public boolean isOpen(Sector.Channel channel, double omega) {
    return Stream.of(stack.above(), stack.below())
        .anyMatch(
            cladding ->
                thresholds.isOpen(
                    Cladding.seenBy(cladding, channel.field()), channel.order(), omega));
  }

  /** Whether sloping walls are factorised along their normals. */
  public boolean followsWallNormals() {
    return problem.factorization() == Factorization.NORMAL_VECTOR;
  }
}
