package org.tauforge.internal.language;

import java.util.List;
import java.util.function.Consumer;

/** An expression as it was written, before any name is looked up. */
public sealed interface Syntax {
    Position position();

    /** Returns the subscripts or arguments. */
    default List<Syntax> children() {
        return List.of();
    }

    default int depth() {
        return 1;
    }

    /** Visits this expression and all within it, in reading order. */
    default void visit(Consumer<Syntax> visitor) {
        visitor.accept(this);
        for (Syntax child : children()) {
            child.visit(visitor);
        }
    }

    /** A number. */
    record Literal(double value, Position position) implements Syntax {}

    /** A name, with any subscripts. */
    record Reference(String name, List<Syntax> children, int depth, Position position) implements Syntax {}

    /** A function, distribution or operator, under the name or sign that was written, and its arguments. */
    record Application(String name, List<Syntax> children, int depth, Position position) implements Syntax {}
}
