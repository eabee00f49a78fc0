package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An expression as it was written, before any name is looked up. */
public sealed interface Syntax {
    /** Names the application that is a list in square brackets. */
    String LIST = "[...]";

    Position position();

    /** Returns the expressions directly within this one. */
    default List<Syntax> children() {
        return List.of();
    }

    default int depth() {
        return 1;
    }

    /** Returns this expression with other children. */
    default Syntax with(List<Syntax> others) {
        int depth = 1 + others.stream().mapToInt(Syntax::depth).max().orElse(0);
        if (this instanceof Reference reference) {
            return new Reference(reference.name(), others, depth, position());
        } else if (this instanceof Application call) {
            return new Application(call.name(), others, depth, position());
        } else if (this instanceof Keyword keyword) {
            return new Keyword(keyword.name(), others.get(0), depth, position());
        } else if (this instanceof Subscript) {
            return new Subscript(others.get(0), others.get(1), depth, position());
        } else if (this instanceof Field field) {
            return new Field(others.get(0), field.name(), others.subList(1, others.size()), depth, position());
        } else if (this instanceof Part part) {
            return new Part(others.get(0), part.number(), part.count(), depth, position());
        } else if (this instanceof Generator generator) {
            List<Loop> loops = new ArrayList<>();
            int from = 2;
            for (Loop loop : generator.loops()) {
                loops.add(new Loop(
                        loop.variable(),
                        loop.kind(),
                        others.subList(from, from + loop.values().size()),
                        loop.position()));
                from += loop.values().size();
            }
            return new Generator(others.get(0), others.get(1), loops, depth, position());
        }
        return this instanceof Tuple ? new Tuple(others, depth, position()) : this;
    }

    /** Visits this expression and all within it, in reading order. */
    default void visit(Consumer<Syntax> visitor) {
        visitor.accept(this);
        for (Syntax child : children()) {
            child.visit(visitor);
        }
    }

    /** Visits the names within this expression, but for those that a {@code for} gives a value. */
    default void visitNames(Consumer<Reference> visitor) {
        for (Syntax child : children()) {
            child.visitNames(visitor);
        }
    }

    /** Returns the name that this expression is, if it is a name without subscripts. */
    default Optional<String> bareName() {
        return this instanceof Reference reference && reference.children().isEmpty()
                ? Optional.of(reference.name())
                : Optional.empty();
    }

    default boolean is(String name) {
        return bareName().equals(Optional.of(name));
    }

    /** Returns the text that this stands for, if it is a call of a script's own function or an argument of one. */
    default Syntax inlined() {
        return this instanceof Expansion || this instanceof Argument
                ? children().get(0).inlined()
                : this;
    }

    default boolean mentions(String name) {
        Set<String> names = new HashSet<>();
        visitNames(reference -> names.add(reference.name()));
        return names.contains(name);
    }

    /** A number. */
    record Literal(double value, Position position) implements Syntax {}

    /** A name, with any subscripts. */
    record Reference(String name, List<Syntax> children, int depth, Position position) implements Syntax {
        @Override
        public void visitNames(Consumer<Reference> visitor) {
            visitor.accept(this);
            Syntax.super.visitNames(visitor);
        }
    }

    /** A function, distribution or operator, under the name or sign that was written, and its arguments. */
    record Application(String name, List<Syntax> children, int depth, Position position) implements Syntax {}

    /** An argument written {@code name=value}. */
    record Keyword(String name, Syntax value, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of(value);
        }
    }

    /** A subscript after something other than a name, as in {@code diff(x)[t-1]}. A matrix takes a {@link Tuple}. */
    record Subscript(Syntax of, Syntax index, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of(of, index);
        }
    }

    /** What follows a dot, as in {@code r.t(1)} and {@code r.rss}. */
    record Field(Syntax of, String name, List<Syntax> arguments, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return Stream.concat(Stream.of(of), arguments.stream()).toList();
        }
    }

    /** The body of a script's own function with its arguments put in, where some of them mention t. */
    record Expansion(Syntax body, List<Syntax> arguments, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of(body);
        }
    }

    /** An argument that mentions t, at a place where the body of an {@link Expansion} reads it. */
    record Argument(List<Syntax> children, int depth, Position position) implements Syntax {}

    /** Several expressions in round brackets. */
    record Tuple(List<Syntax> children, int depth, Position position) implements Syntax {}

    /** The part of a value that goes to one of the names in {@code g, m = argmin(...)}, counted from 0. */
    record Part(Syntax of, int number, int count, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of(of);
        }
    }

    /** An expression, the {@code for} clauses after it, the outermost first, and all their {@code if}s as one. */
    record Generator(Syntax body, Syntax condition, List<Loop> loops, int depth, Position position) implements Syntax {
        @Override
        public List<Syntax> children() {
            return Stream.concat(Stream.of(body, condition), loops.stream().flatMap(loop -> loop.values().stream()))
                    .toList();
        }

        @Override
        public void visitNames(Consumer<Reference> visitor) {
            Set<String> bound = new HashSet<>();
            Consumer<Reference> unbound = reference -> {
                if (!bound.contains(reference.name())) {
                    visitor.accept(reference);
                }
            };
            for (Loop loop : loops) {
                loop.values().forEach(value -> value.visitNames(unbound));
                bound.add(loop.variable());
            }
            condition.visitNames(unbound);
            body.visitNames(unbound);
        }
    }

    /** One {@code for} clause. */
    record Loop(String variable, Kind kind, List<Syntax> values, Position position) {
        /** What the values of a clause are. */
        public enum Kind {
            /** One list of numbers. */
            LIST,
            /** The first, the last and the step. */
            STEPS,
            /** The ends of an interval of real numbers. */
            WITHIN
        }
    }
}
