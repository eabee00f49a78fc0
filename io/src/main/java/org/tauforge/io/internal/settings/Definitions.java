package org.tauforge.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.DefinedTest;
import org.tauforge.internal.compile.Formula;
import org.tauforge.internal.compile.Shorthand;
import org.tauforge.internal.syntax.ExpressionParser;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.SourceText;
import org.tauforge.internal.syntax.Syntax;

/** Reads the {@code [define.NAME]} tables of a study file. */
final class Definitions {
    static final String EQUATIONS = "equations";
    private static final List<String> SHARED_KEYS = List.of(EQUATIONS, "title", "null-process", "null");
    private static final List<String> SHORTHAND_KEYS = List.of(
            "detrend",
            "response",
            "regressors",
            "lags",
            "max-lags",
            "parameters",
            "statistic",
            "tail",
            "inf",
            "sup",
            "mean");

    private Definitions() {}

    static Catalogue addTo(Catalogue catalogue, Settings define) {
        Map<String, Catalogue.Draft> drafts = new LinkedHashMap<>();
        for (String name : define.tree().keySet()) {
            Settings table = define.table(name);
            table.allowOnly(
                    Stream.concat(SHARED_KEYS.stream(), SHORTHAND_KEYS.stream()).toList());
            define.at(name, () -> {
                catalogue.requireFree(name);
                return name;
            });
            if (table.has(EQUATIONS)) {
                drafts.put(name, equations(name, table));
            } else {
                Formula formula = formula(name, table, define.place(name));
                drafts.put(name, new Catalogue.Draft(library -> Shorthand.of(formula, library), null));
            }
        }
        return catalogue.with(drafts);
    }

    private static Catalogue.Draft equations(String name, Settings table) {
        for (String key : SHORTHAND_KEYS) {
            if (table.has(key)) {
                throw table.error(
                        key, "a test is given by its equations or by keys such as '" + key + "', not by both");
            }
        }
        String text = table.requiredText(EQUATIONS);
        // Lines count from the start of the equations, so the line of their key would only mislead.
        String file = table.placeOf(EQUATIONS).source();
        String origin = file.endsWith(".tf") ? file : within(file, "the equations of " + name);
        String title = table.text("title").orElse(null);
        String nullProcess = nullProcess(table).orElse(null);
        return new Catalogue.Draft(
                library -> DefinedTest.of(name, SourceText.of(text, origin), library, title, nullProcess), () -> text);
    }

    private static Optional<String> nullProcess(Settings table) {
        return table.text("null-process").or(() -> table.text("null"));
    }

    private static Formula formula(String name, Settings table, String place) {
        Map<String, String> options = new LinkedHashMap<>();
        Settings parameters = table.table("parameters");
        parameters.tree().keySet().forEach(parameter -> options.put(parameter, parameters.requiredText(parameter)));
        Stream.of("lags", "max-lags").forEach(key -> table.text(key).ifPresent(value -> options.put(key, value)));
        if (!table.has("response")) {
            throw table.error(
                    EQUATIONS, "give the test's 'equations', or the 'response' and other keys of a regression");
        }
        String tail = table.requiredText("tail");
        return new Formula(
                name,
                place.isEmpty() ? name : place + ": " + name,
                table.text("title").orElse("User-defined"),
                expressions(table, "detrend"),
                expression(table, "response", table.requiredText("response")),
                expressions(table, "regressors"),
                expression(table, "statistic", table.requiredText("statistic")),
                table.at("tail", () -> Names.require("tail", tail, Tail.class)),
                nullProcess(table).orElse("random-walk"),
                options,
                search(table));
    }

    private static Optional<Formula.Search> search(Settings table) {
        List<Formula.Reducer> given = Stream.of(Formula.Reducer.values())
                .filter(each -> table.has(Names.of(each)))
                .toList();
        if (given.size() > 1) {
            throw table.error(Names.of(given.get(1)), "give only one of inf, sup and mean");
        }
        return given.stream().findFirst().map(reducer -> {
            Settings over = table.table(Names.of(reducer));
            Map<String, List<String>> grid = new LinkedHashMap<>();
            over.tree().keySet().forEach(parameter -> grid.put(parameter, over.values(parameter)));
            return new Formula.Search(reducer, grid);
        });
    }

    private static List<Syntax> expressions(Settings table, String key) {
        return table.texts(key).stream()
                .map(text -> expression(table, key, text))
                .toList();
    }

    private static Syntax expression(Settings table, String key, String text) {
        return ExpressionParser.parse(SourceText.phrase(text, within(table.place(key), key)));
    }

    private static String within(String place, String part) {
        return place.isEmpty() ? part : place + ", in " + part;
    }
}
