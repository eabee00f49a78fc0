package org.tauforge.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/** Parses calls and their values. */
final class CallParser {

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_-]*");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d+(\\.(?!\\.)\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?(?![\\p{L}\\d_-]|\\.\\d)");

    /** A word, a date label, or a distribution with its arguments. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_./+-]*(\\([^()]*\\))?");

    private final String text;
    private int at;
    private boolean keepsNumbers;

    CallParser(String text) {
        if (text.length() > Tokens.MAX_LENGTH) {
            throw new InvalidInputException(
                    "a call is limited to " + Numbers.grouped(Tokens.MAX_LENGTH) + " characters");
        }
        this.text = text.replace('−', '-');
    }

    Call call(Predicate<String> verbatim) {
        String name = match(NAME).orElseThrow(() -> error("expected a name"));
        Map<String, List<String>> arguments = new LinkedHashMap<>();
        if (accept("(") && !accept(")")) {
            do {
                String option = match(NAME).orElseThrow(() -> error("expected option=value"));
                if (arguments.containsKey(option)) {
                    throw error(Names.quote(option) + " is set twice");
                }
                expect("=");
                keepsNumbers = verbatim.test(option);
                arguments.put(option, accept("[") ? bracketed() : distinct(item()));
            } while (accept(","));
            expect(")");
        }
        expectEnd();
        return new Call(name, arguments);
    }

    List<String> bareList() {
        List<String> values = accept("[") ? bracketed() : items();
        expectEnd();
        return values;
    }

    private List<String> bracketed() {
        List<String> values = items();
        expect("]");
        return values;
    }

    private List<String> items() {
        List<String> values = new ArrayList<>();
        do {
            values.addAll(item());
            requireFew(values.size());
        } while (accept(","));
        return distinct(values);
    }

    private static List<String> distinct(List<String> values) {
        return values.stream().distinct().toList();
    }

    /** Reads a number, a range, a word, or failing those a formula such as {@code 1-7/T}. */
    private List<String> item() {
        int start = at;
        int end = start;
        for (int depth = 0; end < text.length() && (depth > 0 || ",)]".indexOf(text.charAt(end)) < 0); end++) {
            depth += "([".indexOf(text.charAt(end)) >= 0 ? 1 : ")]".indexOf(text.charAt(end)) >= 0 ? -1 : 0;
        }
        String whole = text.substring(start, end).strip();
        if (NUMBER.matcher(whole).matches() || WORD.matcher(whole).matches() || !isFormula(whole)) {
            return plainItem();
        }
        at = end;
        return List.of(whole);
    }

    private static boolean isFormula(String text) {
        try {
            return ExpressionParser.parse(text) instanceof Syntax.Application;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private List<String> plainItem() {
        Optional<String> typed = match(NUMBER);
        Optional<BigDecimal> first = typed.map(BigDecimal::new);
        if (first.isEmpty()) {
            return List.of(match(WORD).orElseThrow(() -> error("expected a number, a word, a list or a range")));
        }
        if (!accept("..")) {
            return List.of(
                    keepsNumbers
                            ? typed.orElseThrow()
                            : Numbers.text(first.get().doubleValue()));
        }
        BigDecimal last = number();
        BigDecimal step = accept(":") ? number() : BigDecimal.ONE;
        if (step.signum() <= 0 || last.compareTo(first.get()) < 0) {
            throw error("a range runs upwards: from..to, or from..to:step");
        }
        requireFew(last.subtract(first.get()).divideToIntegralValue(step).doubleValue() + 1);
        return Stream.iterate(first.get(), value -> value.compareTo(last) <= 0, value -> value.add(step))
                .map(value -> Numbers.text(value.doubleValue()))
                .toList();
    }

    private BigDecimal number() {
        return new BigDecimal(match(NUMBER).orElseThrow(() -> error("expected a number")));
    }

    private void requireFew(double count) {
        if (count > Call.MAX_VALUES) {
            throw error("a list or range is past the limit of " + Numbers.grouped(Call.MAX_VALUES) + " values");
        }
    }

    private Optional<String> match(Pattern pattern) {
        skipBlanks();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private boolean accept(String sign) {
        skipBlanks();
        boolean found = text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw error("expected '" + sign + "'");
        }
    }

    private void expectEnd() {
        skipBlanks();
        if (at < text.length()) {
            throw error("unexpected " + Names.quote(text.substring(at)));
        }
    }

    private void skipBlanks() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private InvalidInputException error(String message) {
        return new Position(SourceText.of(text), at).error(message);
    }
}
