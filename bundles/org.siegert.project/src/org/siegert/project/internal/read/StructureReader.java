package org.siegert.project.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.siegert.core.internal.Extension;
import org.siegert.core.internal.Net;
import org.siegert.core.internal.Painting;
import org.siegert.core.internal.Plugin;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.text.Node;

/** Reads the claddings, the layers and their shapes. */
final class StructureReader {
  private static final int MOST_LAYERS = 1000;
  private static final int MOST_SHAPES = 1000;
  private static final int MOST_SHAPES_ON_A_LATTICE = 200;

  /** No shape on a lattice reaches more cells than this from its middle. */
  private static final double WIDEST = 4;

  private final ArgumentReader arguments;
  private final MediumReader media;
  private final Set<Plugin> plugins = new LinkedHashSet<>();

  StructureReader(ArgumentReader arguments, MediumReader media) {
    this.arguments = arguments;
    this.media = media;
  }

  /** The plug-ins whose shapes have been read. */
  List<Plugin> plugins() {
    return List.copyOf(plugins);
  }

  Structure read(Node node) {
    Node.Mapping structure = Fields.mapping(node, "'structure'", "{period: 1, layers: [...]}");
    Fields.allowOnly(structure, List.of("period", "lattice", "above", "below", "layers"));
    Lattice lattice = new LatticeReader(arguments.values()).read(structure);
    List<Node> layers =
        Fields.list(
            Fields.required(
                structure, "layers", "the structure", "a list of layers from the top down"),
            "'layers'",
            "[{thickness: 0.2, n: 2}]");
    if (layers.isEmpty() || layers.size() > MOST_LAYERS) {
      throw new InputException(
          structure.placeOf("layers"),
          "the structure has " + layers.size() + " layers",
          "Give it from 1 to " + MOST_LAYERS + ".");
    }
    return new Structure(
        lattice,
        cladding(structure, "above"),
        layers.stream().map(layer -> layer(layer, lattice)).toList(),
        cladding(structure, "below"));
  }

  private Medium cladding(Node.Mapping structure, String key) {
    Medium medium =
        structure
            .find(key)
            .map(
                node ->
                    media.alone(Fields.mapping(node, "'" + key + "'", "{n: 1.5}"), "'" + key + "'"))
            .orElse(Medium.VACUUM);
    if (medium.eps().im() < 0 || medium.mu().im() < 0 || medium.index().re() < 0) {
      throw new InputException(
          structure.placeOf(key),
          "the cladding has gain or a negative index, so that no wave in it is outgoing",
          "Give an absorbing medium a positive imaginary part: time goes as exp(-i omega t).");
    }
    return medium;
  }

  private Layer layer(Node node, Lattice lattice) {
    Node.Mapping layer = Fields.mapping(node, "a layer", "{thickness: 0.2, n: 2}");
    Fields.allowOnly(
        layer,
        Stream.concat(Stream.of("thickness", "shapes"), MediumReader.KEYS.stream()).toList());
    double thickness =
        arguments
            .values()
            .number(
                Fields.required(layer, "thickness", "the layer", "its extent in z"),
                "thickness",
                Parameter.Range.POSITIVE);
    List<Node> shapes =
        layer
            .find("shapes")
            .map(list -> Fields.list(list, "'shapes'", "[{type: bar, width: 0.5, n: 2}]"))
            .orElse(List.of());
    int most = lattice instanceof Lattice.Planar ? MOST_SHAPES_ON_A_LATTICE : MOST_SHAPES;
    if (shapes.size() > most) {
      throw new InputException(
          layer.placeOf("shapes"),
          "the layer has " + shapes.size() + " shapes, and the limit is " + most,
          "Make the cell smaller.");
    }
    return new Layer(
        thickness,
        media.read(layer, "the layer"),
        shapes.stream()
            .map(shape -> pattern(shape, new ShapeType.Cell(lattice, thickness)))
            .toList());
  }

  private Patterning pattern(Node node, ShapeType.Cell cell) {
    Node.Mapping mapping = Fields.mapping(node, "a shape", "{type: bar, width: 0.5, n: 2}");
    Map<String, Extension<ShapeType>> installed = arguments.catalogue().shapes();
    String name =
        Fields.installed(
            Fields.required(
                mapping, "type", "the shape", "one of " + String.join(", ", installed.keySet())),
            "shape",
            installed.keySet());
    Extension<ShapeType> type = Objects.requireNonNull(installed.get(name));
    plugins.add(type.plugin());
    String owner = "the " + name;
    Shape shape;
    try {
      shape =
          type.get()
              .create(
                  arguments.read(
                      mapping,
                      owner,
                      type.get().parameters(),
                      Stream.concat(Stream.of("type"), MediumReader.KEYS.stream()).toList()),
                  cell);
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
      Net net = Net.of((Lattice.Planar) cell.lattice());
      if (new Painting(new Layer(cell.thickness(), Medium.VACUUM, List.of(prism)), net).reach()
          > WIDEST * net.reduced().b().abs()) {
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
    for (String key : MediumReader.KEYS) {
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
