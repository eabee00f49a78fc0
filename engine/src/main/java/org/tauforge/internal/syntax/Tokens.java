package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/** A text cut into the tokens of the language, with a cursor. */
final class Tokens {
    static final int MAX_LENGTH = 100_000;

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Set<String> RUNS_ON =
            Set.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or", ",");
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?!\\.)\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("burn-in\\b|[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern SYMBOL = Pattern.compile("<=|>=|==|!=|\\*\\*|\\.\\.|[-+*/^()\\[\\],=~<>.:]");
    private static final Pattern HYPHENATED = Pattern.compile("(null-process|on-data|p-value|follow-up)\\b");

    /** What follows {@code null-process =}: equations in quotes, or a call up to the end of its statement. */
    private static final Pattern TEXT = Pattern.compile("\"[^\"]*\"|[^\"\\s;#][^\\n;#]*");

    /** Signs that arrive when an equation is pasted from a paper. */
    private static final Map<Character, String> TYPESET =
            Map.of('−', "-", '–', "-", '×', "*", '·', "*", '≤', "<=", '≥', ">=", '≠', "!=", '∼', "~");

    /** What to write for the habits of other languages, by the token that was wanted and the one that was found. */
    private static final Map<List<String>, String> HABITS = Map.of(
            List.of(")", "~"), "; a regression is written ols(response, term, term)",
            List.of("]", ":"), "; for rows a to b, write window(x, a, b)",
            List.of("]", ".."), "; for rows a to b, write window(x, a, b)");

    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        TEXT,
        SEPARATOR,
        END
    }

    record Token(Kind kind, String text, Position position) {
        String describe() {
            return kind == Kind.END || text.equals("\n") ? "the end of the line" : Names.quote(text);
        }
    }

    private final SourceText origin;
    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int openBrackets;
    private int cursor;

    Tokens(SourceText origin) {
        this.origin = origin;
        source = origin.text();
        if (source.length() > MAX_LENGTH) {
            throw new InvalidInputException("the equations have " + Numbers.grouped(source.length())
                    + " characters; the limit is " + Numbers.grouped(MAX_LENGTH));
        }

        int at = 0;
        while (at < source.length()) {
            at = scan(at);
        }
        tokens.add(new Token(
                Kind.END, "", new Position(origin, source.stripTrailing().length())));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(cursor + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        cursor++;
        return token;
    }

    /** Steps over the token if it is next. */
    boolean accept(String text) {
        boolean found = peek().text().equals(text);
        cursor += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw unexpected("'" + text + "'", HABITS.getOrDefault(List.of(text, peek().text()), ""));
        }
    }

    Token expectName() {
        if (peek().kind() != Kind.NAME) {
            throw unexpected("a name");
        }
        return next();
    }

    int cursor() {
        return cursor;
    }

    /** Returns what has been read since the cursor stood at {@code from}, on one line and with a number's sign beside it. */
    String textSince(int from) {
        StringBuilder text = new StringBuilder();
        for (int j = from; j < cursor; j++) {
            int start = tokens.get(j).position().offset();
            boolean spaced = j > from && Character.isWhitespace(source.charAt(start - 1)) && !"-".contentEquals(text);
            text.append(spaced ? " " : "").append(tokens.get(j).text());
        }
        return text.toString();
    }

    InvalidInputException unexpected(String wanted) {
        return unexpected(wanted, "");
    }

    private InvalidInputException unexpected(String wanted, String advice) {
        return peek().position().error("expected " + wanted + " but found " + peek().describe() + advice);
    }

    private int scan(int at) {
        char c = source.charAt(at);
        Position position = new Position(origin, at);
        if (c == '#') {
            int end = source.indexOf('\n', at);
            return end < 0 ? source.length() : end;
        }
        if (c == ';' || (c == '\n' && !continuesLine())) {
            tokens.add(new Token(Kind.SEPARATOR, String.valueOf(c), position));
        } else if (TYPESET.containsKey(c)) {
            tokens.add(new Token(Kind.SYMBOL, TYPESET.getOrDefault(c, ""), position));
        } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\ufeff') {
            if (follows("null-process", "=")) {
                return text(position);
            }
            Token token = match(Kind.NUMBER, NUMBER, position)
                    .or(() -> startsStatement() ? match(Kind.NAME, HYPHENATED, position) : Optional.empty())
                    .or(() -> match(Kind.NAME, NAME, position))
                    .or(() -> match(Kind.SYMBOL, SYMBOL, position))
                    .orElseThrow(() -> position.error(
                            "unexpected character " + Names.quote(Character.toString(source.codePointAt(at)))
                                    + (SUPERSCRIPTS.indexOf(c) < 0 ? "" : "; write a power as x^2")));
            openBrackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            tokens.add(token);
            return at + token.text().length();
        }
        return at + 1;
    }

    private int text(Position position) {
        String written = match(Kind.TEXT, TEXT, position)
                .orElseThrow(() -> position.error("these quotes are not closed"))
                .text();
        if (!written.startsWith("\"") && written.contains("~")) {
            throw position.error("the equations of a null process go in double quotes");
        }
        tokens.add(new Token(Kind.TEXT, written.replace("\"", "").strip(), position));
        return position.offset() + written.length();
    }

    private boolean follows(String first, String second) {
        int count = tokens.size();
        return count >= 2
                && tokens.get(count - 2).text().equals(first)
                && tokens.get(count - 1).text().equals(second);
    }

    private boolean startsStatement() {
        return tokens.isEmpty() || tokens.get(tokens.size() - 1).kind() == Kind.SEPARATOR;
    }

    /** An equation runs on after a comma or an operator, and inside brackets. */
    private boolean continuesLine() {
        return openBrackets > 0
                || (!tokens.isEmpty()
                        && RUNS_ON.contains(tokens.get(tokens.size() - 1).text()));
    }

    private Optional<Token> match(Kind kind, Pattern pattern, Position position) {
        Matcher matcher = pattern.matcher(source).region(position.offset(), source.length());
        return matcher.lookingAt() ? Optional.of(new Token(kind, matcher.group(), position)) : Optional.empty();
    }
}
