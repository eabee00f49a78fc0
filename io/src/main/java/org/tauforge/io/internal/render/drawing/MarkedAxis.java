package org.tauforge.io.internal.render.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.tauforge.internal.numerics.Numbers;

/** An axis whose ticks are given, so that they can be dates or names, and read the same in every locale. */
final class MarkedAxis extends NumberAxis {
    static final int LONGEST_TICK = 40;

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NAME = 70;
    private static final int MOST_STEPS = 8;
    private static final MathContext TICK_DIGITS = new MathContext(14);

    private static final int YEAR = 12;
    private static final List<Integer> ROUND_MONTHS = List.of(1, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000);

    /** A year, and perhaps a quarter, or a month and a day. */
    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:Q(\\d)|[-M](\\d\\d)(?:-(\\d\\d).*)?)?");

    private final transient SortedMap<Double, String> ticks;

    MarkedAxis(String name, double low, double high, SortedMap<Double, String> ticks) {
        super(name.isEmpty() ? null : Look.label(name, LONGEST_NAME));
        this.ticks = ticks;
        setRange(low, high);
        setLabelFont(Look.TEXT);
        setLabelPaint(Look.INK);
        setTickLabelFont(Look.SMALL);
        setTickLabelPaint(Look.INK);
    }

    /** Returns the multiples of 1, 2 or 5 times a power of ten that lie in a range. */
    static SortedMap<Double, String> roundTicks(double low, double high) {
        double least = (high - low) / MOST_STEPS;
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        double step = unit
                * IntStream.of(1, 2, 5)
                        .filter(m -> m * unit >= least)
                        .findFirst()
                        .orElse(10);
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (int j = 0; j <= MOST_STEPS; j++) {
            double at = (Math.ceil(low / step) + j) * step;
            if (at <= high) {
                ticks.put(at, Numbers.text(new BigDecimal(at).round(TICK_DIGITS).doubleValue()));
            }
        }
        return ticks;
    }

    /** Returns at most so many of the labels of positions 1, 2, ..., evenly spaced. */
    static SortedMap<Double, String> labelTicks(List<String> labels, int most) {
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (int j = 0; j < labels.size(); j += (labels.size() + most - 1) / most) {
            ticks.put(j + 1.0, labels.get(j));
        }
        return ticks;
    }

    /** Returns ticks at the starts of round years, or else of months, or else evenly spaced. */
    static SortedMap<Double, String> dateTicks(List<String> dates, int most) {
        for (int months : ROUND_MONTHS) {
            SortedMap<Double, String> ticks = new TreeMap<>();
            int before = -1;
            for (int j = 0; j < dates.size(); j++) {
                Matcher date = DATE.matcher(dates.get(j));
                if (!date.matches()) {
                    return labelTicks(dates, most);
                }
                int within = date.group(2) != null
                        ? 3 * (Integer.parseInt(date.group(2)) - 1)
                        : date.group(3) == null ? 0 : Integer.parseInt(date.group(3)) - 1;
                int month = YEAR * Integer.parseInt(date.group(1)) + within;
                boolean opens = j == 0 ? date.group(4) == null || date.group(4).equals("01") : month != before;
                if (opens && month % months == 0) {
                    ticks.put(
                            j + 1.0,
                            months >= YEAR ? date.group(1) : dates.get(j).replaceFirst("(?<=-\\d\\d)-.*", ""));
                }
                before = month;
            }
            if (ticks.size() <= most) {
                return ticks.size() < 2 ? labelTicks(dates, most) : ticks;
            }
        }
        return labelTicks(dates, most);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean turned = isVerticalTickLabels();
        TextAnchor side = edge.equals(RectangleEdge.RIGHT) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
        TextAnchor anchor = edge.equals(RectangleEdge.BOTTOM) && !turned ? TextAnchor.TOP_CENTER : side;
        return ticks.entrySet().stream()
                .filter(tick -> getRange().contains(tick.getKey()))
                .map(tick -> new NumberTick(
                        tick.getKey(),
                        Look.label(tick.getValue(), LONGEST_TICK),
                        anchor,
                        anchor,
                        turned ? -Math.PI / 2 : 0))
                .toList();
    }
}
