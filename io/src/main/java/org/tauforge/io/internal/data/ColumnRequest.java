package org.tauforge.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;

/**
 * One series as {@code --column} asks for it, such as {@code diff(log(gdp), 4)}.
 *
 * @param transforms innermost first
 */
record ColumnRequest(String name, List<Transform> transforms) {
    private static final Pattern CALL = Pattern.compile("(?i)(log|diff)\\((.*)\\)");
    private static final Pattern WITH_LAG = Pattern.compile("(.*),([^,()]*)");

    /** Reads lists of requests. A text that is a known name is that name, whatever commas or brackets it holds. */
    static List<ColumnRequest> parse(List<String> lists, Predicate<String> known) {
        return lists.stream()
                .flatMap(list -> known.test(list) ? Stream.of(list) : items(list).stream())
                .map(String::strip)
                .filter(item -> !item.isEmpty() && !item.equals("*"))
                .map(item -> of(item, known))
                .distinct()
                .toList();
    }

    /** Returns the words of some lists, any of which may be a name, before the names that a file has are known. */
    static List<String> names(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Stream.of(list.split("[(),]", -1)))
                .map(String::strip)
                .toList();
    }

    /** Cuts a list at the commas that are outside brackets. */
    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int at = 0, depth = 0; at < list.length(); at++) {
            char c = list.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth <= 0) {
                items.add(list.substring(start, at));
                start = at + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    private static ColumnRequest of(String item, Predicate<String> known) {
        List<Transform> transforms = new ArrayList<>();
        String name = item;
        for (Matcher call = CALL.matcher(name); !known.test(name) && call.matches(); call.reset(name)) {
            name = call.group(2).strip();
            Matcher lagged = WITH_LAG.matcher(name);
            if (call.group(1).equalsIgnoreCase("log")) {
                transforms.add(0, Transform.LOG);
            } else if (!known.test(name) && lagged.matches()) {
                transforms.add(0, new Transform.Diff(lag(lagged.group(2).strip(), item)));
                name = lagged.group(1).strip();
            } else {
                transforms.add(0, Transform.DIFF);
            }
        }
        return new ColumnRequest(name, transforms);
    }

    private static int lag(String written, String item) {
        if (!written.matches("[1-9]\\d{0,6}")) {
            throw new InvalidInputException(
                    "in " + Names.quote(item) + " the lag must be a whole number from 1, as in diff(y, 12)");
        }
        return Integer.parseInt(written);
    }
}
