package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * An operator on one polarisation that couples no two channels. In each it is a diagonal, plus a
 * term through the faces: a fᵀ W f a, where f holds the profiles' values there. One thread uses it.
 */
final class ChannelBlocks {
  private final Unknowns.Part part;
  private final int channels;
  private final double[][] faces;

  /** a, for each unknown. */
  private final double[] weights;

  /** W, for each pair of faces and each channel. */
  private final double[][][] couplings;

  private final double[][] onFaces;
  private final double[][] fromFaces;

  /** Takes a, as complex numbers. W is zero until it is set. */
  ChannelBlocks(Unknowns.Part part, double[] weights) {
    this.part = part;
    this.channels = part.channels();
    this.faces = part.profiles().faces();
    this.weights = weights;
    this.couplings = new double[faces.length][faces.length][2 * channels];
    this.onFaces = new double[faces.length][2 * channels];
    this.fromFaces = new double[faces.length][2 * channels];
  }

  /** f a fᵀ of a channel in TE, and f a² fᵀ in TM. */
  Complex[][] green(int channel) {
    Complex[][] green = new Complex[faces.length][faces.length];
    for (int f = 0; f < faces.length; f++) {
      for (int g = 0; g <= f; g++) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < faces[f].length; j++) {
          int at = 2 * (channel + j * channels);
          double product =
              faces[f][j] * faces[g][j] * (part.field() == Polarization.TE ? 1 : weights[at]);
          re += product * weights[at];
          im += product * weights[at + 1];
        }
        green[f][g] = new Complex(re, im);
        green[g][f] = green[f][g];
      }
    }
    return green;
  }

  /** An entry of f a. A profile that jumps has none. */
  Complex onAFace(int channel, int face, int profile) {
    int at = 2 * (channel + profile * channels);
    return profile < faces[face].length
        ? new Complex(weights[at], weights[at + 1]).times(faces[face][profile])
        : Complex.ZERO;
  }

  /** An entry of W. */
  Complex between(int channel, int face, int other) {
    return new Complex(
        couplings[face][other][2 * channel], couplings[face][other][2 * channel + 1]);
  }

  void set(int channel, Complex[][] coupling, Complex factor) {
    for (int f = 0; f < faces.length; f++) {
      for (int g = 0; g < faces.length; g++) {
        Complex entry = coupling[f][g].times(factor);
        couplings[f][g][2 * channel] = entry.re();
        couplings[f][g][2 * channel + 1] = entry.im();
      }
    }
  }

  /**
   * Adds the product with a vector to a sum. The diagonal is the factor times a in TE, and times a²
   * in TM.
   */
  void add(Complex factor, double[] vector, double[] sum) {
    for (int f = 0; f < faces.length; f++) {
      Arrays.fill(onFaces[f], 0);
      Arrays.fill(fromFaces[f], 0);
      for (int j = 0; j < faces[f].length; j++) {
        accumulate(faces[f][j], weights, 2 * j * channels, vector, startOf(j), onFaces[f], 0);
      }
    }
    for (int f = 0; f < faces.length; f++) {
      for (int g = 0; g < faces.length; g++) {
        accumulate(1, couplings[f][g], 0, onFaces[g], 0, fromFaces[f], 0);
      }
    }
    for (int j = 0; j < faces[0].length; j++) {
      for (int f = 0; f < faces.length; f++) {
        accumulate(faces[f][j], weights, 2 * j * channels, fromFaces[f], 0, sum, startOf(j));
      }
      if (factor.abs() > 0) {
        addDiagonal(factor, j, vector, sum);
      }
    }
  }

  private int startOf(int profile) {
    return 2 * (part.offset() + profile * channels);
  }

  /** Adds a real factor times the products of two rows of complex numbers to a third. */
  private void accumulate(
      double factor, double[] a, int inA, double[] b, int inB, double[] sum, int inSum) {
    for (int i = 0; i < 2 * channels; i += 2) {
      double re = factor * a[inA + i];
      double im = factor * a[inA + i + 1];
      double otherRe = b[inB + i];
      double otherIm = b[inB + i + 1];
      sum[inSum + i] += re * otherRe - im * otherIm;
      sum[inSum + i + 1] += re * otherIm + im * otherRe;
    }
  }

  private void addDiagonal(Complex factor, int profile, double[] vector, double[] sum) {
    boolean squared = part.field() == Polarization.TM;
    int shift = 2 * part.offset();
    double a = factor.re();
    double b = factor.im();
    for (int i = 2 * profile * channels; i < 2 * (profile + 1) * channels; i += 2) {
      double again = squared ? weights[i] : 1;
      double re = again * (a * weights[i] - b * weights[i + 1]);
      double im = again * (a * weights[i + 1] + b * weights[i]);
      double otherRe = vector[shift + i];
      double otherIm = vector[shift + i + 1];
      sum[shift + i] += re * otherRe - im * otherIm;
      sum[shift + i + 1] += re * otherIm + im * otherRe;
    }
  }

  /**
   * Adds one channel's entries to a matrix, at a first place and then at every so many. The
   * diagonal is as for {@link #add}.
   */
  void addTo(Complex factor, int channel, ComplexMatrix matrix, int first, int step) {
    double[] entries = matrix.data();
    int count = faces[0].length;
    double[] left = new double[2 * count];
    for (int g = 0; g < faces.length; g++) {
      Arrays.fill(left, 0);
      for (int f = 0; f < faces.length; f++) {
        double re = couplings[f][g][2 * channel];
        double im = couplings[f][g][2 * channel + 1];
        for (int j = 0, at = 2 * channel; j < count; j++, at += 2 * channels) {
          left[2 * j] += faces[f][j] * (re * weights[at] - im * weights[at + 1]);
          left[2 * j + 1] += faces[f][j] * (re * weights[at + 1] + im * weights[at]);
        }
      }
      for (int l = 0, at = 2 * channel; l < count; l++, at += 2 * channels) {
        double re = faces[g][l] * weights[at];
        double im = faces[g][l] * weights[at + 1];
        for (int j = 0, to = 2 * (first + (first + l * step) * matrix.rows());
            j < 2 * count;
            j += 2, to += 2 * step) {
          entries[to] += re * left[j] - im * left[j + 1];
          entries[to + 1] += re * left[j + 1] + im * left[j];
        }
      }
    }
    for (int j = 0, at = 2 * channel; j < count; j++, at += 2 * channels) {
      double again = part.field() == Polarization.TM ? weights[at] : 1;
      matrix.add(
          first + j * step,
          first + j * step,
          new Complex(again * weights[at], again * weights[at + 1]).times(factor));
    }
  }

  /** The same for all channels, at their places in a vector. */
  void addTo(Complex factor, ComplexMatrix matrix) {
    IntStream.range(0, channels)
        .forEach(c -> addTo(factor, c, matrix, part.offset() + c, channels));
  }
}
