package org.tauforge.cli;

import java.util.List;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;

/** Removes the single quotes that cmd.exe leaves on an argument, so that the manual's examples work there. */
final class SingleQuotes {
    /** A flag and its = may stand before the quote. */
    private static final String OPENING = "(?s)(--?[\\w-]+=)?'";

    private SingleQuotes() {}

    /** Refuses a quotation that was split at its spaces, since its * and its further spaces may have been lost too. */
    static String[] remove(String... args) {
        List<String> words = Stream.of(args)
                .map(word -> word.replaceFirst("^" + OPENING + "([^']*)'$", "$1$2"))
                .toList();
        for (int first = 0; first < args.length; first++) {
            for (int last = first + 1; last < args.length && words.get(first).matches(OPENING + "[^']+"); last++) {
                if (words.get(last).endsWith("'")) {
                    throw new InvalidInputException("cmd.exe splits single quotes at their spaces; write "
                            + String.join(" ", words.subList(first, last + 1)).replace('\'', '"'));
                }
            }
        }
        return words.toArray(String[]::new);
    }
}
