package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.siegert.basis.slab.Slab;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.PlanarStack;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.numerics.support.StandingWave;
import org.siegert.numerics.zeros.Domain;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.numerics.zeros.Polygon;
import org.siegert.numerics.zeros.ZeroOnContourException;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.solver.rse.RawExpansion;
import org.siegert.task.modes.ModeRequest;

/**
 * The expansion of an unpatterned stack in the normal wave number k, which has no cuts:
 *
 * <pre>
 * k (1 + V) c = (K − P² K⁻¹ V) c, where K holds the states' k, and V = ∫ Δε u u.
 * </pre>
 *
 * <p>That is Eq. 22 of Armitage et al., Phys. Rev. A 89, 053832. Neale and Muljarov print it with a
 * plus, as Eq. (D3).
 */
record InWavenumber(SolveContext context) implements Representation {
  private static final int USUAL_SIZE = 200;
  private static final int LARGEST_SIZE = 4000;

  /** The contour passes this share of 1/a to the left of the imaginary axis, on which roots lie. */
  private static final double BESIDE_THE_AXIS = 0.0137;

  /** The slab of a run with one polarisation and constant media. */
  static Slab slabOf(ModeProblem problem) {
    if (problem.polarizations().size() > 1
        || problem.polarizations().contains(Polarization.MIXED)) {
      throw new RefusalException(
          "polarization",
          "this study needs one polarisation",
          "Give 'polarization: TE' or TM, and k along x.");
    }
    if (!problem.structure().dispersions().isEmpty()) {
      throw new RefusalException(
          "task",
          "this study needs media without dispersion",
          "Give each material's n at your wavelength.");
    }
    return new Slab(
        Stack.of(problem.structure()).mean(), problem.polarizations().get(0), problem.k().length());
  }

  /** The same, for a stack that this expansion can treat. */
  static Slab requirePlanar(ModeRequest run) {
    Slab slab = slabOf(run.problem());
    if (slab.films().stream()
        .anyMatch(film -> film.patterned() || !film.medium().mu().equals(slab.medium().mu()))) {
      throw new RefusalException(
          "representation",
          "the expansion in k takes unpatterned layers that differ in eps alone, in TE",
          "Remove 'representation', to expand in omega.");
    }
    if (size(run) > LARGEST_SIZE) {
      throw new RefusalException(
          "basis_size",
          "the expansion in k takes " + LARGEST_SIZE + " states at the most",
          "Ask for fewer.");
    }
    return slab;
  }

  private static int size(ModeRequest run) {
    return RawExpansion.sizeAskedFor(run.arguments()).orElse(USUAL_SIZE);
  }

  private static Mode.Symmetry symmetry(ModeRequest run) {
    return new Mode.Symmetry(run.problem().polarizations().get(0), Parity.NONE, Parity.NONE);
  }

  @Override
  public String variable() {
    return "k";
  }

  @Override
  public Eigenproblem expand(ModeRequest run, RawExpansion.Depth depth) {
    Slab slab = depth == RawExpansion.Depth.STATES ? slabOf(run.problem()) : requirePlanar(run);
    List<Slab.State> basis = slab.states(Math.min(size(run), LARGEST_SIZE));
    Polarization field = symmetry(run).polarization();
    double momentum = slab.momentum();
    List<State> states =
        basis.stream()
            .map(
                one ->
                    new State(one.k(), one.origin(), Harmonic.ZERO, momentum, field, one.parity()))
            .toList();
    if (depth == RawExpansion.Depth.STATES) {
      return new Eigenproblem("slab", 0, states, List.of());
    }
    int n = basis.size();
    ComplexMatrix v = overlaps(slab, basis);
    ComplexMatrix lateral = v.scaleRows(i -> basis.get(i).k().inverse().times(momentum * momentum));
    ComplexMatrix right = ComplexMatrix.diagonal(n, i -> basis.get(i).k()).minus(lateral);
    ComplexMatrix matrix = ComplexMatrix.identity(n).plus(v).lu().solve(right);
    Eigensystem system =
        depth == RawExpansion.Depth.COEFFICIENTS
            ? matrix.eigensystem()
            : new Eigensystem(matrix.eigenvalues(), new ComplexMatrix(0, 0));
    List<Eigenvalue> eigenvalues = new ArrayList<>();
    for (Complex value : system.values()) {
      int column = eigenvalues.size();
      eigenvalues.add(new Eigenvalue(value, symmetry(run), () -> parts(states, system, column)));
    }
    return new Eigenproblem("slab", 0, states, eigenvalues);
  }

  private static List<Part> parts(List<State> states, Eigensystem system, int column) {
    return Indices.list(
        system.vectors().rows(),
        row -> new Part(states.get(row), system.vectors().get(row, column)));
  }

  private static ComplexMatrix overlaps(Slab slab, List<Slab.State> basis) {
    double fastest =
        slab.medium().index().abs()
            * Math.hypot(basis.get(basis.size() - 1).k().abs(), slab.momentum());
    ComplexMatrix v = new ComplexMatrix(basis.size(), basis.size());
    for (PlanarStack.Film film : slab.films()) {
      Complex change = film.medium().eps().minus(slab.medium().eps());
      if (change.abs() > 0) {
        List<GaussRule.Sample> rule =
            GaussRule.on(film.bottom(), film.top(), 20 + (int) (0.6 * fastest * film.thickness()));
        ComplexMatrix fields =
            ComplexMatrix.of(
                rule.size(),
                basis.size(),
                (i, j) ->
                    basis
                        .get(j)
                        .field()
                        .apply(rule.get(i).position())
                        .times(Math.sqrt(rule.get(i).weight())));
        v.addBlock(0, 0, change, fields.transpose().times(fields));
      }
    }
    return v;
  }

  /**
   * The roots of the stack's secular equation that have Re k ≥ 0, and |k| within the window's
   * reach.
   */
  @Override
  public Exact exact(ModeRequest run) {
    Slab slab = requirePlanar(run);
    double radius = slab.claddingIndex() * run.problem().window().omegaMax();
    double margin = BESIDE_THE_AXIS / slab.films().get(0).top();
    double top = Math.min(radius, slab.momentum()) + 50 * margin;
    Domain domain =
        new Domain(Polygon.box(-margin, radius + margin, -radius - margin, top), List.of());
    LogFunction function =
        k -> {
          context.checkCancelled();
          return logSecular(slab, k);
        };
    try {
      List<Complex> guesses =
          slab.statesWithin(radius).stream()
              .map(Slab.State::k)
              .filter(domain.outline()::contains)
              .toList();
      ZeroSearch.Result found =
          ZeroSearch.complete(function, domain, ZeroSearch.refine(function, domain, guesses));
      List<Root> roots =
          found.zeros().stream()
              .filter(zero -> zero.position().abs() <= radius)
              .sorted(Comparator.comparingDouble(zero -> zero.position().abs()))
              .map(
                  zero ->
                      new Root(
                          zero.position(),
                          symmetry(run),
                          Words.of(slab.origin(zero.position())),
                          zero.uncertainty() / zero.position().abs()))
              .toList();
      boolean complete = found.zeros().size() == found.counted();
      String verdict = complete ? "complete" : "INCOMPLETE";
      return new Exact(
          roots, complete, roots.size() + " roots of the secular equation, " + verdict);
    } catch (ZeroOnContourException failure) {
      throw new RefusalException(
          "window",
          "the roots could not be counted: " + failure.getMessage(),
          "Move the window's upper end a little.");
    }
  }

  /** Carries the wave that leaves through the top down to the bottom, where it must leave too. */
  private static Complex logSecular(Slab slab, Complex k) {
    double pSquared = slab.momentum() * slab.momentum();
    Complex u = Complex.ONE;
    Complex v = k.timesI().negate();
    double logScale = 0;
    for (PlanarStack.Film film : slab.films()) {
      Complex mu = film.medium().mu();
      Complex qSquared =
          film.medium().eps().times(mu).times(k.squared().plus(pSquared)).plus(-pSquared);
      StandingWave wave = StandingWave.at(qSquared, film.thickness());
      Complex next = u.times(wave.cos()).plus(v.times(mu).times(wave.sinOverQ()));
      v = v.times(wave.cos()).minus(u.times(qSquared).times(wave.sinOverQ()).dividedBy(mu));
      u = next;
      logScale += wave.logScale();
    }
    // At P = 0 the root k = 0 is the static field, which is no state.
    return v.minus(u.times(k).timesI())
        .dividedBy(pSquared > 0 ? Complex.ONE : k)
        .log()
        .plus(logScale);
  }
}
