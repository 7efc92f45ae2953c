package org.siegert.operator.grid;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Parity;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.LayeredSolution;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Radiation;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * What the dense operator and the one on a grid share at one frequency: F, the sources that light
 * makes, and the fields of a vector.
 */
abstract class BlockValue implements OperatorValue {
  private final Block block;
  private final Complex omega;
  private final Sheet sheet;
  private final Sector moved;
  private Optional<FreePart> free = Optional.empty();

  BlockValue(Block block, Complex omega, Sheet sheet) {
    this.block = block;
    this.omega = omega;
    this.sheet = sheet;
    this.moved = block.sectorAt(omega);
  }

  Block block() {
    return block;
  }

  Complex omega() {
    return omega;
  }

  Sheet sheet() {
    return sheet;
  }

  /** The sector with the momenta that it has at this frequency. */
  Sector moved() {
    return moved;
  }

  FreePart free() {
    free = free.or(() -> Optional.of(block.freePart(moved, omega, sheet)));
    return free.orElseThrow();
  }

  @Override
  public int size() {
    return block.unknowns().size();
  }

  @Override
  public Complex logPoles() {
    return free().logPoles();
  }

  @Override
  public Solution fieldsOf(ComplexMatrix vectors) {
    ComplexMatrix none = new ComplexMatrix(moved.size(), vectors.columns());
    return new GridSolution(
        this,
        vectors,
        new ComplexMatrix(size(), vectors.columns()),
        new LayeredSolution.Incident(none, none));
  }

  @Override
  public Solution lit(ComplexMatrix incident, boolean fromBelow) {
    LayeredSolution.Incident light = shareOf(incident, fromBelow);
    ComplexMatrix loads = loadsOf(light, fromBelow);
    return new GridSolution(this, solve(sourcesOf(loads)), loads, light);
  }

  @Override
  public ComplexMatrix sourcesOf(ComplexMatrix incident, boolean fromBelow) {
    return sourcesOf(loadsOf(shareOf(incident, fromBelow), fromBelow));
  }

  @Override
  public Radiation radiate(double z, Amplitudes jump, Complex permittivity) {
    return CurrentSheet.radiation(this, z, jump, permittivity);
  }

  /** The field that some loads make, with no light from outside. */
  GridSolution drivenBy(ComplexMatrix loads) {
    ComplexMatrix none = new ComplexMatrix(moved.size(), loads.columns());
    return new GridSolution(
        this, solve(sourcesOf(loads)), loads, new LayeredSolution.Incident(none, none));
  }

  /** A block with a z parity takes its own half of the light, which comes from both sides. */
  private LayeredSolution.Incident shareOf(ComplexMatrix incident, boolean fromBelow) {
    ComplexMatrix near =
        moved.zParity() == Parity.NONE ? incident : incident.times(Complex.of(0.5));
    ComplexMatrix far =
        near.scaleRows(
            c ->
                Complex.of(
                    switch (moved.zParityOf(c)) {
                      case EVEN -> 1;
                      case ODD -> -1;
                      case NONE -> 0;
                    }));
    return fromBelow
        ? new LayeredSolution.Incident(far, near)
        : new LayeredSolution.Incident(near, far);
  }

  private ComplexMatrix loadsOf(LayeredSolution.Incident light, boolean fromBelow) {
    boolean upper = !fromBelow || moved.zParity() != Parity.NONE;
    return onTheFace(upper ? light.fromAbove() : light.fromBelow(), upper);
  }

  /** In TE the light reaches D through G, and in TM it drives ψ itself. */
  private ComplexMatrix sourcesOf(ComplexMatrix loads) {
    Unknowns unknowns = block.unknowns();
    ComplexMatrix sources =
        loads.scaleRows(i -> Complex.of(i < unknowns.te().size() ? 0 : unknowns.scaleOf(i)));
    sources.addBlock(
        0,
        0,
        omega.inverse().negate(),
        timesF(loads).block(0, 0, unknowns.te().size(), loads.columns()));
    return sources;
  }

  /** The flux that waves from a cladding bring to the nearest face, tested with each profile. */
  private ComplexMatrix onTheFace(ComplexMatrix incident, boolean upper) {
    Unknowns unknowns = block.unknowns();
    List<Layering.Spacer> spacers = unknowns.layering().spacers();
    Layering.Spacer spacer = spacers.get(upper ? 0 : spacers.size() - 1);
    Exterior exterior = block.exterior(moved, omega, sheet);
    ComplexMatrix loads = new ComplexMatrix(size(), incident.columns());
    for (int c = 0; c < moved.size(); c++) {
      ComplexMatrix amplitudes = incident.block(c, 0, 1, incident.columns());
      if (amplitudes.largestEntry() > 0) {
        Unknowns.Part part = unknowns.partOf(c);
        Exterior.Wave wave = exterior.across(spacer, upper, c);
        Complex flux =
            exterior
                .claddingLoad(upper, c)
                .times(2 * Math.exp(-wave.logScale()))
                .dividedBy(wave.u());
        double[] face = part.profiles().faces()[spacer.face(!upper)];
        for (int j = 0; j < face.length; j++) {
          loads.addBlock(
              part.offset() + c - part.first() + j * part.channels(),
              0,
              flux.times(face[j]),
              amplitudes);
        }
      }
    }
    return loads;
  }

  ComplexMatrix timesF(ComplexMatrix vectors) {
    return free().times(vectors);
  }

  /** Applies a map to each column. The image that it is given is zero. */
  static ComplexMatrix columnwise(ComplexMatrix vectors, Gmres.Linear map) {
    ComplexMatrix images = new ComplexMatrix(vectors.rows(), vectors.columns());
    for (int j = 0; j < vectors.columns(); j++) {
      double[] image = new double[2 * vectors.rows()];
      map.apply(vectors.column(j).data(), image);
      System.arraycopy(image, 0, images.data(), j * image.length, image.length);
    }
    return images;
  }
}
