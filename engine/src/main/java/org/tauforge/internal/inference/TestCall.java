package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Combinations;
import org.tauforge.internal.syntax.Names;

/**
 * A test as a user asked for it, with one value for each option. A break may still be a date.
 *
 * @param statistics the ones to show; none means all
 * @param exogenous the columns that its {@code exog} names, once they have been read
 */
public record TestCall(
        TestDefinition definition, Map<String, String> settings, List<String> statistics, List<Series> exogenous) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Pattern MONTH_THEN_YEAR = Pattern.compile("(0?[1-9]|1[0-2])\\.\\d{4}");
    private static final int MOST_SEASONS = 12;

    public TestCall(TestDefinition definition, Map<String, String> settings, List<String> statistics) {
        this(definition, settings, statistics, List.of());
    }

    /** Parses calls such as {@code fkss(k=1..3, statistic=t)}, expanding their lists and ranges. */
    public static List<TestCall> parse(List<String> calls, Catalogue catalogue) {
        List<TestCall> parsed = new ArrayList<>();
        for (String text : calls) {
            TestDefinition definition = catalogue.get(Call.parse(text).name());
            Call call = Call.parse(text, option -> isDate(definition, option));
            Map<String, List<String>> options = new LinkedHashMap<>(call.arguments());
            List<String> statistics = Names.find(Cell.STATISTIC, options.keySet())
                    .map(options::remove)
                    .filter(names -> !names.contains("all"))
                    .orElse(List.of());
            options.replaceAll(
                    (option, values) -> definition.option(option).role() == Option.Role.COLUMNS && values.size() > 1
                            ? List.of(values.toString())
                            : values);
            new Call(call.name(), options)
                    .expand()
                    .forEach(settings -> parsed.add(new TestCall(definition, settings, statistics)));
            Combinations.requireWithinLimit(parsed.size());
        }
        return parsed.stream().distinct().toList();
    }

    /** Returns this call with the columns that it names. */
    public TestCall reading(Function<String, Series> column) {
        List<Series> read = settings.entrySet().stream()
                .filter(setting -> definition.option(setting.getKey()).role() == Option.Role.COLUMNS)
                .flatMap(setting -> Call.parseValues(setting.getValue()).stream())
                .map(column)
                .toList();
        return new TestCall(definition, settings, statistics, read);
    }

    /** Returns this call at each bound of its test's null, or as it is if there are none or one was chosen. */
    List<TestCall> atEachBound() {
        return Bounds.optionOf(definition)
                .filter(option -> Names.find(option, settings.keySet()).isEmpty())
                .map(option -> List.of(with(option, Bounds.UPPER), with(option, Bounds.LOWER)))
                .orElse(List.of(this));
    }

    private TestCall with(String option, String value) {
        Map<String, String> more = new LinkedHashMap<>(settings);
        more.put(option, value);
        return new TestCall(definition, more, statistics, exogenous);
    }

    private static boolean isDate(TestDefinition test, String written) {
        return Names.find(written, test.optionNames())
                .filter(name -> test.option(name).role() == Option.Role.DATE)
                .isPresent();
    }

    /** Says whether the test takes each unit on its own dates. A date that is given has no one index in such a panel. */
    boolean takesUnbalanced(Series first) {
        return definition.scope() == TestDefinition.Scope.PANEL
                && settings.keySet().stream().noneMatch(option -> isDate(definition, option))
                && definition.takesUnbalanced().test(configure(first).options());
    }

    /** Says whether this is a test of one series that can run on so many observations of it. */
    public boolean fits(Series series, int length) {
        try {
            configure(series).outputs(new Dimensions(length, 1));
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Sets the options for a series, whose dates give the seasons in a year, and the index of a break named by its date. */
    ConfiguredTest configure(Series series) {
        Map<String, String> resolved = new LinkedHashMap<>(settings);
        resolved.replaceAll((option, value) -> isDate(definition, option) ? index(value, series) : value);
        for (Option<?> option : definition.options()) {
            if (option.role() == Option.Role.SEASONS
                    && Names.find(option.name(), settings.keySet()).isEmpty()) {
                series.observationsPerYear()
                        .ifPresent(perYear -> resolved.put(option.name(), seasons(option, perYear)));
            }
        }
        return new ConfiguredTest(
                definition,
                new Options(
                        definition.configureForData(resolved).options().values(),
                        exogenous.stream()
                                .map(column -> Exogenous.on(series, column))
                                .toList()));
    }

    /** Only steps of whole months divide every year alike. */
    private String seasons(Option<?> option, double perYear) {
        if (perYear != Math.rint(perYear) || perYear < 2 || perYear > MOST_SEASONS) {
            throw new InvalidInputException(definition.name()
                    + ": the dates are not months, quarters or other equal parts of a year, so they do not"
                    + " give the length of the seasonal cycle; set " + option.name()
                    + "= to the observations in one cycle");
        }
        return Numbers.text(perYear);
    }

    private static boolean isYearOfSample(String number, Series series) {
        return series.isDated()
                && series.observationsPerYear().isPresent()
                && YEAR.matcher(number).matches()
                && series.observationAt(number).isPresent();
    }

    private String index(String value, Series series) {
        boolean withinSample = Numbers.parse(value).orElse(Double.NaN) <= series.length()
                && !MONTH_THEN_YEAR.matcher(value).matches();
        if (withinSample && isYearOfSample(value, series)) {
            throw new InvalidInputException(definition.name() + ": the break " + Names.quote(value)
                    + " may be a year or the number of an observation; write a date in full, as in " + series.label(1));
        }
        if (withinSample || value.chars().noneMatch(Character::isDigit)) {
            return value;
        }
        return Integer.toString(series.observationAt(value)
                .orElseThrow(() -> new InvalidInputException(
                        definition.name() + ": the break " + Names.quote(value) + " is neither an index from 1 to "
                                + series.length() + " nor a date from " + Sample.span(series))));
    }
}
