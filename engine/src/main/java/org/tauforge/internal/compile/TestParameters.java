package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;

/** The options of a defined test, gathered as its equations are checked. */
final class TestParameters {
    private static final String MAX_LAGS = Options.MAX_LAGS.name();
    private static final String BOUND = "bound";
    private static final List<Option<?>> USUAL = List.of(Options.DET, Options.LAGS, Options.MAX_LAGS, Bandwidth.OPTION);

    private final Script script;

    /** The options of the built-in tests that this one has if it uses their names. */
    private final List<Option<?>> usual = new ArrayList<>(USUAL);

    private final Map<String, Option<?>> given;
    private final Map<String, Option<?>> used = new LinkedHashMap<>();
    private final Set<String> borrowed = new HashSet<>();
    private final Set<String> computedWith = new HashSet<>();

    /** {@code given} are options that were made elsewhere, and are taken as they are. */
    TestParameters(Script script, List<Option<?>> given) {
        this.script = script;
        this.given = new LinkedHashMap<>();
        given.forEach(option -> this.given.put(option.name(), option));
        used.putAll(this.given);
        borrowed.add(MAX_LAGS);
        script.lines(Script.Declaration.OPTIONS).forEach(this::list);
    }

    /** Takes the next option of an {@code options} line, where k, exog and lag_sample mean those of the built-in tests. */
    private void list(Script.Line line) {
        boolean isOwn = script.declared().containsKey(line.name());
        List<Option<?>> brought = switch (isOwn ? "" : line.name()) {
            case "k" -> List.of(Frequency.K, Frequency.MAX_K, Frequency.K_STEP);
            case "exog" -> List.of(Options.EXOG);
            case "lag_sample" -> List.of(Options.LAG_SAMPLE);
            default -> List.of();
        };
        usual.addAll(brought);
        if (!declares(line.name())) {
            throw line.position()
                    .error(Names.quote(line.name())
                            + " is not det, lags, lag_sample, bandwidth, exog or k, and no 'default' or"
                            + " 'choice' line declares it");
        }
        if (script.equations().stream().anyMatch(each -> each.target().name().equals(line.name()))) {
            throw line.position().error(Names.quote(line.name()) + " has an equation, and cannot also be an option");
        }
        Option<?> option = use(line.name());
        brought.forEach(each -> used.putIfAbsent(each.name(), each));
        if (line.name().equals("period")) {
            used.put(line.name(), option.withRole(Option.Role.SEASONS));
        } else if (brought.contains(Options.LAG_SAMPLE)) {
            borrowed.add(option.name());
        }
    }

    /** Returns the options that go wherever the test's {@code lags} do. */
    List<String> besideLags() {
        return usual.contains(Options.LAG_SAMPLE) ? List.of(MAX_LAGS, Options.LAG_SAMPLE.name()) : List.of(MAX_LAGS);
    }

    static Option<Double> number(String name, @Nullable String byDefault) {
        return Option.number(name, "a parameter", byDefault, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .withRole(UserNull.namesDate(name) ? Option.Role.DATE : Option.Role.PLAIN);
    }

    /** Says whether a name is a parameter by a declaration or by custom, and not only for want of an equation. */
    boolean declares(String written) {
        return given.containsKey(written)
                || script.declared().containsKey(written)
                || usual(written).isPresent();
    }

    boolean isWord(String name) {
        return !declares(name)
                && (Stream.of(Deterministic.values()).map(Names::of).anyMatch(name::equals)
                        || script.choices().values().stream().anyMatch(words -> words.contains(name)));
    }

    /** Says whether a parameter is the exogenous columns of the data, which are terms. */
    boolean isExogenous(String written) {
        return usual(written).filter(Options.EXOG::equals).isPresent();
    }

    /** Says whether a parameter is always a word. */
    boolean takesWords(String written) {
        return !given.containsKey(written)
                && (written.equals(Options.DET.name()) || script.choices().containsKey(written))
                && script.choices().getOrDefault(written, List.of()).stream()
                        .allMatch(value -> Numbers.parse(value).isEmpty());
    }

    /** Notes that an equation reads a parameter, and returns its option. */
    Option<?> use(String written) {
        Option<?> option = given.containsKey(written) ? given.get(written) : declaredAs(written);
        used.putIfAbsent(option.name(), option);
        if (option.name().equals(Options.LAGS.name()) && !script.choices().containsKey(written)) {
            used.putIfAbsent(MAX_LAGS, Options.MAX_LAGS);
        }
        return Objects.requireNonNull(used.get(option.name()));
    }

    /** Notes a parameter that is passed to another test's option of the same name, whose values it then takes. */
    void borrow(String written, Option<?> option) {
        if (!given.containsKey(written)
                && !takesWords(written)
                && usual(written).isEmpty()
                && borrowed.add(written)) {
            used.put(written, option.withName(written));
        }
    }

    /** Notes that a parameter enters arithmetic, so that a word is no default for it on data. */
    void computeWith(String name) {
        computedWith.add(name);
    }

    /** Says whether a {@code default} line gives an expression, rather than a number or a word. */
    boolean isComputed(Script.Line line) {
        Optional<String> word = line.value().bareName();
        return Numbers.parse(line.text()).isEmpty()
                && (word.isEmpty()
                        || Script.BUILT_IN.contains(word.get())
                        || declares(word.get())
                        || script.equations().stream()
                                .anyMatch(each -> each.target().name().equals(word.get())));
    }

    Set<String> optional() {
        return borrowed.stream()
                .filter(name -> !script.declared().containsKey(name))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Returns the options with their declared defaults, and refuses a declaration that nothing uses. */
    List<Option<?>> options() {
        Map<String, Option<?>> options = new LinkedHashMap<>(used);
        for (String name : computedWith) {
            options.computeIfPresent(name, (unused, option) -> option.withDefault(option.byDefault()));
        }
        for (Script.Line line : Stream.concat(
                        script.declared().values().stream(), script.lines(Script.Declaration.ON_DATA).stream())
                .toList()) {
            String name = usual(line.name()).map(Option::name).orElse(line.name());
            Option<?> option = options.get(name);
            if (option == null) {
                throw line.position().error("no expression uses the parameter " + Names.quote(line.name()));
            }
            options.put(name, line.value().position().blaming(() -> declared(option, line)));
        }
        return List.copyOf(options.values());
    }

    private Option<?> declared(Option<?> option, Script.Line line) {
        if (line.kind() == Script.Declaration.ON_DATA) {
            return option.withDefaultOnData(option.accept(line.text()));
        }
        String words = line.position().comment().orElse(option.description());
        List<String> choices = script.choices().get(line.name());
        if (choices != null) {
            return option.withDescription(
                    words + ": " + Names.listed(asRange(choices).orElse(choices)));
        }
        return isComputed(line)
                ? option.withDefault(null).withDescription(words + "; by default " + line.text())
                : option.withDefault(option.accept(line.text())).withDescription(words);
    }

    private Option<?> declaredAs(String written) {
        List<String> words = script.choices().get(written);
        if (words == null) {
            return usual(written).orElseGet(() -> number(written, null));
        }
        boolean isDet = written.equals(Options.DET.name());
        return Option.of(
                        written,
                        isDet ? "deterministic terms" : "a choice",
                        words.get(0),
                        text -> chosen(written, text, words))
                .withRole(written.equals(BOUND) ? Option.Role.BOUND : Option.Role.PLAIN)
                .spelled(isDet ? Options.DET.spellings() : Map.of())
                .spelled(words.stream().collect(Collectors.toMap(Names::fold, word -> word, (first, second) -> first)));
    }

    private static Object chosen(String name, String text, List<String> words) {
        return asRange(words)
                .<Object>map(range -> Option.parseWhole(
                        name, text, Integer.parseInt(range.get(0)), Integer.parseInt(range.get(range.size() - 1))))
                .orElseGet(() -> Names.require(name, text, words));
    }

    /** Returns the values of a choice in order, if they are consecutive whole numbers. */
    private static Optional<List<String>> asRange(List<String> words) {
        double least = words.stream()
                .mapToDouble(word -> Numbers.parse(word).orElse(0))
                .min()
                .orElseThrow();
        return Optional.of(IntStream.range(0, words.size())
                        .mapToObj(j -> Numbers.text(least + j))
                        .toList())
                .filter(words::containsAll);
    }

    private Optional<Option<?>> usual(String written) {
        return usual.stream()
                .filter(option -> option.name().replace('-', '_').equals(written))
                .findFirst();
    }
}
