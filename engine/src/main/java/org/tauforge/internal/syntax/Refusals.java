package org.tauforge.internal.syntax;

import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;

/** Adds the place to a refusal on its way out. */
public final class Refusals {
    private Refusals() {}

    /** Runs an action; if it refuses its input, the message gains {@code place} in front. */
    public static <T> T within(String place, Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(place + ": " + e.getMessage());
        }
    }
}
