package org.tauforge.internal.check;

import java.util.List;
import org.tauforge.internal.syntax.Names;

/** What an expression stands for. Types compare by identity, and a function that returns a record declares its own. */
public final class Type {
    public static final Type NUMBER = new Type("one number", "");
    public static final Type SERIES =
            new Type("a series", "; take one row, as in x[T], or reduce it with sum, mean, min or max");
    public static final Type TERMS =
            new Type("a list of terms", "; terms go in ols(...) or detrend(...), and sum(x for ...) adds them up");
    public static final Type WORD = new Type("a word", "; compare it, as in if(det == trend, a, b)");

    public static final Type MATRIX = new Type("a matrix", "; take one entry, as in A[1, 1]");

    /** What {@code matrix(...)} is given. */
    public static final Type ENTRIES = new Type("one number with a 'for' for the rows and one for the columns", "");

    public static final Type NUMBERS =
            new Type("a list of numbers", "; take one, as in h[1], or run over them, as in sum(x for x in h)");

    /** In a signature alone: an argument that may be either, and a result that is a series if any argument is. */
    public static final Type NUMBER_OR_SERIES = new Type("a number or a series", "");

    /** A test applied to some series. Its members depend on its options, and as a number it is its main statistic. */
    public static final Type TEST = new Type("a test", "");

    /** The values that the variables of a search have at its best point. */
    public static final Type POINT =
            new Type("the best point of a search", "; give a name for each 'for', as in g, m = argmin(...)");

    private final String description;
    private final String remedy;
    private final List<Signature> members;

    /**
     * Declares a type, which is a record if it has members.
     *
     * @param remedy ends the refusal of such a value where another is needed
     */
    public Type(String description, String remedy, Signature... members) {
        this.description = description;
        this.remedy = remedy;
        this.members = List.of(members);
    }

    public String description() {
        return description;
    }

    String remedy() {
        return remedy;
    }

    /** Returns the field or method that a user means. */
    Signature member(String written) {
        List<String> names = members.stream().map(Signature::name).toList();
        return members.get(names.indexOf(Names.require("part of " + description, written, names)));
    }

    public boolean isRecord() {
        return !members.isEmpty();
    }

    public boolean isArithmetic() {
        return this == NUMBER || this == SERIES;
    }

    /** Says whether a value of some type will do where this one is wanted. */
    boolean accepts(Type given) {
        return given == this
                || (given.isArithmetic() && (this == NUMBER_OR_SERIES || this == TERMS))
                || (given == WORD && this == TERMS);
    }

    /** Returns the type of arithmetic on some nodes. */
    public static Type ofArithmetic(List<Node> operands) {
        for (Node operand : operands) {
            if (operand.type() == SERIES) {
                return SERIES;
            }
        }
        return NUMBER;
    }
}
