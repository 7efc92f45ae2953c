package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.siegert.basis.slab.Slab;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Origin;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.PlanarStack;
import org.siegert.core.support.Words;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.solver.rse.RawExpansion;
import org.siegert.task.modes.ModeRequest;

/** Lists the basis by class and channel, and shows how the slab's cuts are discretised. */
final class BasisStudy {
  /** More would make a table of millions of rows, and an unreadable plot. */
  private static final int MOST_CUTS = 8;

  private record Cut(Polarization polarization, double momentum, Parity parity) {}

  private record Piece(Cut cut, Complex omega, Complex strength, double length) {}

  private record Channel(Polarization polarization, Harmonic order, double momentum) {
    static Channel of(Representation.State state) {
      return new Channel(state.polarization(), state.order(), state.momentum());
    }
  }

  private BasisStudy() {}

  static TableResult execute(ModeRequest run, Representation representation) {
    Representation.Eigenproblem basis = representation.expand(run, RawExpansion.Depth.STATES);
    List<Representation.State> states = basis.states();
    List<Table> tables = new ArrayList<>(List.of(channels(states)));
    tables.add(states(Table.of(states), state -> state, representation).named("states"));
    tables.addAll(cuts(run, basis));
    long cutModes = states.stream().filter(state -> state.origin() == Origin.CUT).count();
    String verdict =
        Words.format(
            "%s resonant states and %s cut modes of the %s basis",
            states.size() - cutModes, cutModes, basis.basis());
    return new TableResult(
        tables, true, verdict, List.of(), List.of(), Optional.of(run.problem().window()));
  }

  private static Table channels(List<Representation.State> states) {
    Map<Channel, List<Representation.State>> groups =
        states.stream().collect(Collectors.groupingBy(Channel::of));
    List<Channel> channels = new ArrayList<>(groups.keySet());
    channels.sort(Comparator.comparing(Channel::polarization).thenComparing(Channel::order));
    Table.Builder<Channel> maker =
        Table.of(channels)
            .label("polarization", Channel::polarization)
            .order(Channel::order)
            .number("momentum", Channel::momentum);
    for (Origin origin : Origin.values()) {
      maker.number(
          origin.name().toLowerCase(Locale.ROOT),
          one ->
              groups.getOrDefault(one, List.of()).stream()
                  .filter(state -> state.origin() == origin)
                  .count());
    }
    return maker.named("channels");
  }

  /** Adds the columns that describe a basis state. */
  static <T> Table.Builder<T> states(
      Table.Builder<T> maker,
      Function<T, Representation.State> state,
      Representation representation) {
    return maker
        .complex(representation.variable(), row -> state.apply(row).value())
        .label("origin", row -> state.apply(row).origin())
        .order(row -> state.apply(row).order())
        .number("momentum", row -> state.apply(row).momentum())
        .label("polarization", row -> state.apply(row).polarization())
        .label("z_parity", row -> state.apply(row).zParity());
  }

  private static List<Table> cuts(ModeRequest run, Representation.Eigenproblem basis) {
    List<Representation.State> states = basis.states();
    Map<Double, Harmonic> firstOfEach =
        states.stream()
            .collect(
                Collectors.toMap(
                    Representation.State::momentum,
                    Representation.State::order,
                    (first, later) -> first));
    Map<Cut, Long> cuts =
        states.stream()
            .filter(
                state ->
                    state.origin() == Origin.CUT
                        && state.value().re() > 0
                        && state.order().equals(firstOfEach.get(state.momentum())))
            .sorted(Comparator.comparingDouble(Representation.State::momentum))
            .collect(
                Collectors.groupingBy(
                    state -> new Cut(state.polarization(), state.momentum(), state.zParity()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    cuts.keySet().removeIf(cut -> cut.parity() == Parity.NONE);
    PlanarStack mean = Stack.of(run.problem().structure()).mean();
    if (basis.basis().equals("slab") && !cuts.isEmpty() && mean.above().isLossless()) {
      List<Piece> density = new ArrayList<>();
      List<Piece> modes = new ArrayList<>();
      for (Map.Entry<Cut, Long> entry : cuts.entrySet().stream().limit(MOST_CUTS).toList()) {
        Cut cut = entry.getKey();
        Slab slab = new Slab(mean, cut.polarization(), cut.momentum());
        Function<Slab.CutPiece, Piece> inOmega =
            one ->
                new Piece(
                    cut, one.w().times(1 / slab.claddingIndex()), one.strength(), one.length());
        slab.cut(cut.parity(), 1).stream().map(inOmega).forEach(density::add);
        slab.cutModes(cut.parity(), entry.getValue().intValue()).stream()
            .map(inOmega)
            .forEach(modes::add);
      }
      return List.of(pieces("cuts", density), pieces("cut-modes", modes));
    }
    return List.of();
  }

  private static Table pieces(String name, List<Piece> pieces) {
    return Table.of(pieces)
        .label("polarization", piece -> piece.cut().polarization())
        .number("momentum", piece -> piece.cut().momentum())
        .label("z_parity", piece -> piece.cut().parity())
        .complex("omega", Piece::omega)
        .complex("sigma", piece -> piece.strength().dividedBy(new Complex(0, -piece.length())))
        .complex("strength", Piece::strength)
        .named(name);
  }
}
