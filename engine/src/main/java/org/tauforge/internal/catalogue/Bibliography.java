package org.tauforge.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tauforge.internal.syntax.Resources;

/** The full reference of each paper that is cited by author and year. They are the lines of {@code bibliography.txt}. */
public final class Bibliography {
    private static final String SURNAME = "(?:(?:van|von|de|Ben) )?\\p{Lu}[\\p{L}'-]{1,30}?";
    private static final Pattern CITATION = Pattern.compile("(?<![\\p{L}'-])((?:" + SURNAME + ", ){0,5}(?:" + SURNAME
            + " and )?" + SURNAME + ")(?:'s)? \\((\\d{4}(?:, \\d{4}){0,5})(?:, ([^()]{1,40}))?\\)");
    private static final Pattern INITIALS = Pattern.compile("\\p{Lu}\\.[ -]");

    private static final List<String> REFERENCES = Resources.text("bibliography.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();

    /**
     * One paper as a text names it.
     *
     * @param hint what follows the year, which tells two papers of one year apart by their journal
     */
    public record Citation(String authors, String year, Optional<String> hint) {
        /** Returns the references that fit: one, unless the paper is missing or a hint is needed. */
        public List<String> references() {
            String start = authors + " (" + year + ")";
            List<String> fitting = REFERENCES.stream()
                    .filter(line -> INITIALS.matcher(line).replaceAll("").startsWith(start))
                    .toList();
            return fitting.stream()
                    .filter(line ->
                            fitting.size() == 1 || hint.map(line::contains).orElse(true))
                    .toList();
        }
    }

    private Bibliography() {}

    public static List<String> all() {
        return REFERENCES;
    }

    /** Finds the citations in a text: {@code Perron (1989, 1990)} is two. */
    public static List<Citation> citations(String text) {
        List<Citation> citations = new ArrayList<>();
        for (MatchResult match : CITATION.matcher(text).results().toList()) {
            for (String year : match.group(2).split(", ", -1)) {
                citations.add(new Citation(match.group(1), year, Optional.ofNullable(match.group(3))));
            }
        }
        return citations;
    }

    /** Returns the references of the papers that a text cites, once each, leaving out those that are not known. */
    public static List<String> referencesIn(String text) {
        return citations(text).stream()
                .flatMap(citation -> citation.references().stream())
                .distinct()
                .toList();
    }
}
