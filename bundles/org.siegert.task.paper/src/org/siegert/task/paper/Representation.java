package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Origin;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Pairing;
import org.siegert.solver.rse.RawExpansion;
import org.siegert.task.modes.ModeRequest;

/** The variable in which the expansion is a linear eigenproblem. */
interface Representation {
  /** A basis state of one diffraction order. */
  record State(
      Complex value,
      Origin origin,
      Harmonic order,
      double momentum,
      Polarization polarization,
      Parity zParity) {}

  /** A state's coefficient in an eigenvector. */
  record Part(State state, Complex coefficient) {}

  /** An eigenvalue, whose parts are there if the coefficients were asked for. */
  record Eigenvalue(Complex value, Mode.Symmetry symmetry, Supplier<List<Part>> parts) {}

  /** A solved eigenproblem, with the name of its basis. */
  record Eigenproblem(
      String basis, int harmonics, List<State> states, List<Eigenvalue> eigenvalues) {}

  /** A mode of the exact problem, with its relative error. */
  record Root(Complex value, Mode.Symmetry symmetry, String kind, double error) {}

  /** The exact modes in the window. */
  record Exact(List<Root> roots, boolean sound, String verdict) {
    /** For each root, the eigenvalue of its symmetry that stands for it. */
    List<Optional<Eigenvalue>> partnersIn(List<Eigenvalue> eigenvalues) {
      List<Optional<Eigenvalue>> partners =
          new ArrayList<>(Collections.nCopies(roots.size(), Optional.empty()));
      for (Mode.Symmetry symmetry : roots.stream().map(Root::symmetry).distinct().toList()) {
        List<Integer> own =
            Indices.where(roots.size(), i -> roots.get(i).symmetry().equals(symmetry));
        List<Eigenvalue> block =
            eigenvalues.stream().filter(one -> one.symmetry().mayBecome(symmetry)).toList();
        int[] nearest =
            Pairing.nearest(
                own.stream().map(i -> roots.get(i).value()).toList(),
                block.stream().map(Eigenvalue::value).toList(),
                Double.POSITIVE_INFINITY);
        IntStream.range(0, nearest.length)
            .filter(i -> nearest[i] != Pairing.NONE)
            .forEach(i -> partners.set(own.get(i), Optional.of(block.get(nearest[i]))));
      }
      return partners;
    }
  }

  /** omega or k, as the columns are called. */
  String variable();

  Eigenproblem expand(ModeRequest run, RawExpansion.Depth depth);

  Exact exact(ModeRequest run);
}
