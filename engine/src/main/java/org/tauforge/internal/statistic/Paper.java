package org.tauforge.internal.statistic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;

/**
 * How a test stands to the paper that proposed it.
 *
 * @param options those that make it the paper's test, where its defaults do not
 * @param neverCompared whether it was held neither to the paper's figures nor to another program's version of the test
 */
public record Paper(Assignments options, boolean neverCompared) {
    /** Returns the line that tells a reader of results on data what they cannot credit to the paper; may be empty. */
    String caveat(ConfiguredTest test) {
        TestDefinition definition = test.definition();
        Options asInPaper = new Options(test.options().values().with(options));
        Map<String, String> call = new LinkedHashMap<>();
        boolean departs = false;
        for (Option<?> option : definition.options()) {
            String value = asInPaper.values().get(option.name());
            if (value != null
                    && option.needs().stream().allMatch(need -> need.isMet().test(asInPaper))) {
                departs |= !asInPaper.find(option).equals(test.options().find(option));
                if (!value.equals(option.onData())) {
                    call.put(option.name(), value);
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        if (departs) {
            sentences.add("This is not the paper's test, which is " + Call.text(definition.name(), call) + ".");
        }
        if (neverCompared) {
            sentences.add("This test has never been compared with its paper's figures.");
        }
        return String.join(" ", sentences);
    }
}
