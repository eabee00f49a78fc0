package org.tauforge.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/** A text cut into the tokens of the process language, with a cursor. */
final class Tokens {
    static final int MAX_LENGTH = 100_000;

    private static final Set<String> RUNS_ON =
            Set.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or", ",");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("burn-in\\b|[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern SYMBOL = Pattern.compile("<=|>=|==|!=|\\*\\*|[-+*/^()\\[\\],=~<>]");

    /** Signs that arrive when an equation is pasted from a paper. */
    private static final Map<Character, String> TYPESET =
            Map.of('−', "-", '–', "-", '×', "*", '·', "*", '≤', "<=", '≥', ">=", '≠', "!=", '∼', "~");

    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        SEPARATOR,
        END
    }

    record Token(Kind kind, String text, Position position) {
        String describe() {
            return kind == Kind.END || text.equals("\n") ? "the end of the line" : Names.quote(text);
        }
    }

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int openBrackets;
    private int cursor;

    Tokens(String source) {
        if (source.length() > MAX_LENGTH) {
            throw new InvalidInputException("the equations have " + Numbers.grouped(source.length())
                    + " characters; the limit is " + Numbers.grouped(MAX_LENGTH));
        }
        this.source = source;
        int at = 0;
        while (at < source.length()) {
            at = scan(at);
        }
        tokens.add(new Token(
                Kind.END, "", new Position(source, source.stripTrailing().length())));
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
            throw unexpected("'" + text + "'");
        }
    }

    Token expectName() {
        if (peek().kind() != Kind.NAME) {
            throw unexpected("a name");
        }
        return next();
    }

    InvalidInputException unexpected(String wanted) {
        return peek().position().error("expected " + wanted + " but found " + peek().describe());
    }

    private int scan(int at) {
        char c = source.charAt(at);
        Position position = new Position(source, at);
        if (c == '#') {
            int end = source.indexOf('\n', at);
            return end < 0 ? source.length() : end;
        }
        if (c == ';' || (c == '\n' && !continuesLine())) {
            tokens.add(new Token(Kind.SEPARATOR, String.valueOf(c), position));
        } else if (TYPESET.containsKey(c)) {
            tokens.add(new Token(Kind.SYMBOL, TYPESET.getOrDefault(c, ""), position));
        } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\ufeff') {
            Token token = match(Kind.NUMBER, NUMBER, position)
                    .or(() -> match(Kind.NAME, NAME, position))
                    .or(() -> match(Kind.SYMBOL, SYMBOL, position))
                    .orElseThrow(() -> position.error(
                            "unexpected character " + Names.quote(Character.toString(source.codePointAt(at)))));
            openBrackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            tokens.add(token);
            return at + token.text().length();
        }
        return at + 1;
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
