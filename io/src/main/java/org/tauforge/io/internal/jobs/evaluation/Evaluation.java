package org.tauforge.io.internal.jobs.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Resources;
import org.tauforge.internal.table.Glossary;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Style;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Parts;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.settings.Toml;

/** Writes the study of several parts that evaluates one test, from the design in evaluation.toml. */
public final class Evaluation {
    private static final String DESIGN = "evaluation.toml";
    private static final String ALL = "all";
    private static final int RELATIVES = 2;

    /** The parts whose sample sizes are not the caller's to choose. */
    private static final Set<String> OWN_LENGTHS = Set.of("surface", "local-power");

    /** The settings that pass into some of the parts. */
    private static final List<Setting<?>> SPENT =
            List.of(Keys.MEASURE, Keys.TESTS, Keys.AGAINST, Keys.PROCESS, Keys.NULL_PROCESS, Keys.GRID, Keys.LEVELS);

    private final StudyFile file;
    private final Settings given;
    private final Catalogue catalogue;
    private final Consumer<String> notices;
    private final Call call;
    private final Settings design;
    private final List<Settings> layers;
    private final Entrant subject;
    private final List<Entrant> rivals;

    private Evaluation(StudyFile file, Consumer<String> notices) {
        SettingChecks.requireOwn(file);
        this.file = file;
        this.notices = notices;
        given = file.settings();
        catalogue = file.catalogue();
        if (given.get(Keys.TESTS).size() != 1) {
            throw given.error(Keys.TESTS, "evaluate takes one test; name its rivals with " + Keys.AGAINST);
        }
        call = given.at(Keys.TESTS, () -> Call.parse(given.get(Keys.TESTS).get(0)));
        Entrant named = given.at(Keys.TESTS, () -> Entrant.of(call, catalogue));
        design = Toml.parse(Resources.text(DESIGN), DESIGN);
        layers = Stream.concat(Stream.of(ALL), named.kinds().stream())
                .map(design::table)
                .toList();
        rivals = given.has(Keys.AGAINST) ? given.at(Keys.AGAINST, () -> namedRivals(named)) : usualRivals(named);
        subject = toldApart(named);
        if (call.expand().size() > 1) {
            notices.accept(
                    "every listed value gets its critical values; size and power are those of " + subject.call());
        }
    }

    /** Returns the study that a request for an evaluation stands for, and any other as it is. */
    public static StudyFile studyOf(StudyFile file, Consumer<String> notices) {
        return file.states(Command.EVALUATE) && !Parts.areIn(file) ? new Evaluation(file, notices).study() : file;
    }

    private StudyFile study() {
        Map<String, Object> usual = new LinkedHashMap<>();
        usual.put(
                Keys.TITLE.key(),
                "A Monte Carlo study of the " + Maths.plain(Glossary.test(subject.definition())) + " test");
        usual.put(Keys.SUBJECT.key(), subject.call());
        layers.forEach(layer -> usual.putAll(layer.only(List.of(Keys.REPLICATIONS))));
        usual.put(Keys.STYLE.key(), Names.of(Style.JOURNAL));
        usual.put(Keys.GENERATOR.key(), Names.of(Generator.FAST));
        List<Map<String, Object>> parts = Stream.of(
                        underNull("critical-values"), underNull("surface"), size(), power(), localPower())
                .filter(part -> !"power".equals(part.get(Keys.MEASURE.key())) || part.containsKey(Keys.PROCESS.key()))
                .toList();
        return file.with(Settings.of(usual)
                .overlaid(given.without(SPENT.toArray(Setting[]::new)))
                .with(Keys.PART, parts));
    }

    private Map<String, Object> underNull(String name) {
        Map<String, String> options = new LinkedHashMap<>(subject.options());
        call.arguments()
                .forEach((option, values) -> options.put(
                        option.equals(Cell.STATISTIC)
                                ? option
                                : subject.definition().option(option).name(),
                        listed(values)));
        String det = Options.DET.name();
        Stream<String> own = call.expand().stream()
                .flatMap(each -> subject.definition().accept(each.without(Cell.STATISTIC)).find(det).stream());
        List<String> terms = Stream.concat(
                        Stream.of("constant", "trend"),
                        Stream.concat(own, subject.test().options().values().find(det).stream()))
                .distinct()
                .filter(value -> subject.takes(det, value))
                .toList();
        Map<String, Object> part = part(name, List.of());
        if (terms.isEmpty()) {
            part.remove(Keys.TABLE.key());
        } else {
            options.put(det, listed(terms));
        }
        part.put(Keys.TESTS.key(), List.of(Call.text(subject.definition().name(), options)));
        return part;
    }

    private Map<String, Object> size() {
        Map<String, Object> part =
                part("size", entrants().map(Entrant::choosingLags).toList());
        part.putIfAbsent(Keys.PROCESS.key(), "Its own null: " + subject.ownNull());
        return part;
    }

    private Map<String, Object> power() {
        Map<String, Object> part = part("power", entrants().toList());
        if (!rivals.isEmpty()) {
            part.put(Keys.VERSUS.key(), subject.call());
        }
        part.putAll(given.only(List.of(Keys.NULL_PROCESS)));
        Map<String, Object> variables =
                given.get(Keys.GRID).without(List.of(Cell.LENGTH, Cell.UNITS)).tree();
        if (!variables.isEmpty()) {
            part.put(Keys.GRID.key(), variables);
        }
        if (given.has(Keys.PROCESS)) {
            List<LabelledProcess> named = file.processes();
            part.put(
                    Keys.PROCESS.key(),
                    IntStream.range(0, named.size())
                            .mapToObj(j -> named.get(j).name(j, variables.keySet()) + ": "
                                    + named.get(j).text())
                            .toList());
            if (!part.containsKey(Keys.NULL_PROCESS.key()) && !named.stream().allMatch(Evaluation::hasNullLine)) {
                notices.accept(
                        "an alternative has no line 'null ...', so power takes the critical values of each test's own null");
                part.putAll(design.table("other").table("power").tree());
            }
        } else if (!part.containsKey(Keys.PROCESS.key())) {
            notices.accept(
                    "there are no standard alternatives for this test; for its power, name some with " + Keys.PROCESS);
        }
        return part;
    }

    private Map<String, Object> localPower() {
        // The envelope is that of the tests which allow for the same terms. It has none for a panel.
        boolean single = subject.definition().scope() == TestDefinition.Scope.SERIES;
        Entrant envelope = new Entrant(Envelope.UNSET, Assignments.NONE);
        return part(
                "local-power",
                Stream.concat(entrants(), Stream.of(single ? envelope.like(subject) : envelope))
                        .toList());
    }

    /** Returns a part of the design, under the caller's sample sizes, levels and replications. */
    private Map<String, Object> part(String name, List<Entrant> tests) {
        Map<String, Object> part = new LinkedHashMap<>(Map.of(Keys.NAME.key(), name));
        layers.forEach(layer -> part.putAll(layer.table(name).tree()));
        part.put(Keys.TESTS.key(), tests.stream().map(Entrant::call).toList());
        Stream.of(Keys.LENGTHS, Keys.UNITS)
                .filter(size -> given.has(size) && (size == Keys.UNITS || !OWN_LENGTHS.contains(name)))
                .forEach(size -> part.put(
                        size.key(),
                        given.get(size).stream().map(ResultRows::typed).toList()));
        part.putAll(given.only(List.of(Keys.LEVELS)));
        part.keySet().removeAll(given.only(List.of(Keys.REPLICATIONS)).keySet());
        return part;
    }

    private Stream<Entrant> entrants() {
        return Stream.concat(Stream.of(subject), rivals.stream());
    }

    private List<Entrant> namedRivals(Entrant test) {
        List<Entrant> named = given.get(Keys.AGAINST).stream()
                .flatMap(calls -> Stream.of(calls.split(",(?![^()]*\\))")))
                .filter(written -> !written.isBlank())
                .map(Call::parse)
                .flatMap(rival -> rival.expand().stream().map(options -> Call.parse(Call.text(rival.name(), options))))
                .map(rival -> Entrant.of(rival, catalogue).like(test))
                .distinct()
                .toList();
        for (Entrant rival : named) {
            if (!rival.kinds().equals(test.kinds())) {
                throw new InvalidInputException(
                        rival.call() + " and " + test.call() + " do not test the same null on the same data");
            }
            if (rival.test().equals(test.test())
                    && rival.options()
                            .find(Cell.STATISTIC)
                            .equals(test.options().find(Cell.STATISTIC))) {
                throw new InvalidInputException(test.call() + " cannot be its own rival");
            }
        }
        return named;
    }

    private List<Entrant> usualRivals(Entrant test) {
        Function<String, List<Entrant>> listed = key -> layers.stream()
                .flatMap(layer -> layer.texts(key).stream())
                .filter(name -> !name.equals(test.definition().name()))
                .map(name -> Entrant.of(Call.parse(name), catalogue).like(test))
                .filter(rival -> !rival.definition().bootstrapByDefault()
                        && rival.kinds().equals(test.kinds()))
                .toList();
        List<Entrant> candidates = listed.apply("relatives");
        Stream<Entrant> nearest = candidates.isEmpty()
                ? Stream.of()
                : Relatives.of(test, candidates, catalogue).stream().limit(RELATIVES);
        return Stream.concat(listed.apply("standard").stream(), nearest).toList();
    }

    /** If a rival is the same test with other options, the test's call must spell its own out. */
    private Entrant toldApart(Entrant test) {
        Set<String> set = rivals.stream()
                .filter(rival ->
                        rival.definition().name().equals(test.definition().name()))
                .flatMap(rival -> rival.options().keySet().stream())
                .collect(Collectors.toSet());
        Entrant spelt = new Entrant(
                test.definition(),
                test.options().with(test.test().options().values().only(set)));
        return set.contains(Cell.STATISTIC) ? spelt.with(Cell.STATISTIC, test.statistic()) : spelt;
    }

    private static boolean hasNullLine(LabelledProcess process) {
        return !ProcessTemplate.of(process.text()).script().underNull().isEmpty();
    }

    private static String listed(List<String> values) {
        return values.size() == 1 ? values.get(0) : "[" + String.join(", ", values) + "]";
    }
}
