package org.tauforge.internal.check;

import java.util.List;
import org.tauforge.internal.syntax.Position;

/**
 * What a function, or a member of a record, takes and gives.
 *
 * @param usage how it is written, starting with its name
 * @param arguments the types of those given by position. A last one of {@link Type#TERMS} may be repeated
 * @param required how many of them must be given
 */
public record Signature(String usage, Type result, List<Type> arguments, int required) {
    /** Returns a signature that requires all its arguments but the terms. */
    public static Signature of(String usage, Type result, Type... arguments) {
        List<Type> all = List.of(arguments);
        return new Signature(usage, result, all, all.size() - (all.contains(Type.TERMS) ? 1 : 0));
    }

    public Signature requiring(int count) {
        return new Signature(usage, result, arguments, count);
    }

    public String name() {
        return usage.substring(0, (usage + "(").indexOf('('));
    }

    /** Refuses a wrong number of arguments. */
    public void requireCount(int count, Position position) {
        if (count < required || (count > arguments.size() && !arguments.contains(Type.TERMS))) {
            throw position.error("wrong number of arguments; write " + usage);
        }
    }

    public Type argument(int number) {
        return arguments.get(Math.min(number, arguments.size() - 1));
    }
}
