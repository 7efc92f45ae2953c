package org.siegert.plots.draw;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.support.Words;

/** A page of vector graphics, whose text stays text. */
final class SvgPage implements Page {
  /** The mean width of a character, as a share of the font's size; the reader's font is unknown. */
  private static final double CHARACTER = 0.56;

  private final StringBuilder svg = new StringBuilder();

  private void add(String pattern, Object... values) {
    svg.append(Words.format(pattern, values)).append('\n');
  }

  private static String points(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> Math.round(100 * x[i]) / 100.0 + "," + Math.round(100 * y[i]) / 100.0)
        .collect(Collectors.joining(" "));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }

  @Override
  public void line(double[] x, double[] y, int rgb, double width, boolean dashed) {
    add(
        "<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%.1f'%s/>",
        points(x, y), rgb, width, dashed ? " stroke-dasharray='5 4'" : "");
  }

  @Override
  public void polygon(double[] x, double[] y, int rgb) {
    add("<polygon points='%s' fill='#%06x'/>", points(x, y), rgb);
  }

  @Override
  public void box(double x, double y, double width, double height, int rgb) {
    add(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='%.2f' fill='#%06x'/>",
        x, y, width, height, rgb);
  }

  @Override
  public void disc(double x, double y, double radius, int rgb, double opacity) {
    add(
        "<circle cx='%.2f' cy='%.2f' r='%.2f' fill='#%06x' fill-opacity='%.2f'/>",
        x, y, radius, rgb, opacity);
  }

  @Override
  public void ring(double x, double y, double radius, int rgb, double width) {
    add(
        "<circle cx='%.2f' cy='%.2f' r='%.2f' fill='none' stroke='#%06x' stroke-width='%.1f'/>",
        x, y, radius, rgb, width);
  }

  /** Anchored in its middle, so that it stays near its place in any font. */
  @Override
  public void text(String text, double x, double y, int rgb) {
    add(
        "<text x='%.2f' y='%.2f' dy='0.35em' fill='#%06x'>%s</text>",
        x + widthOf(text) / 2, y, rgb, escaped(text));
  }

  @Override
  public void textUpwards(String text, double x, double y, int rgb) {
    add(
        "<text transform='translate(%.2f %.2f) rotate(-90)' dy='0.35em' fill='#%06x'>%s</text>",
        x, y, rgb, escaped(text));
  }

  @Override
  public double widthOf(String text) {
    return CHARACTER * FONT_SIZE * text.length();
  }

  @Override
  public void picture(int[][] rows, double x, double y, double width, double height) {
    add(
        "<image x='%.2f' y='%.2f' width='%.2f' height='%.2f' preserveAspectRatio='none' xlink:href='data:image/png;base64,%s'/>",
        x,
        y,
        width,
        height,
        Base64.getEncoder().encodeToString(PngPage.encode(PngPage.imageOf(rows))));
  }

  @Override
  public void within(double x, double y, double width, double height, Runnable drawing) {
    add(
        "<svg x='%.2f' y='%.2f' width='%.2f' height='%.2f' overflow='hidden'>",
        x, y, width, height);
    drawing.run();
    add("</svg>");
  }

  @Override
  public byte[] bytes() {
    return Words.format(
            "<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='%d' text-anchor='middle'>\n%s</svg>\n",
            WIDTH, HEIGHT, FONT_SIZE, svg)
        .getBytes(StandardCharsets.UTF_8);
  }
}
