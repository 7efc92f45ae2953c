package org.siegert.task.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.SpectrumResult.Fano;
import org.siegert.core.model.SpectrumResult.Order;
import org.siegert.core.model.SpectrumResult.Point;
import org.siegert.core.model.SpectrumResult.Power;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.output.Rows;

/** The columns of a spectrum, of its orders and of its lines, and the way back from their rows. */
final class SpectrumTables {
  static final String SPECTRUM = "spectrum";
  static final String ORDERS = "orders";
  static final String LINES = "fano";
  static final String BETWEEN = "between";

  private static final String LINE_ERROR = "line_error";

  /** An order with its point, and that point's place. */
  record OrderRow(int row, Point point, Order order) {}

  private SpectrumTables() {}

  /** Takes any of the points, which shows whether they were rebuilt. */
  static List<Column<Point>> columns(Point sample, Layout layout) {
    Stream<Column<Point>> always =
        Stream.of(
            Column.number("omega", Point::omega).inTerminal("omega", "%16.10g"),
            Column.<Point>number("wavelength", point -> 2 * Math.PI / point.omega())
                .inTerminal(layout.wavelength(), "%16.10g"),
            Column.word("polarization", Point::polarization).inTerminal("pol", "%-5s"),
            Column.<Point>number("R", point -> point.power().reflected())
                .inTerminal("R", "%13.10f"),
            Column.<Point>number("T", point -> point.power().transmitted())
                .inTerminal("T", "%13.10f"),
            Column.number("A", point -> point.power().absorbed()),
            Column.<Point>number(
                    "", point -> Math.rint(1e10 * point.power().absorbed()) / 1e10 + 0.0)
                .inTerminal("A", "%13.10f"),
            Column.number("error", Point::error),
            Column.number("", Point::totalError).inTerminal("error", "%8.0e"),
            Column.word("converged", Point::converged));
    Stream<Column<Point>> rebuilt =
        sample.rebuilt().stream()
            .flatMap(
                any ->
                    Stream.of(
                        Column.number(
                            "R_rebuilt", point -> point.rebuilt().orElseThrow().reflected()),
                        Column.number(
                            "T_rebuilt", point -> point.rebuilt().orElseThrow().transmitted())));
    Stream<Column<Point>> absorption =
        sample.absorption().keySet().stream()
            .map(
                name ->
                    Column.number(
                        name, point -> point.absorption().getOrDefault(name, Double.NaN)));
    return Stream.of(
            always,
            rebuilt,
            Column.truncationError(layout, Point::truncationError),
            absorption,
            Stream.of(Column.number(LINE_ERROR, Point::lineError)))
        .flatMap(part -> part)
        .toList();
  }

  static Point point(Csv.Row row, List<Order> orders) {
    Map<String, Double> absorption = new LinkedHashMap<>();
    row.header().stream()
        .filter(Absorbers::isAColumn)
        .forEach(name -> absorption.put(name, row.number(name)));
    return new Point(
        row.number("omega"),
        row.text("polarization"),
        new Power(row.number("R"), row.number("T")),
        row.number("error"),
        row.flag("converged"),
        orders,
        row.header().contains("R_rebuilt")
            ? Optional.of(new Power(row.number("R_rebuilt"), row.number("T_rebuilt")))
            : Optional.empty(),
        row.find("truncation_error"),
        absorption,
        row.find(LINE_ERROR).orElse(0));
  }

  static Rows<OrderRow> orders(List<Point> points, String name) {
    return new Rows<>(
        name,
        List.of(
            Column.counting("row", OrderRow::row),
            Column.number("omega", row -> row.point().omega()),
            Column.number("wavelength", row -> 2 * Math.PI / row.point().omega()),
            Column.word("polarization", row -> row.point().polarization()),
            Column.word("quantity", row -> quantity(row.order().transmitted())),
            Column.whole("order", row -> row.order().order().m()),
            Column.whole("order_b", row -> row.order().order().n()),
            Column.number("efficiency", row -> row.order().efficiency()),
            Column.number("s_re", row -> row.order().s().re()),
            Column.number("s_im", row -> row.order().s().im()),
            Column.number("p_re", row -> row.order().p().re()),
            Column.number("p_im", row -> row.order().p().im()),
            Column.number("s_phase", row -> row.order().s().arg()),
            Column.number("p_phase", row -> row.order().p().arg())),
        IntStream.range(0, points.size())
            .boxed()
            .flatMap(
                i ->
                    points.get(i).orders().stream()
                        .map(order -> new OrderRow(i, points.get(i), order)))
            .toList());
  }

  static Order order(Csv.Row row) {
    return new Order(
        row.order(),
        row.text("quantity").equals("T"),
        row.number("efficiency"),
        row.complex("s"),
        row.complex("p"));
  }

  static Rows<Fano> lines(List<Fano> lines) {
    return new Rows<>(
        LINES,
        List.of(
            Column.counting("mode", Fano::mode),
            Column.word("polarization", Fano::polarization),
            Column.word("quantity", line -> quantity(line.transmitted())),
            Column.number("background", Fano::background).onScreen("Background", 4),
            Column.<Fano>number("q_re", line -> line.q().re()).onScreen("Fano q", 4),
            Column.number("q_im", line -> line.q().im()),
            Column.number("peak", Fano::peak).onScreen("Own peak", 4)),
        lines);
  }

  static Fano line(Csv.Row row) {
    return new Fano(
        row.index("mode"),
        row.text("polarization"),
        row.text("quantity").equals("T"),
        row.number("background"),
        row.complex("q"),
        row.number("peak"));
  }

  static String quantity(boolean transmitted) {
    return transmitted ? "T" : "R";
  }
}
