package org.tauforge.internal.syntax;

import java.util.Optional;
import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;

/** A place in a text, as an offset from its start. */
public record Position(SourceText source, int offset) {
    private static final int CONTEXT = 60;

    /** Returns a refusal that gives the line and column and points at them. */
    public InvalidInputException error(String message) {
        return new InvalidInputException(describe(message));
    }

    /** Runs an action; if it refuses its input, the refusal points here. */
    public <T> T blaming(Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Words a refusal. */
    public String describe(String message) {
        String text = source.text();
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int from = Math.max(lineStart, offset - CONTEXT);
        int to = Math.min(lineEnd(), offset + CONTEXT);
        long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
        String excerpt = text.substring(from, to).replaceAll("\\p{Cntrl}", " ").stripTrailing();
        return (source.origin() == null ? "" : source.origin() + ", ")
                + (source.isPhrase() ? "" : "line " + line + ", ")
                + "column " + (offset - lineStart + 1) + ": " + message
                + "\n    " + excerpt + "\n    " + " ".repeat(offset - from) + "^";
    }

    /** Returns the comment that ends this line, if there is one. */
    public Optional<String> comment() {
        String rest = source.text().substring(offset, lineEnd());
        return Optional.of(rest.substring(rest.indexOf('#') + 1).strip())
                .filter(words -> rest.contains("#") && !words.isEmpty());
    }

    /** Returns the text from here to the end of the line, or to a comment or a semicolon. */
    public String restOfStatement() {
        return source.text().substring(offset, lineEnd()).split("[#;]", 2)[0].strip();
    }

    private int lineEnd() {
        int newline = source.text().indexOf('\n', offset);
        return newline < 0 ? source.text().length() : newline;
    }
}
