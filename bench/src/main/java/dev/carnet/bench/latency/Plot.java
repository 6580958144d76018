package dev.carnet.bench.latency;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Lines on two logarithmic axes, as SVG. Each line has a dash of its own as well as a colour. */
final class Plot {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 340;
    private static final int LEFT = 70;
    private static final int RIGHT = WIDTH - 170;
    private static final int TOP = 12;
    private static final int BOTTOM = HEIGHT - 28;
    private static final List<String> COLOURS = List.of("#586576", "#1a5bb0", "#a8480a", "#17693a", "#7b3fa0");
    private static final List<String> DASHES = List.of("2 3", "none", "8 4", "8 3 2 3", "14 4");

    private final StringBuilder svg = new StringBuilder();
    private final Axis across;
    private final Axis up;

    /** The height is in microseconds. */
    record Point(double x, double micros) {}

    record Line(String name, List<Point> points) {}

    /** From one power of ten to another. */
    private record Axis(int low, int high, int start, int end) {
        static Axis over(List<Line> lines, ToDoubleFunction<Point> value, int start, int end) {
            DoubleSummaryStatistics range = lines.stream()
                    .flatMap(line -> line.points().stream())
                    .mapToDouble(point -> Math.log10(value.applyAsDouble(point)))
                    .summaryStatistics();
            int low = (int) Math.floor(range.getMin());
            return new Axis(low, Math.max(low + 1, (int) Math.ceil(range.getMax() - 1e-6)), start, end);
        }

        double place(double power) {
            return start + (power - low) / (high - low) * (end - start);
        }
    }

    private Plot(List<Line> lines) {
        across = Axis.over(lines, Point::x, LEFT, RIGHT);
        up = Axis.over(lines, Point::micros, BOTTOM, TOP);
    }

    /** @param label names a power of ten of the horizontal axis */
    static String of(String title, List<Line> lines, IntFunction<String> label) {
        Plot plot = new Plot(lines);
        plot.add("<h2>%s</h2><svg viewBox='0 0 %d %d' role='img' aria-label='%1$s'>", title, WIDTH, HEIGHT);
        plot.grid(label);
        for (int i = 0; i < lines.size(); i++) {
            plot.draw(lines.get(i), i);
        }
        return plot.svg + "</svg>";
    }

    static String power(int power) {
        return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }

    private void grid(IntFunction<String> label) {
        for (int power = across.low(); power <= across.high(); power++) {
            add("<path class='grid' d='M%.1f %dV%d'/>", across.place(power), TOP, BOTTOM);
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                    across.place(power), HEIGHT - 8, label.apply(power));
        }
        for (int power = up.low(); power <= up.high(); power++) {
            add("<path class='grid' d='M%d %.1fH%d'/>", LEFT, up.place(power), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s µs</text>", LEFT - 6, up.place(power) + 4, power(power));
        }
    }

    private void draw(Line line, int index) {
        String stroke = "stroke='" + COLOURS.get(index % COLOURS.size()) + "' stroke-dasharray='"
                + DASHES.get(index % DASHES.size()) + "'";
        add("<polyline %s points='", stroke);
        line.points()
                .forEach(point ->
                        add("%.1f,%.1f ", across.place(Math.log10(point.x())), up.place(Math.log10(point.micros()))));
        int key = TOP + 12 + 20 * index;
        add("'/><path %s d='M%d %dh34'/>", stroke, RIGHT + 16, key);
        add("<text x='%d' y='%d'>%s</text>", RIGHT + 58, key + 4, line.name());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
