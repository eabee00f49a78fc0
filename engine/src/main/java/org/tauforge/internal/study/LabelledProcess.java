package org.tauforge.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * A process as a study lists it.
 *
 * @param label what its figures are called, if the user said
 * @param text a call or equations
 */
public record LabelledProcess(Optional<String> label, String text) {
    private static final int LONGEST_LABEL = 200;

    /** Reads a process, or "label: process". A colon in brackets, a range or a comment, or past the first line is the process's own. */
    public static LabelledProcess parse(String written) {
        int depth = 0;
        for (int at = 0; at < Math.min(written.length(), LONGEST_LABEL) && !written.startsWith("@"); at++) {
            char next = written.charAt(at);
            depth += "([".indexOf(next) >= 0 ? 1 : ")]".indexOf(next) >= 0 ? -1 : 0;
            if (next == '#' || next == '\n' || written.startsWith("..", at)) {
                break;
            }
            if (next == ':' && depth == 0) {
                return of(written.substring(0, at), written.substring(at + 1).stripLeading());
            }
        }
        return new LabelledProcess(Optional.empty(), written);
    }

    public static LabelledProcess of(String label, String text) {
        if (label.isBlank() || text.isBlank()) {
            throw new InvalidInputException(
                    "write a label, a colon and a process, as in 'MA errors: random-walk(ma=-0.5)'");
        }
        return new LabelledProcess(Optional.of(label.strip()), text);
    }

    /**
     * Puts the text of a file in the place of {@code @file}.
     *
     * @param needsLabel whether it stands among others, and so takes the file's name if it has no label
     */
    public LabelledProcess reading(UnaryOperator<String> files, boolean needsLabel) {
        if (!text.startsWith("@")) {
            return this;
        }
        String name = text.replaceFirst("^(.*[/\\\\]|@)", "").replaceFirst("(?i)(?<=.)\\.tf$", "");
        return new LabelledProcess(
                label.or(() -> Optional.of(name).filter(unused -> needsLabel)), files.apply(text.substring(1)));
    }

    /** Returns what {@link #parse} reads as this, or refuses a label that it would misread. */
    public String written() {
        String both = label.map(name -> name + ": " + text).orElse(text);
        if (label.isPresent() && !parse(both).label().equals(label)) {
            throw new InvalidInputException("the label " + Names.quote(label.get())
                    + " must be one short line with no colon, # or two dots, whose brackets close");
        }
        return both;
    }

    /** Returns the label, or else the call with the options that do not vary, or else the place in the list, from 0. */
    public String name(int place, Set<String> variables) {
        return label.orElseGet(() -> {
            if (!ProcessTemplate.isCall(text)) {
                return "equations " + (place + 1);
            }
            Call call = Refusals.within("process", () -> Call.parse(text));
            Map<String, String> fixed = new LinkedHashMap<>();
            call.arguments().forEach((option, values) -> {
                if (values.size() == 1 && !variables.contains(values.get(0))) {
                    fixed.put(option, values.get(0));
                }
            });
            return Call.text(Names.fold(call.name()), fixed);
        });
    }
}
