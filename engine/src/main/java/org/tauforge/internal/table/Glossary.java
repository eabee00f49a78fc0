package org.tauforge.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.InPrint;
import org.tauforge.internal.syntax.Names;

/** A study's tests, processes and settings as a paper prints them, with {@link Maths}. */
public final class Glossary {
    private static final int LONGEST_ACRONYM = 6;
    private static final Set<String> CALLS = Set.of(Cell.TEST, Cell.UNIT_TEST);
    private static final Map<String, String> WORDS = Map.of(
            "det",
            "deterministic terms",
            "aic",
            "AIC",
            "bic",
            "BIC",
            "maic",
            "MAIC",
            "chi-squared",
            Maths.read("$\\chi^2$"),
            "p-value",
            Maths.read("$p$-value"));

    private final Study study;
    private final Function<String, Optional<TestDefinition>> tests;
    private final Map<String, String> symbols = new HashMap<>();
    private final Map<String, String> processes = new HashMap<>();

    public Glossary(Study study, Catalogue catalogue) {
        this.study = study;
        // A stored run is read without its plug-ins, whose tests then keep their names.
        List<String> known = catalogue.callable();
        tests = name -> Names.find(name, known).map(catalogue::get);
        Stream.concat(
                        study.processes().stream().map(process -> inPrint(process.text())),
                        study.tests().stream()
                                .flatMap(call -> tests.apply(Call.parse(call).name()).stream())
                                .map(TestDefinition::inPrint))
                .forEach(definition -> definition
                        .symbols()
                        // A name that two definitions print differently keeps its usual form.
                        .forEach((name, symbol) -> symbols.merge(
                                name,
                                Maths.read(symbol),
                                (one, other) -> one.equals(other) ? one : Maths.symbol(name))));
        for (int place = 0; place < study.processes().size(); place++) {
            LabelledProcess process = study.processes().get(place);
            String key = process.name(place, study.grid().keySet());
            boolean isCall = ProcessTemplate.isCall(process.text());
            processes.put(
                    key,
                    process.label()
                            .orElseGet(() ->
                                    isCall ? process(key) : processName(process).orElse(key)));
        }
    }

    /** Returns the name of a test, such as DF-GLS or Zivot-Andrews. */
    public static String test(TestDefinition test) {
        return printed(test.inPrint(), test.name(), test.title() + " " + test.citation());
    }

    /** Words the call of a test, as "ADF, lags = 4". */
    public String test(String written) {
        Call call = Call.parse(written);
        return with(tests.apply(call.name()).map(Glossary::test).orElse(call.name()), call.settings());
    }

    /** Returns the name of a process, unless it is equations that give none. */
    static Optional<String> processName(LabelledProcess process) {
        if (!ProcessTemplate.isCall(process.text())) {
            return inPrint(process.text()).name().map(Maths::read);
        }
        ProcessTemplate named = ProcessTemplate.of(process.text());
        return Optional.of(printed(inPrint(process.text()), named.name(), named.title()));
    }

    /** Words the call of a process, with the options that have one value. */
    String process(String written) {
        LabelledProcess process = new LabelledProcess(Optional.empty(), written);
        return with(
                processName(process).orElseThrow(),
                Call.parse(process.name(0, study.grid().keySet())).settings());
    }

    /** Returns the symbol of a key, or its name in words. */
    public String name(String key) {
        String bare = key.replaceFirst("^(test|process)\\.(?!test$)", "");
        return (bare.equals(key) ? "" : key.substring(0, key.indexOf('.')) + "'s ")
                + symbols.getOrDefault(bare, WORDS.getOrDefault(bare, Maths.symbol(Pivot.name(bare))));
    }

    /** Lays out entries under printed names. */
    public Table table(String title, Map<Map<String, String>, Entry> entries, Layout layout) {
        UnaryOperator<Map<String, String>> printer = printer(List.copyOf(entries.keySet()));
        Map<Map<String, String>, Entry> printed = new LinkedHashMap<>();
        entries.forEach((keys, entry) -> printed.put(printer.apply(keys), entry));
        return Pivot.forJournal(title, printed, layout, this::name).withLabel("tab:" + Table.slug(title));
    }

    /** Returns what gives keys their printed values. Where that would make two of these alike, they stay as they are. */
    public UnaryOperator<Map<String, String>> printer(List<Map<String, String>> all) {
        Map<Map<String, String>, Map<String, String>> printed = new HashMap<>();
        Map<List<String>, String> values = new HashMap<>();
        all.forEach(keys -> printed.put(
                keys,
                Assignments.of(keys)
                        .mapped((key, value) -> values.computeIfAbsent(
                                List.of(key, value, keys.getOrDefault(Cell.TEST, "")),
                                known -> value(key, value, known.get(2))))));
        boolean distinct = Set.copyOf(printed.values()).size() == printed.size();
        return keys -> distinct ? printed.getOrDefault(keys, keys) : keys;
    }

    String value(String key, String value, String test) {
        if (value.isEmpty() || Numbers.parse(value).isPresent() || Pivot.saysNothing(key, value)) {
            return value;
        }
        if (CALLS.contains(key)) {
            return test(value);
        }
        return switch (key) {
            case Cell.PROCESS -> processes.getOrDefault(value, value);
            case Cell.MEASURE -> value;
            case Cell.STATISTIC ->
                Optional.of(test)
                        .filter(call -> !call.isEmpty())
                        .flatMap(call -> tests.apply(Call.parse(call).name()))
                        .map(definition -> definition.inPrint().symbols().get(value))
                        .map(Maths::read)
                        .orElse(Maths.symbol(value));
            default -> WORDS.getOrDefault(value, Maths.formula(value.replace("student(", "t(")));
        };
    }

    /** Words one setting, as "lags = AIC". */
    public String setting(String key, String value) {
        return name(key) + " = " + value(key, value, "");
    }

    /** Words a name with its settings. */
    String with(String name, Map<String, String> settings) {
        return name
                + settings.entrySet().stream()
                        .map(setting -> ", "
                                + (setting.getKey().equals("det")
                                        ? setting.getValue().replace("none", "no constant")
                                        : setting(setting.getKey(), setting.getValue())))
                        .collect(Collectors.joining());
    }

    private static InPrint inPrint(String process) {
        return InPrint.of(ProcessTemplate.of(process).script().source());
    }

    /** Unless the definition says, each word is spelt as its description spells it, or else taken for an acronym. */
    private static String printed(InPrint inPrint, String name, String description) {
        if (inPrint.name().isPresent()) {
            return Maths.read(inPrint.name().get());
        }
        List<String> known = List.of(description.split("[^\\p{L}\\d]+", -1));
        StringBuilder printed = new StringBuilder();
        for (String word : name.split("[-_]+", -1)) {
            String spelt = known.stream()
                    .filter(each -> unaccented(each).equals(unaccented(word)))
                    .findFirst()
                    .orElse(word.length() <= LONGEST_ACRONYM ? word.toUpperCase(Locale.ROOT) : word);
            printed.append(printed.isEmpty() ? "" : spelt.matches("\\p{Lu}.*") ? "-" : " ")
                    .append(spelt);
        }
        return capitalised(printed.toString());
    }

    static String capitalised(String text) {
        return text.matches("[a-z].*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static String unaccented(String word) {
        return Names.fold(Normalizer.normalize(word.replace('ı', 'i'), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", ""));
    }
}
