package org.tauforge.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a paper prints a test or a process. Both parts are text, with mathematics between dollar signs.
 *
 * @param name empty if it follows from the name that calls it
 * @param symbols those of its statistics and parameters, by name
 */
public record InPrint(Optional<String> name, Map<String, String> symbols) {
    public static final InPrint USUAL = new InPrint(Optional.empty(), Map.of());

    public static InPrint as(String name) {
        return new InPrint(Optional.of(name), Map.of());
    }

    /** Reads the lines {@code # Printed as: $t_{NL}$} and {@code # Symbols: a = $\alpha$; b = $\beta_1$} of a definition. */
    public static InPrint of(String source) {
        List<String> lines = source.lines().map(String::strip).toList();
        Map<String, String> symbols = new HashMap<>();
        for (String pair : field(lines, "Symbols:", ";").split(";", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length == 2 && !sides[1].isBlank()) {
                symbols.put(sides[0].strip(), sides[1].strip());
            }
        }
        return new InPrint(
                Optional.of(field(lines, "Printed as:", " ")).filter(name -> !name.isEmpty()), Map.copyOf(symbols));
    }

    private static String field(List<String> lines, String label, String separator) {
        return lines.stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .filter(comment -> comment.startsWith(label))
                .map(comment -> comment.substring(label.length()).strip())
                .collect(Collectors.joining(separator));
    }
}
