package org.tauforge.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;

/** The test that a study's others are compared with, and which of its cells each of theirs is paired with. */
public final class Versus {
    /** The measure of one rate less another. */
    public static final String DIFFERENCE = "difference";

    private final TestDefinition test;
    private final Assignments options;
    private final Optional<String> statistic;
    private final boolean sharesProcess;

    public Versus(String written, Study study, Catalogue catalogue) {
        if (!study.measure().isRate()) {
            throw new InvalidInputException("only size and power are compared");
        }
        Call call = Call.parse(written);
        Assignments settings = Assignments.of(call.settings());
        test = catalogue.get(call.name());
        options = test.accept(settings.without(Cell.STATISTIC));
        statistic = settings.find(Cell.STATISTIC);
        sharesProcess = !study.processes().isEmpty();
    }

    /** Returns the cell of one rate less another, both of one sample size. Its target holds the two. */
    public static Cell difference(Cell own, Cell rival) {
        return new Cell(
                own.keys().with(Cell.MEASURE, DIFFERENCE),
                own.dimensions(),
                own.reading(),
                new Target.Difference(own, rival));
    }

    public boolean isRival(Cell cell) {
        return cell.test()
                        .filter(own -> own.definition().name().equals(test.name())
                                && own.options().values().entrySet().containsAll(options.entrySet()))
                        .isPresent()
                && statistic.map(cell.reading().output()::equalsIgnoreCase).orElse(true);
    }

    /** Returns the cells, with its difference after each that is not the rival's. */
    List<Cell> addTo(List<Cell> cells) {
        if (cells.stream().allMatch(this::isRival)) {
            throw new InvalidInputException("name another test to compare with " + test.name());
        }
        Map<List<?>, List<Cell>> rivals =
                cells.stream().filter(this::isRival).collect(Collectors.groupingBy(this::samples));
        return cells.stream()
                .flatMap(cell -> isRival(cell)
                        ? Stream.of(cell)
                        : Stream.of(
                                cell, difference(cell, partner(cell, rivals.getOrDefault(samples(cell), List.of())))))
                .toList();
    }

    private List<?> samples(Cell cell) {
        return List.of(
                cell.dimensions(),
                sharesProcess ? cell.reading().process() : "",
                cell.keys().only(Set.of(Cell.PROCESS, Cell.LEVEL)));
    }

    /** Of several versions of the rival, takes the one that is set like the cell in whatever tells them apart. */
    private Cell partner(Cell cell, List<Cell> rivals) {
        String name = cell.keys().getOrDefault(Cell.TEST, "");
        if (rivals.isEmpty()) {
            throw new InvalidInputException(name + " and " + test.name() + " are not run on the same samples");
        }
        List<String> varying = rivals.stream()
                .flatMap(rival -> rival.keys().keySet().stream())
                .distinct()
                .filter(key -> rivals.stream()
                                .map(rival -> setting(rival, key))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        return rivals.stream()
                .filter(rival ->
                        varying.stream().allMatch(key -> setting(rival, key).equals(setting(cell, key))))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(test.name() + " is run with several values of "
                        + String.join(" and ", varying) + ", and " + name + " shares none; choose one, as in '"
                        + Call.text(
                                test.name(), options.with(rivals.get(0).keys().only(Set.copyOf(varying)))) + "'"));
    }

    private static String setting(Cell cell, String key) {
        return cell.keys()
                .find(key)
                .or(() -> cell.test().flatMap(own -> own.options().values().find(key)))
                .orElse("");
    }
}
