package org.tauforge.internal.syntax;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What the caller's front door calls a setting: {@code --close-gaps} on the command line, {@code `close_gaps`} in Python.
 * Like a locale, it holds for the length of a call and in the threads that the call starts, so a message is right as it
 * is written. A message that names a setting must therefore not be kept in a constant.
 */
public final class Wording {
    /** That of a Java program. */
    public static final UnaryOperator<String> USUAL = key -> "the setting '" + key + "'";

    private static final ThreadLocal<UnaryOperator<String>> CURRENT = new InheritableThreadLocal<>();

    private Wording() {}

    /** Runs an action under a wording, which turns a key into its name. */
    public static <T> T using(UnaryOperator<String> wording, Supplier<T> action) {
        UnaryOperator<String> outer = current();
        CURRENT.set(wording);
        try {
            return action.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static UnaryOperator<String> current() {
        UnaryOperator<String> wording = CURRENT.get();
        return wording == null ? USUAL : wording;
    }
}
