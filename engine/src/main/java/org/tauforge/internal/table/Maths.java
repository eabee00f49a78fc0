package org.tauforge.internal.table;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Mathematics within a string. A mark sets the kind of what follows it, up to the next mark. The marks are Unicode's
 * noncharacters, which are kept for a program's own use, so a user's dollar signs and backslashes stay text.
 */
public final class Maths {
    public static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    /** TeX's name for each letter of {@link #GREEK}. */
    public static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau"
                            + " upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                    .split(" ", -1));

    /** The combining mark of each of TeX's accents. */
    public static final Map<String, String> ACCENTS = Map.of("hat", "\u0302", "tilde", "\u0303", "bar", "\u0304");

    private static final Pattern RUN = Pattern.compile("([\ufdd0-\ufdd3]?)([^\ufdd0-\ufdd3]+)");
    private static final Pattern BETWEEN_DOLLARS = Pattern.compile("\\$([^$]+)\\$");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+) ?");
    private static final Pattern ACCENTED = Pattern.compile("\\\\(hat|tilde|bar) ?(?:\\{(\\p{L})}|(\\p{L}))");
    private static final Pattern PIECE = Pattern.compile("([_^])(?:\\{([^}]*)}|(\\X))|[\\p{L}\\p{M}]+");
    private static final Pattern NAME = Pattern.compile("(\\p{L}+)(?:_?(\\d+)|_(\\w+))?");
    private static final Pattern TERM = Pattern.compile("\\^(\\d+)|(?<![\\d.])\\p{L}\\w*|(?<![\\d.][eE]|\\p{L}{2})-");
    private static final Pattern MINUS = Pattern.compile("(?<=^|[\\s=(,])-(?=\\.?\\d)");

    /** How a stretch of a string is set. A symbol is one or more letters. */
    public enum Kind {
        TEXT('\ufdd0'),
        SYMBOL('\ufdd1'),
        SUBSCRIPT('\ufdd2'),
        SUPERSCRIPT('\ufdd3');

        private final String mark;

        Kind(char mark) {
            this.mark = String.valueOf(mark);
        }

        private static Kind of(String mark) {
            return Stream.of(values())
                    .filter(kind -> kind.mark.equals(mark))
                    .findFirst()
                    .orElse(TEXT);
        }

        private String around(String text) {
            return mark + text + TEXT.mark;
        }
    }

    /** A stretch of one kind. */
    public record Run(Kind kind, String text) {
        /** Says whether it is a variable, and not a word, a number or a Greek capital. */
        public boolean isItalic() {
            return kind == Kind.SYMBOL ? !text.matches("[Α-Ω]") : kind != Kind.TEXT && text.matches("\\p{L}");
        }
    }

    private Maths() {}

    public static List<Run> runs(String text) {
        return RUN.matcher(text)
                .results()
                .map(run -> new Run(Kind.of(run.group(1)), run.group(2)))
                .toList();
    }

    /** Returns a string for a format that has no mathematics. */
    public static String plain(String text) {
        if (!text.contains(Kind.TEXT.mark)) {
            return text;
        }
        return runs(text).stream()
                .map(run -> switch (run.kind()) {
                    case TEXT, SYMBOL -> run.text();
                    case SUBSCRIPT -> script(run.text(), "_", "₀₁₂₃₄₅₆₇₈₉");
                    case SUPERSCRIPT -> run.text().equals("*") ? "*" : script(run.text(), "^", "⁰¹²³⁴⁵⁶⁷⁸⁹");
                })
                .collect(Collectors.joining());
    }

    /** Turns the hyphen of each negative number into a minus sign. */
    public static String withMinus(String text) {
        return MINUS.matcher(text).replaceAll("−");
    }

    /** Reads the letters, accents, subscripts and superscripts between dollar signs. Any other TeX stays text. */
    static String read(String written) {
        return BETWEEN_DOLLARS.matcher(written).replaceAll(formula -> {
            String greek = COMMAND.matcher(formula.group(1)).replaceAll(command -> {
                String letter = greek(command.group(1));
                return Matcher.quoteReplacement(letter.length() == 1 ? letter : command.group());
            });
            String accented = ACCENTED.matcher(greek).replaceAll(accent -> "$2$3" + ACCENTS.get(accent.group(1)));
            return Matcher.quoteReplacement(PIECE.matcher(accented).replaceAll(Maths::piece));
        });
    }

    /** Returns the symbol that a name such as theta, gamma1, T or F_fourier spells, or else the name. */
    static String symbol(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches() || greek(parts.group(1)).length() > 1) {
            return name;
        }
        String index = parts.group(2) == null ? parts.group(3) : parts.group(2);
        return Kind.SYMBOL.around(greek(parts.group(1))) + (index == null ? "" : Kind.SUBSCRIPT.around(greek(index)));
    }

    /** Sets the symbols, powers and signs of a value such as 1-c/T. */
    static String formula(String value) {
        return TERM.matcher(value).replaceAll(term -> {
            if (term.group().equals("-")) {
                return term.start() > 0 && Character.isLetterOrDigit(value.charAt(term.start() - 1)) ? " − " : "−";
            }
            return term.group(1) == null ? symbol(term.group()) : Kind.SUPERSCRIPT.around(term.group(1));
        });
    }

    private static String piece(MatchResult piece) {
        if (piece.group(1) == null) {
            return Kind.SYMBOL.around("$0");
        }
        return (piece.group(1).equals("_") ? Kind.SUBSCRIPT : Kind.SUPERSCRIPT).around("$2$3");
    }

    private static String greek(String name) {
        int place = GREEK_NAMES.indexOf(GREEK_NAMES.contains(name) ? name : "var" + name);
        return place < 0 ? name : String.valueOf(GREEK.charAt(place));
    }

    private static String script(String text, String sign, String digits) {
        return text.matches("[0-9]") ? String.valueOf(digits.charAt(text.charAt(0) - '0')) : sign + text;
    }
}
