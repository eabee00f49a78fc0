package org.tauforge.io.internal.data.notation;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;

/** Compares the words in a file with those that a user types or that a reader knows. */
public final class Words {
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\s_-]+");

    private static final int MOST_LISTED = 6;

    private Words() {}

    public static boolean hasDigit(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                return true;
            }
        }
        return false;
    }

    public static boolean hasLetter(String text) {
        return text.chars().anyMatch(Character::isLetter);
    }

    /** Quotes the first few of some names for a message, and counts the rest. */
    public static String some(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** Drops case, accents, blanks, hyphens and underscores, and makes one letter of Turkish's four i's. */
    public static String fold(String text) {
        String parted = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return IGNORED.matcher(parted).replaceAll("").toLowerCase(Locale.ROOT).replace('ı', 'i');
    }

    /** Finds the name that is meant: the very same, or the only one that folds alike. */
    public static OptionalInt find(String written, List<String> names) {
        if (names.contains(written)) {
            return OptionalInt.of(names.indexOf(written));
        }
        String folded = fold(written);
        int[] alike = IntStream.range(0, names.size())
                .filter(j -> fold(names.get(j)).equals(folded))
                .toArray();
        return alike.length == 1 ? OptionalInt.of(alike[0]) : OptionalInt.empty();
    }

    /** Like {@link #find}, but a number from 1 gives a position too. */
    public static OptionalInt findOrCount(String written, List<String> names) {
        OptionalInt named = find(written, names);
        if (named.isEmpty() && written.matches("[1-9]\\d{0,6}") && Integer.parseInt(written) <= names.size()) {
            return OptionalInt.of(Integer.parseInt(written) - 1);
        }
        return named;
    }

    public static int require(String kind, String written, List<String> names) {
        return findOrCount(written, names)
                .orElseThrow(() -> new InvalidInputException(Names.unknown(kind, written, names)));
    }
}
