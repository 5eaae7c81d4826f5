package org.sweepguard.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Time against vertices on logarithmic axes, as SVG. */
final class GrowthPlot {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000");

    private GrowthPlot() {}

    static String svg(int[] sizes, Map<String, double[]> curves) {
        var svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 420' font-family='sans-serif' font-size='13'>\n<rect width='720' height='420' fill='#fff'/>\n");
        for (String tick : List.of("0.1", "1", "10", "100", "1000", "10000")) {
            long y = y(Double.parseDouble(tick));
            svg.append("<path d='M80 " + y + "H530' stroke='#ddd'/><text x='72' y='" + (y + 4) + "' text-anchor='end'>"
                    + tick + "</text>\n");
        }
        for (int size : sizes) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M%d 20V370' stroke='#ddd'/><text x='%<d' y='388' text-anchor='middle'>%,d</text>%n",
                    x(size),
                    size));
        }
        svg.append("<text x='305' y='410' text-anchor='middle'>vertices</text>\n")
                .append(
                        "<text transform='translate(18 195) rotate(-90)' text-anchor='middle'>milliseconds, polygons to allocation</text>\n");
        int row = 0;
        for (Map.Entry<String, double[]> curve : curves.entrySet()) {
            String colour = COLOURS.get(row++);
            String points = IntStream.range(0, sizes.length)
                    .mapToObj(i -> x(sizes[i]) + "," + y(curve.getValue()[i]))
                    .collect(Collectors.joining(" "));
            svg.append("<g stroke='" + colour + "' stroke-width='2' fill='none'><polyline points='" + points
                            + "'/><path d='M550 " + 24 * row + "h20'/></g>")
                    .append("<text x='578' y='" + (24 * row + 4) + "'>" + curve.getKey() + "</text>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static long x(int vertices) {
        return Math.round(80 + 150 * (Math.log10(vertices) - 3));
    }

    private static long y(double milliseconds) {
        return Math.round(300 - 70 * Math.log10(milliseconds));
    }
}
