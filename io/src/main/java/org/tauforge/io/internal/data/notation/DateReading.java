package org.tauforge.io.internal.data.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The notation that reads a run of labels best, and what it makes of the first of them. The best reads the most labels, and
 * among equals gives the most even steps: 2006:4, 2007:1 are quarters, and 1901.09, 1901.1, 1901.11 are months.
 *
 * @param sample the periods of the first labels that it can read, in their order, less those that repeat the one before
 * @param readShare the share of those first labels that it can read
 */
public record DateReading(DateNotation notation, List<Period> sample, double readShare) {
    private static final int SAMPLED = 400;
    private static final double MOST = 0.9;
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("-?\\d+(?:[.,]0+)?|[12]\\d{3}[.,]\\d+|\\d\\d?\\.[12]\\d{3}");

    public static DateReading of(List<Field> fields) {
        List<Field> labels = new ArrayList<>();
        for (int at = 0; at < fields.size() && labels.size() < SAMPLED; at++) {
            Field field = fields.get(at);
            if (!field.isAbsent()
                    && (labels.isEmpty()
                            || !labels.get(labels.size() - 1).bare().equals(field.bare()))) {
                labels.add(field);
            }
        }
        if (labels.stream().anyMatch(label -> label.date().isPresent())) {
            return attempt(DateNotation.USUAL, labels, labels.size());
        }
        long unlikely = labels.stream()
                .filter(label -> !label.hasDigit()
                        || (label.isNumber()
                                && !NUMERIC_DATE.matcher(label.bare()).matches()))
                .count();
        DateReading best = new DateReading(DateNotation.USUAL, List.of(), 0);
        if (2 * unlikely >= labels.size()) {
            return best;
        }
        for (DateNotation notation : DateNotation.values()) {
            if (notation != DateNotation.COUNT || best.readShare < MOST) {
                DateReading reading = attempt(notation, labels, labels.size() - best.sample.size());
                if (reading.isPlausible() && reading.beats(best)) {
                    best = reading;
                    if (best.readShare == 1 && Cadence.ofSorted(best.sample).share() == 1) {
                        break;
                    }
                }
            }
        }
        return best;
    }

    /** Gives up once it has missed more labels than the best notation so far. */
    private static DateReading attempt(DateNotation notation, List<Field> labels, int mostMissed) {
        List<Period> read = new ArrayList<>();
        for (int at = 0; at < labels.size() && at - read.size() <= mostMissed; at++) {
            notation.parse(labels.get(at)).ifPresent(read::add);
        }
        return new DateReading(notation, read, (double) read.size() / labels.size());
    }

    /** Returns the cadence of the labels at the commonest frequency, since a file may hold years as well as their months. */
    public Cadence cadence() {
        Map<Long, List<Period>> byMonths =
                sample.stream().collect(Collectors.groupingBy(Period::months, TreeMap::new, Collectors.toList()));
        return Cadence.of(byMonths.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of()));
    }

    /** Says whether most of the labels are dates or numbers that can be put in order. */
    public boolean isReadable() {
        return readShare >= 0.5;
    }

    /** Says whether the labels are on a calendar, and are not just the numbers of observations. */
    public boolean isCalendar() {
        return isReadable()
                && (notation != DateNotation.COUNT || sample.stream().anyMatch(period -> period.months() == 0));
    }

    /**
     * Says whether the values alone show labels and not data: they step as a calendar does, or count one by one. A count of days
     * must be steadier, since a slowly growing number can look like one.
     */
    public boolean runs() {
        Cadence cadence = cadence();
        return readShare >= MOST
                && cadence.isSteady()
                && switch (notation) {
                    case COUNT -> cadence.length() == Cadence.YEAR || (isCalendar() && cadence.share() >= MOST);
                    case SERIAL ->
                        cadence.share() >= MOST && (cadence.length() >= Cadence.MONTH || isMostlyExact(cadence.step()));
                    case EPOCH ->
                        cadence.length() % 60 == 0 || cadence.length() % Cadence.MONTH == 0 || cadence.share() >= MOST;
                    default -> cadence.length() <= Cadence.YEAR || cadence.length() % (5 * Cadence.YEAR) == 0;
                };
    }

    private boolean isMostlyExact(long step) {
        long exact = IntStream.range(1, sample.size())
                .filter(at -> sample.get(at - 1)
                        .start()
                        .plusSeconds(step)
                        .equals(sample.get(at).start()))
                .count();
        return 3 * exact >= 2L * (sample.size() - 1);
    }

    /** Takes the 14 in 14-Jan for a year only if the labels then step by months. In 14-Jan, 15-Jan it is a day. */
    private boolean isPlausible() {
        return notation != DateNotation.YEAR_FIRST
                || (cadence().isSteady() && cadence().length() < Cadence.YEAR);
    }

    private boolean beats(DateReading other) {
        return readShare != other.readShare
                ? readShare > other.readShare
                : Cadence.ofSorted(sample).share()
                        > Cadence.ofSorted(other.sample).share();
    }
}
