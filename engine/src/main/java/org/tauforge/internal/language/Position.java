package org.tauforge.internal.language;

import org.tauforge.api.InvalidInputException;

/** A place in a text, as an offset from its start. */
public record Position(String source, int offset) {
    private static final int CONTEXT = 60;

    /** Returns a refusal that gives the line and column and points at them. */
    public InvalidInputException error(String message) {
        int lineStart = source.lastIndexOf('\n', offset - 1) + 1;
        int newline = source.indexOf('\n', offset);
        int from = Math.max(lineStart, offset - CONTEXT);
        int to = Math.min(newline < 0 ? source.length() : newline, offset + CONTEXT);
        long line = 1 + source.chars().limit(lineStart).filter(c -> c == '\n').count();
        String excerpt =
                source.substring(from, to).replaceAll("\\p{Cntrl}", " ").stripTrailing();
        return new InvalidInputException("line " + line + ", column " + (offset - lineStart + 1) + ": " + message
                + "\n    " + excerpt + "\n    " + " ".repeat(offset - from) + "^");
    }
}
