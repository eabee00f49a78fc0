package org.tauforge.io;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.api.NotConvergedException;
import org.tauforge.io.internal.settings.Overrides;

/**
 * Words the settings that a message names. Within Tauforge a message writes a setting as its flag, and puts the user's own
 * text in quotes; each front door then gives its own word for a key.
 */
record SettingNames(UnaryOperator<String> wording) {
    static final SettingNames USUAL = new SettingNames(key -> "the setting '" + key + "'");

    private static final Pattern QUOTED_OR_FLAG =
            Pattern.compile("(?<!\\w)'[^'\\n]*'(?!\\w)|(?<![^\\s(])(?:--([a-z][a-z-]*[a-z])|-([TN]))(?![\\w-])");

    String reword(String message) {
        return QUOTED_OR_FLAG.matcher(message).replaceAll(found -> {
            String key = found.group(1) == null ? found.group(2) : found.group(1);
            return Matcher.quoteReplacement(key != null && Overrides.isKey(key) ? wording.apply(key) : found.group());
        });
    }

    <T> T rewording(Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            throw withTraceOf(e, new InvalidInputException(reword(String.valueOf(e.getMessage()))));
        } catch (NotConvergedException e) {
            throw withTraceOf(e, new NotConvergedException(reword(String.valueOf(e.getMessage()))));
        }
    }

    private static RuntimeException withTraceOf(RuntimeException original, RuntimeException reworded) {
        reworded.setStackTrace(original.getStackTrace());
        return reworded;
    }
}
