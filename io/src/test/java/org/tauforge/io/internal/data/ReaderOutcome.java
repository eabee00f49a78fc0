package org.tauforge.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Wording;

/** What the reader made of a file: its series and its notices, or its refusal. */
record ReaderOutcome(List<DatedSeries> series, List<String> notices, Optional<String> refusal) {
    static ReaderOutcome of(byte[] bytes, List<String> flags) {
        Function<String, List<String>> all = flag -> IntStream.range(1, flags.size())
                .filter(at -> flags.get(at - 1).replaceFirst("^-c$", "--column").equals("--" + flag))
                .mapToObj(flags::get)
                .toList();
        Function<String, Optional<String>> one =
                flag -> all.apply(flag).stream().findFirst();
        Dialect dialect = new Dialect(
                one.apply("encoding"),
                one.apply("separator"),
                one.apply("decimal"),
                one.apply("sheet"),
                one.apply("header"),
                one.apply("date-column"),
                one.apply("date-order"),
                one.apply("unit-column"));
        Selection selection = new Selection(
                all.apply("column"),
                one.apply("from"),
                one.apply("to"),
                flags.contains("--log"),
                Collections.frequency(flags, "--diff"),
                flags.contains("--close-gaps"),
                all.apply("missing"));
        List<String> notices = new ArrayList<>();
        try {
            return new ReaderOutcome(
                    Wording.using(
                                    key -> "--" + key,
                                    () -> DataFile.read("data", bytes, dialect, selection, notices::add))
                            .series(),
                    notices,
                    Optional.empty());
        } catch (InvalidInputException e) {
            return new ReaderOutcome(List.of(), notices, Optional.of(e.getMessage()));
        }
    }

    /** Returns the notices, and then any refusal. */
    String said() {
        return String.join("\n", notices) + refusal.orElse("");
    }

    /** Asserts that the file was read, and describes each series in a form that can be compared. */
    List<Map<String, String>> succeeded() {
        assertThat(refusal).isEmpty();
        return series.stream()
                .map(each -> Map.of(
                        "column", each.name(),
                        "T", Integer.toString(each.length()),
                        "from", each.label(1),
                        "to", each.label(each.length()),
                        "value", Arrays.toString(each.values())))
                .toList();
    }

    void refused(String... words) {
        assertThat(refusal).isPresent();
        assertThat(said()).contains(words);
    }
}
