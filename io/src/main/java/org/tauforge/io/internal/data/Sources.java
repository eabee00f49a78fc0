package org.tauforge.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.table.Column;
import org.tauforge.io.internal.data.table.DatedTable;
import org.tauforge.io.internal.data.table.LongPanel;
import org.tauforge.io.internal.data.table.Row;
import org.tauforge.io.internal.settings.Keys;

/** The series that a table offers, wide or long, and the choice among them that {@code --column} makes. */
final class Sources {
    private static final Set<String> VALUES = Set.of("obsvalue");

    private final DatedTable table;
    private final Optional<LongPanel> panel;
    private final MissingCodes codes;
    private final Consumer<String> notices;
    private final Directory<Column> columns;
    private final Directory<LongPanel.Unit> units;

    /** Things with a name each, and perhaps other labels that they share. */
    private record Directory<T>(List<T> items, List<String> names, Function<T, List<String>> aliases) {
        /** Finds the one with this name, or else all that have it as another label. */
        List<T> find(String written) {
            OptionalInt named = Words.find(written, names);
            String folded = Words.fold(written);
            return named.isPresent()
                    ? List.of(items.get(named.getAsInt()))
                    : items.stream()
                            .filter(item -> aliases.apply(item).stream()
                                    .anyMatch(alias -> Words.hasLetter(alias)
                                            ? Words.fold(alias).equals(folded)
                                            : alias.length() > 2 && alias.equals(written)))
                            .toList();
        }
    }

    Sources(DatedTable table, Optional<LongPanel> panel, MissingCodes codes, Consumer<String> notices) {
        this.table = table;
        this.panel = panel;
        this.codes = codes;
        this.notices = notices;
        columns = new Directory<>(
                table.columns(), table.columns().stream().map(Column::name).toList(), Column::aliases);
        List<LongPanel.Unit> all = panel.map(LongPanel::units).orElse(List.of());
        units = new Directory<>(
                all,
                all.stream().map(unit -> unit.heading().name()).toList(),
                unit -> unit.heading().aliases());
    }

    List<Source> choose(List<String> written) {
        List<ColumnRequest> requests = ColumnRequest.parse(
                written,
                name -> !columns.find(name).isEmpty() || !units.find(name).isEmpty());
        return panel.map(found -> fromLong(found, requests)).orElseGet(() -> fromWide(requests));
    }

    private List<Source> fromWide(List<ColumnRequest> requests) {
        List<Row> rows = Row.inOrder(IntStream.range(0, table.height()).boxed().toList(), table.timeline(), notices);
        if (requests.isEmpty()) {
            return numeric().stream()
                    .map(column -> new Source(column.name(), codes.mark(column), rows, List.of(), false))
                    .toList();
        }
        return requests.stream()
                .flatMap(request -> data(request.name()).stream()
                        .map(column -> new Source(column.name(), codes.mark(column), rows, request.transforms(), true)))
                .toList();
    }

    /** In a long panel a request names the column of values, or one of the units. */
    private List<Source> fromLong(LongPanel found, List<ColumnRequest> requests) {
        List<ColumnRequest> variables = requests.stream()
                .filter(request -> units.find(request.name()).isEmpty())
                .toList();
        List<ColumnRequest> chosen = requests.stream()
                .filter(request -> !variables.contains(request))
                .toList();
        Column values = codes.mark(values(found, variables));
        notices.accept("it is read as a long panel of " + Names.quote(values.name()) + ", with "
                + found.units().size() + " units in "
                + Words.some(found.columns().stream().map(Column::name).toList()));
        List<Transform> shared = variables.stream()
                .flatMap(request -> request.transforms().stream())
                .toList();
        BiFunction<LongPanel.Unit, List<Transform>, Source> source = (unit, own) -> new Source(
                unit.heading().name(),
                values,
                Row.inOrder(unit.rows(), table.timeline(), notices),
                Stream.concat(shared.stream(), own.stream()).toList(),
                !chosen.isEmpty());
        return chosen.isEmpty()
                ? found.units().stream()
                        .map(unit -> source.apply(unit, List.of()))
                        .toList()
                : chosen.stream()
                        .flatMap(request -> units.find(request.name()).stream()
                                .map(unit -> source.apply(unit, request.transforms())))
                        .toList();
    }

    /** Returns a long panel's one column of values. A number that is fixed for each unit describes it, and is not one. */
    private Column values(LongPanel found, List<ColumnRequest> variables) {
        List<Column> values = new ArrayList<>();
        for (ColumnRequest request : variables) {
            if (columns.find(request.name()).isEmpty()
                    && Words.findOrCount(request.name(), columns.names()).isEmpty()) {
                List<String> known = Stream.concat(columns.names().stream(), units.names().stream())
                        .toList();
                throw new InvalidInputException(Names.unknown("column or unit", request.name(), known));
            }
            values.addAll(data(request.name()));
        }
        if (variables.isEmpty()) {
            List<Column> numeric = numeric();
            Predicate<Column> varies = column -> found.units().stream()
                    .anyMatch(unit -> unit.rows().stream()
                                    .map(row -> column.get(row).bare())
                                    .distinct()
                                    .count()
                            > 1);
            boolean labelled = numeric.stream().anyMatch(column -> column.isNamed(VALUES));
            numeric.stream()
                    .filter(labelled ? column -> column.isNamed(VALUES) : varies)
                    .forEach(values::add);
            values.addAll(values.isEmpty() ? numeric : List.of());
            leaveOut(
                    numeric.stream().filter(column -> !values.contains(column)),
                    "describing the units or their values");
        }
        if (values.size() > 1) {
            throw new InvalidInputException("it is a long panel with several columns of values ("
                    + values.stream().map(Column::name).collect(Collectors.joining(", "))
                    + "); name one with " + Keys.COLUMN
                    + ", where a number means the unit of that name if there is one");
        }
        return values.get(0);
    }

    private List<Column> data(String name) {
        List<Column> found = columns.find(name);
        List<Column> meant =
                found.isEmpty() ? List.of(table.columns().get(Words.require("column", name, columns.names()))) : found;
        Optional<Integer> dates = table.timeline().labels().map(Column::position);
        if (meant.stream().anyMatch(column -> dates.equals(Optional.of(column.position())))) {
            throw new InvalidInputException(
                    Names.quote(name) + " holds the dates; " + Keys.DATE_COLUMN + " none makes it data");
        }
        return meant;
    }

    private List<Column> numeric() {
        List<Column> free = table.columns().stream()
                .filter(column -> !table.isTaken(column)
                        && panel.filter(found -> found.columns().contains(column))
                                .isEmpty())
                .toList();
        List<Column> numeric = free.stream().filter(Column::isNumeric).toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException("it has no column of numbers to test; its columns are "
                    + Names.quote(String.join(", ", columns.names())));
        }
        leaveOut(free.stream().filter(column -> !column.isEmpty() && !column.isNumeric()), "not being numbers");
        leaveOut(
                free.stream()
                        .filter(column -> column.isEmpty() && !column.aliases().isEmpty()),
                "having no values");
        return numeric;
    }

    private void leaveOut(Stream<Column> left, String reason) {
        List<String> names = left.map(Column::name).toList();
        if (!names.isEmpty()) {
            notices.accept("left out, as " + reason + ": " + Words.some(names));
        }
    }
}
