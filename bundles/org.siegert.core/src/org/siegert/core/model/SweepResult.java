package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Modes or spectra over a grid of values.
 *
 * @param names what is swept; the last changes fastest, and bands are followed along it
 * @param path if there is one, the values of k are distances along it
 * @param stations the points of the grid
 * @param bands every mode at every station
 * @param spectra every point of every station's spectrum, without its orders
 * @param events where bands begin and end
 * @param boundStates those along the sweep, if they were sought
 * @param remarks what the user should know, each a sentence
 */
public record SweepResult(
    List<String> names,
    Optional<KPath> path,
    List<Station> stations,
    List<BandMode> bands,
    List<Reading> spectra,
    List<Event> events,
    Optional<List<BoundState>> boundStates,
    List<String> remarks)
    implements Result {
  /**
   * One point of the grid.
   *
   * @param values one for each name
   * @param outcome how it went, unless it failed or is still to be done
   */
  public record Station(List<Double> values, Optional<Outcome> outcome) {
    /** The value that changes fastest. */
    public double position() {
      return values.get(values.size() - 1);
    }
  }

  /**
   * How a station went.
   *
   * @param found the number of its modes
   * @param counted the independent count; absent if that failed
   * @param complete whether the two agree
   * @param converged whether all is within the tolerance
   * @param harmonics its truncation |m| ≤ M
   * @param basisSize the size of its expansion
   * @param thresholds the frequencies at which an order opens
   * @param bandEdges as {@link ModeResult} has them
   */
  public record Outcome(
      int found,
      OptionalInt counted,
      boolean complete,
      boolean converged,
      int harmonics,
      int basisSize,
      List<Double> thresholds,
      List<Double> bandEdges) {}

  /**
   * A mode at one station.
   *
   * @param station its place in the list of stations
   * @param band the same for the modes that continue each other, from 0
   * @param mode the mode
   */
  public record BandMode(int station, int band, Mode mode) {}

  /**
   * A point of one station's spectrum.
   *
   * @param station its place in the list of stations
   * @param point the point
   */
  public record Reading(int station, SpectrumResult.Point point) {}

  /** What happens to a band. */
  public enum Change {
    ENTERS_WINDOW,
    LEAVES_WINDOW,
    COMES_THROUGH_CUT,
    GOES_THROUGH_CUT,
    CROSSES_CUT,
    APPEARS,
    VANISHES
  }

  /**
   * What happens to a band between a station and the one before.
   *
   * @param station the later of the two
   * @param band the band
   * @param change what happens
   */
  public record Event(int station, int band, Change change) {}

  /**
   * A bound state in the continuum.
   *
   * @param value of the swept name
   * @param omega its frequency
   * @param polarization TE, TM or mixed
   * @param bySymmetry whether a mirror protects it, and it is not accidental
   * @param charge the turns of the far field's polarisation round it in (kx, ky), if they could be
   *     told
   * @param law how Q falls off beside it
   * @param error the estimated error of the value as a share of the sweep's range, and of the
   *     frequency
   * @param converged whether that is within the tolerance
   * @param farField the polarisation on a small circle round it
   * @param trail its place among the other names
   */
  public record BoundState(
      double value,
      double omega,
      Polarization polarization,
      boolean bySymmetry,
      OptionalInt charge,
      PowerLaw law,
      double error,
      boolean converged,
      List<Ellipse> farField,
      Trail trail) {

    /** One that no symmetry protects, and whose surroundings are not known. */
    public BoundState(
        double value,
        double omega,
        Polarization field,
        double error,
        boolean converged,
        Trail trail) {
      this(
          value,
          omega,
          field,
          false,
          OptionalInt.empty(),
          PowerLaw.NONE,
          error,
          converged,
          List.of(),
          trail);
    }

    /** Those of all the swept names. */
    public List<Double> values() {
      return Stream.concat(trail.values().stream(), Stream.of(value)).toList();
    }
  }

  /**
   * Where a bound state lies in a sweep of several names.
   *
   * @param values those of all names but the last
   * @param track the same for the states that continue each other as the first name changes, from 0
   * @param merges whether this is the place where its track meets another
   */
  public record Trail(List<Double> values, int track, boolean merges) {
    /** In a sweep of one name. */
    public static final Trail NONE = new Trail(List.of(), 0, false);
  }

  /**
   * The polarisation of a mode's radiation, as seen in the plane of the layers.
   *
   * @param offset the mode's k, less the bound state's
   * @param angle of the ellipse's long axis from x, in radians
   * @param ellipticity its short axis over its long one; positive if E turns from x towards y
   */
  public record Ellipse(WaveVector offset, double angle, double ellipticity) {}

  /**
   * Q = coefficient · |distance|^exponent. Both are NaN where Q stays infinite along the sweep.
   *
   * @param coefficient Q at a distance of one
   * @param exponent usually −2
   */
  public record PowerLaw(double coefficient, double exponent) {

    public static final PowerLaw NONE = new PowerLaw(Double.NaN, Double.NaN);
  }

  @Override
  public String type() {
    return spectra.isEmpty() ? "bands" : "map";
  }

  @Override
  public Optional<ModeResult> modes() {
    return Optional.empty();
  }

  @Override
  public FieldMaps fields() {
    return FieldMaps.NONE;
  }

  /** Those of the stations that have one. */
  public Stream<Outcome> outcomes() {
    return stations.stream().flatMap(station -> station.outcome().stream());
  }

  /** Whether every station is there, with all of its modes. */
  public boolean isComplete() {
    return outcomes().filter(Outcome::complete).count() == stations.size();
  }

  /** Whether all that is there is within the tolerance. */
  public boolean isConverged() {
    return outcomes().allMatch(Outcome::converged)
        && boundStates.stream().flatMap(List::stream).allMatch(BoundState::converged);
  }

  /** The sum of the stations' counts, if all were made. */
  public OptionalInt counted() {
    return outcomes().allMatch(outcome -> outcome.counted().isPresent())
        ? OptionalInt.of(outcomes().mapToInt(outcome -> outcome.counted().orElseThrow()).sum())
        : OptionalInt.empty();
  }

  @Override
  public boolean isSound() {
    return isComplete() && isConverged();
  }

  @Override
  public List<String> notes() {
    return remarks;
  }

  @Override
  public String verdict() {
    long missing = stations.size() - outcomes().count();
    String count =
        bands.size()
            + " found, "
            + (counted().isPresent() ? counted().getAsInt() + " counted, " : "not counted, ");
    return boundStates
            .map(found -> found.stream().filter(state -> !state.trail().merges()).count())
            .map(found -> found + (found == 1 ? " bound state; " : " bound states; "))
            .orElse("")
        + stations.size()
        + " points, "
        + (missing > 0 ? missing + " MISSING, " : "")
        + (bands.isEmpty() && !spectra.isEmpty() ? "" : count)
        + (isComplete() ? "complete" : "INCOMPLETE")
        + (isConverged() ? "" : ", NOT CONVERGED")
        + Truncation.inWords(truncationError());
  }

  @Override
  public OptionalDouble truncationError() {
    return Truncation.largest(
        spectra.isEmpty()
            ? bands.stream().map(one -> one.mode().truncationError())
            : spectra.stream().map(one -> one.point().truncationError()));
  }
}
