package org.tauforge.io.internal.render;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tauforge.internal.table.Maths;

/**
 * Turns any text into ASCII that pdflatex prints as that text with no package. Accented Latin letters and Greek are
 * spelt with commands; a character that has none prints as its code point.
 */
final class LatexText {
    /** The Greek letters that TeX prints with their Latin twins. */
    private static final String TWINS = "οΑΒΕΖΗΙΚΜΝΟΡΤΧ";

    private static final String LATIN_TWINS = "oABEZHIKMNOPTX";

    /** Combining marks, and the accent command of each. */
    private static final String MARKS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvdcc";

    /** Each character, then what prints it. Brackets and stars are braced since they would bind to a line's end. */
    private static final Map<Integer, String> SPELLINGS = Pattern.compile("\\s+")
            .splitAsStream("""
                    \\\\textbackslash{} {\\{ }\\} $\\$ &\\& #\\# %\\% _\\_ ^\\^{} ~\\~{} <$<$ >$>$ |$|$ [{[} ]{]} *{*}
                    "{''} `{`} ı{\\i} ß{\\ss} ø{\\o} Ø{\\O} ł{\\l} Ł{\\L} æ{\\ae} Æ{\\AE} œ{\\oe} Œ{\\OE} –{--} —{---}
                    ‘{`} ’{'} “{``} ”{''} …\\dots{} §\\S{} £\\pounds{} €\\texteuro{} °$^\\circ$ †$\\dagger$
                    ‡$\\ddagger$ −$-$ ±$\\pm$ ×$\\times$ ·$\\cdot$ ≤$\\leq$ ≥$\\geq$ ≠$\\neq$ ≈$\\approx$ ∞$\\infty$
                    →$\\rightarrow$ µ$\\mu$ ϕ$\\phi$ ¹$^1$ ²$^2$ ³$^3$ ₀$_0$ ₁$_1$ ₂$_2$ ₃$_3$""")
            .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

    private static final Pattern LETTER_WITH_MARKS = Pattern.compile("\\P{M}\\p{M}*|\\p{M}+");

    private LatexText() {}

    static String escape(String text) {
        StringBuilder latex = new StringBuilder();
        Maths.Kind before = Maths.Kind.TEXT;
        for (Maths.Run run : Maths.runs(text)) {
            String set = switch (run.kind()) {
                case TEXT -> words(run.text());
                case SYMBOL -> "$" + formula(run.text()) + "$";
                case SUBSCRIPT -> "$_{" + script(run) + "}$";
                case SUPERSCRIPT -> "$^{" + script(run) + "}$";
            };
            // A symbol and its index are one formula.
            boolean joins = before == Maths.Kind.SYMBOL && run.kind() != Maths.Kind.TEXT && run.kind() != before;
            latex.setLength(latex.length() - (joins ? 1 : 0));
            latex.append(set, joins ? 1 : 0, set.length());
            before = run.kind();
        }
        return latex.toString();
    }

    private static String script(Maths.Run run) {
        return run.text().matches("[A-Za-z]{2,}") ? "\\mathrm{" + run.text() + "}" : formula(run.text());
    }

    private static String formula(String text) {
        StringBuilder latex = new StringBuilder();
        LETTER_WITH_MARKS.matcher(text).results().map(MatchResult::group).forEach(cluster -> {
            String base = cluster.substring(0, cluster.offsetByCodePoints(0, 1));
            String set = words(base);
            String letter = base.matches("[A-Za-z0-9*+,-]")
                    ? base
                    : set.matches("\\$[^$^_]+\\$") ? set.substring(1, set.length() - 1) : "\\mbox{" + set + "}";
            for (Map.Entry<String, String> accent : Maths.ACCENTS.entrySet()) {
                letter = cluster.endsWith(accent.getValue()) ? "\\" + accent.getKey() + "{" + letter + "}" : letter;
            }
            latex.append(latex.isEmpty() || base.matches("\\d") ? "" : " ").append(letter);
        });
        return latex.toString();
    }

    private static String words(String text) {
        String plain = Maths.withMinus(text.replaceAll("[\\p{Cc}\\p{Z}]", " "));
        String decomposed = Normalizer.normalize(plain, Normalizer.Form.NFD).replace("=\u0338", "≠");
        // Two hyphens would be set as a dash.
        return LETTER_WITH_MARKS
                .matcher(decomposed)
                .results()
                .map(match -> match.group().equals("-") && decomposed.startsWith("-", match.end())
                        ? "-{}"
                        : accented(match.group()))
                .collect(Collectors.joining());
    }

    /** Escapes a line of code for the typewriter font, which has every character of ASCII in its place. */
    static String typewritten(String line) {
        return line.codePoints()
                .mapToObj(point -> point > ' ' && point < 0x7f && !Character.isLetterOrDigit(point)
                        ? "\\symbol{" + point + "}"
                        : escape(Character.toString(point)))
                .collect(Collectors.joining());
    }

    private static String accented(String cluster) {
        int[] points = cluster.codePoints().toArray();
        String text = letter(points[0]);
        // Greek letters are mathematics, where text accents do not belong.
        for (int j = 1; j < points.length && !text.startsWith("$"); j++) {
            int mark = MARKS.indexOf(points[j]);
            if (mark >= 0) {
                text = "\\" + ACCENTS.charAt(mark) + "{" + text + "}";
            }
        }
        return text;
    }

    private static String letter(int point) {
        if (Maths.GREEK.indexOf(point) >= 0) {
            return "$\\" + Maths.GREEK_NAMES.get(Maths.GREEK.indexOf(point)) + "$";
        }
        if (TWINS.indexOf(point) >= 0) {
            return String.valueOf(LATIN_TWINS.charAt(TWINS.indexOf(point)));
        }
        return SPELLINGS.getOrDefault(
                point, point < 0x7f ? Character.toString(point) : String.format(Locale.ROOT, "(U+%04X)", point));
    }
}
