package org.siegert.project.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.siegert.core.extensions.Extension;
import org.siegert.core.extensions.Plugin;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.project.edit.Media;

/** Reads one shape, with its medium. */
final class ShapeReader {
  /** No shape on a lattice reaches more cells than this from its middle. */
  private static final double WIDEST = 4;

  /** A measured profile that spans less of the period than this is more likely in another unit. */
  private static final double NARROW_PROFILE = 0.25;

  private final ArgumentReader arguments;
  private final MediumReader media;
  private final Set<Plugin> plugins = new LinkedHashSet<>();

  ShapeReader(ArgumentReader arguments, MediumReader media) {
    this.arguments = arguments;
    this.media = media;
  }

  /** The plug-ins whose shapes have been read. */
  List<Plugin> plugins() {
    return List.copyOf(plugins);
  }

  Extension<ShapeType> typeOf(Node.Mapping mapping) {
    Map<String, Extension<ShapeType>> installed = arguments.catalogue().shapes();
    String meaning = "one of " + String.join(", ", installed.keySet());
    return Fields.installed(
        Fields.required(mapping, "type", "the shape", meaning), "shape", installed);
  }

  /** In a layer of no thickness a shape's keys are checked, and it makes nothing. */
  Optional<Patterning> read(Node.Mapping mapping, ShapeType.Cell cell) {
    Extension<ShapeType> type = typeOf(mapping);
    plugins.add(type.plugin());
    String owner = "the " + type.name();
    Shape shape;
    try {
      Arguments keys =
          arguments.read(
              mapping,
              owner,
              type.get().parameters(),
              Stream.of(List.of("type"), Media.KEYS, Repetition.KEYS)
                  .flatMap(List::stream)
                  .toList());
      if (cell.thickness() == 0) {
        return Optional.empty();
      }
      shape = type.get().create(keys, cell);
      for (Parameter<?> key : type.get().parameters()) {
        if (key.form() == Parameter.Form.POINT_FILE && cell.lattice() instanceof Lattice.Grating) {
          Place place = mapping.placeOf(key.name());
          keys.find(key)
              .ifPresent(points -> checkSpan((Parameter.Points) points, cell.period(), place));
        }
      }
    } catch (RefusalException refusal) {
      throw new InputException(
          mapping.placeOf(refusal.key()), String.valueOf(refusal.getMessage()), refusal.cure());
    } catch (InputException wrong) {
      throw wrong;
    } catch (RuntimeException | LinkageError fault) {
      throw new InputException(
          mapping.place(),
          owner + " of the plug-in " + type.plugin().id() + " failed with " + fault,
          "Try other values, and tell its author.");
    }
    // A plug-in's shape keeps a key that it has declared under a tensor's name.
    List<String> own = new ArrayList<>(Fields.namesOf(type.get().parameters()));
    own.removeIf(key -> !TensorReader.KEYS.contains(key) && !key.equals("gain"));
    return Optional.of(filled(shape, mapping.without(own), owner, cell));
  }

  private void checkSpan(Parameter.Points points, double period, Place place) {
    DoubleSummaryStatistics x =
        points.list().stream().mapToDouble(Parameter.Vertex::x).summaryStatistics();
    double span = x.getMax() - x.getMin();
    if (span < NARROW_PROFILE * period) {
      arguments
          .resolved()
          .noteWarning(
              new Warning(
                  place,
                  Words.format(
                      "the profile's x spans %s, which is only %s of the period %s. If its file is in another unit than the project, name that in a heading, like 'x (um), z (um)'.",
                      RangeText.rounded(span, 3),
                      RangeText.rounded(span / period, 2),
                      RangeText.rounded(period, 6))));
    }
  }

  /** The shape with its medium, if it takes one. */
  private Patterning filled(Shape shape, Node.Mapping mapping, String owner, ShapeType.Cell cell) {
    boolean planar = shape instanceof Shape.Footprint || shape instanceof Shape.Texture;
    if (planar != cell.lattice() instanceof Lattice.Planar) {
      throw new InputException(
          mapping.placeOf("type"),
          owner + " is a shape of " + (planar ? "lattices" : "gratings"),
          planar
              ? "Give the structure a 'lattice' in place of its period, or take a bar or a rod."
              : "On a lattice take a circle, an ellipse, a rectangle, a polygon or a bar.");
    }
    if (shape instanceof Shape.Footprint footprint) {
      Patterning prism = new Patterning.Prism(footprint, media.read(mapping, owner));
      PlaneLattice planeLattice = PlaneLattice.of((Lattice.Planar) cell.lattice());
      if (new ShapeOverlay(new Layer(cell.thickness(), Medium.VACUUM, List.of(prism)), planeLattice)
              .reach()
          > WIDEST * planeLattice.reduced().b().length()) {
        throw new InputException(
            mapping.place(),
            owner + " is many times as wide as the cell",
            "Check that it and the lattice are in the same length unit.");
      }
      return prism;
    }
    if (shape instanceof Shape.Region region) {
      return new Patterning.Inclusion(region, media.read(mapping, owner));
    }
    for (String key : Media.KEYS) {
      if (mapping.find(key).isPresent()) {
        throw new InputException(
            mapping.placeOf(key),
            owner + " adds to the layer's eps and has no medium",
            "Remove '" + key + "'.");
      }
    }
    return shape instanceof Shape.Texture texture
        ? new Patterning.PlanarModulation(texture)
        : new Patterning.Modulation((Shape.Grading) shape);
  }
}
