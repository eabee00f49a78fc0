package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tauforge.api.InvalidInputException;

/** Matching of the names that users type, and suggestions for those they mistype. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 20;

    private Names() {}

    /** Returns the form under which names are compared: lower case, with hyphens for underscores. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the name of an enum constant as users write it. */
    public static String of(Enum<?> constant) {
        return fold(constant.name());
    }

    /** Finds the known name that is meant, preferring an exact match. */
    public static Optional<String> find(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        return known.stream().filter(each -> fold(each).equals(fold(name))).findFirst();
    }

    /** Finds the known name that is meant, or refuses. {@code kind} says what it names, such as "test". */
    public static String require(String kind, String name, Collection<String> known) {
        return find(name, known).orElseThrow(() -> new InvalidInputException(unknown(kind, name, known)));
    }

    /** Finds the enum constant that is meant, or refuses. */
    public static <E extends Enum<E>> E require(String kind, String name, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> known = constants.stream().map(Names::of).toList();
        return constants.get(known.indexOf(require(kind, name, known)));
    }

    /** Words the refusal of a name, with the nearest known one or, failing that, the choices. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String refusal = "unknown " + kind + " " + quote(name);
        Optional<String> near = nearest(name, known);
        if (near.isPresent()) {
            return refusal + "; did you mean '" + near.get() + "'?";
        }
        if (known.size() > MOST_LISTED) {
            return refusal;
        }
        return refusal + (known.isEmpty() ? "; there are none" : "; choose from " + listed(known));
    }

    /** Joins names with commas, and writes a run of three or more whole numbers as "1 to 12". */
    public static String listed(Collection<String> names) {
        List<String> all = List.copyOf(names);
        List<String> parts = new ArrayList<>();
        for (int first = 0, last = 0; first < all.size(); first = ++last) {
            while (last + 1 < all.size() && isNext(all.get(last), all.get(last + 1))) {
                last++;
            }
            parts.addAll(
                    last - first < 2 ? all.subList(first, last + 1) : List.of(all.get(first) + " to " + all.get(last)));
        }
        return String.join(", ", parts);
    }

    private static boolean isNext(String number, String next) {
        return number.matches("[0-9]{1,9}") && next.equals(Integer.toString(Integer.parseInt(number) + 1));
    }

    /** Returns the end of a refusal that offers the nearest known name, or nothing if none is near. */
    public static String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
    }

    public static Optional<String> nearest(String name, Collection<String> known) {
        int allowed = Math.min(name.length() - 1, Math.min(4, 2 + name.length() / 8));
        LevenshteinDistance distance = new LevenshteinDistance(Math.max(allowed, 0));
        return known.stream()
                .filter(each -> distance.apply(fold(name), fold(each)) >= 0)
                // Two wrong letters of three make another word, unless they were only swapped.
                .filter(each -> name.length() > 3
                        || distance.apply(fold(name), fold(each)) <= 1
                        || Arrays.equals(letters(name), letters(each)))
                .min(Comparator.<String>comparingInt(each -> distance.apply(fold(name), fold(each)))
                        .thenComparingInt(each -> Math.abs(each.length() - name.length())));
    }

    private static int[] letters(String name) {
        return fold(name).chars().sorted().toArray();
    }

    /** Quotes a user's text for a message, cut to a readable length. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
