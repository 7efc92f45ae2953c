package org.siegert.tests.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Signature;
import org.siegert.tests.support.Reference;

/** The inner loops, for JMH: ./verify -Pkernels runs them. */
@org.openjdk.jmh.annotations.State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:TieredStopAtLevel=1")
public class Kernels {
  private static final Complex OMEGA = new Complex(3, -0.2);

  @Param({"5", "20"})
  private int harmonics;

  private Scene scene;
  private Sector sector;
  private LogFunction exact;
  private LogFunction condensed;
  private List<Optional<Resonance>> mode;
  private ComplexMatrix matrix;

  /** The paper's grating, away from Γ. */
  @Setup
  public void prepare() {
    scene =
        Scenes.of(
            Reference.of("paper:te")
                .project("k=1.3", "harmonics=" + harmonics)
                .select(List.of("te"))
                .get(0)
                .problem()
                .orElseThrow());
    sector = scene.sectors().at(harmonics).get(0);
    exact = scene.dense(sector, 0).determinant(DenseOperator.Demand.FEW).on(scene.sheetAt(OMEGA));
    condensed = condense().on(scene.sheetAt(OMEGA));
    mode =
        List.of(
            Resonance.nearest(scene, new Level(harmonics, 0), sector.label().symmetry(), OMEGA));
    Random random = new Random(1);
    matrix =
        ComplexMatrix.of(
            sector.size(),
            sector.size(),
            (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  @Benchmark
  public Determinant condense() {
    return scene.discretisation().determinant(sector, 0);
  }

  @Benchmark
  public Complex determinantExact() {
    return exact.logAt(OMEGA);
  }

  @Benchmark
  public Complex determinantCondensed() {
    return condensed.logAt(OMEGA);
  }

  @Benchmark
  public double[] signature() {
    return Signature.of(scene, mode, Signature.heightsFor(scene));
  }

  @Benchmark
  public Eigensystem eigenproblem() {
    return matrix.eigensystem();
  }

  @Benchmark
  public Lu factorisation() {
    return matrix.lu();
  }
}
