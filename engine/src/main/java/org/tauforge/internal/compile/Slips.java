package org.tauforge.internal.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** The mistakes in a test that show in its text, before anything is typed. */
final class Slips {
    private static final Pattern HYPHENATED_CALL = Pattern.compile("\\w++-[\\w-]++(?=\\()");
    private static final int MAX_LOOPS = 4;
    private static final int MAX_CONTINUOUS = 6;

    private Slips() {}

    /** Refuses an unknown name that starts the hyphenated name of something that can be called. */
    static void requireNoHyphen(Syntax part, Stream<String> callable) {
        String text = part.position().source().text();
        Matcher call = HYPHENATED_CALL.matcher(text).region(part.position().offset(), text.length());
        if (call.lookingAt() && Names.find(call.group(), callable.toList()).isPresent()) {
            throw part.position()
                    .error("a hyphen would be a minus here; write "
                            + call.group().replace('-', '_'));
        }
    }

    /** Words the refusal of a name that nothing defines. */
    static String undefined(String name, Script script) {
        Set<String> known = new TreeSet<>(script.declared().keySet());
        script.equations().forEach(equation -> known.add(equation.target().name()));
        known.addAll(List.of("y", "det", "lags"));
        return "no equation defines " + Names.quote(name) + Names.suggestion(name, known);
    }

    static void requireFewLoops(Syntax.Generator generator) {
        long continuous = generator.loops().stream()
                .filter(loop -> loop.kind() == Syntax.Loop.Kind.WITHIN)
                .count();
        if (continuous > MAX_CONTINUOUS) {
            throw generator.position().error("this is past the limit of " + MAX_CONTINUOUS + " 'within' in one search");
        }
        if (generator.loops().size() - continuous > MAX_LOOPS) {
            throw generator.position().error("this is past the limit of " + MAX_LOOPS + " 'for' in one search");
        }
        Set<String> taken = new HashSet<>(Set.of("y"));
        for (Syntax.Loop loop : generator.loops()) {
            if (!taken.add(loop.variable())) {
                throw loop.position()
                        .error(Names.quote(loop.variable()) + " already has a value; give this variable another name");
            }
        }
    }
}
