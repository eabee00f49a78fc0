package org.tauforge.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A text in the language, and what a refusal calls it.
 *
 * @param origin such as the name of its file; null if whoever passes a refusal on will name it
 * @param isPhrase whether it is one short value within a line that {@code origin} already gives
 */
public record SourceText(String text, @Nullable String origin, boolean isPhrase) {
    public static SourceText of(String text) {
        return new SourceText(text, null, false);
    }

    public static SourceText of(String text, String origin) {
        return new SourceText(text, origin, false);
    }

    public static SourceText phrase(String text, String origin) {
        return new SourceText(text, origin, !text.strip().contains("\n"));
    }

    public Position start() {
        return new Position(this, 0);
    }
}
