package org.tauforge.internal.syntax;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Names with their values as a call writes them, in order: a test's options, a process's parameters, a point of the grid,
 * or the keys of a figure, which are all three. It is immutable, and equal to any map of the same entries.
 */
public final class Assignments extends AbstractMap<String, String> {
    public static final Assignments NONE = new Assignments(Map.of());

    private final Map<String, String> values;

    private Assignments(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    public static Assignments of(Map<String, String> values) {
        return values instanceof Assignments same ? same : new Assignments(new LinkedHashMap<>(values));
    }

    /** Sets a name, which keeps its place if it has one. */
    public Assignments with(String name, String value) {
        return changed(copy -> copy.put(name, value));
    }

    public Assignments with(Map<String, String> more) {
        return changed(copy -> copy.putAll(more));
    }

    /** Sets those of some names that have no value yet. */
    public Assignments withDefaults(Map<String, String> defaults) {
        return changed(copy -> defaults.forEach(copy::putIfAbsent));
    }

    public Assignments without(String... names) {
        return changed(copy -> copy.keySet().removeAll(List.of(names)));
    }

    public Assignments only(Collection<String> names) {
        return changed(copy -> copy.keySet().retainAll(names));
    }

    public Assignments mapped(BinaryOperator<String> newValue) {
        return changed(copy -> copy.replaceAll(newValue));
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    @Override
    public @Nullable String get(Object name) {
        return values.get(name);
    }

    @Override
    public boolean containsKey(Object name) {
        return values.containsKey(name);
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return values.entrySet();
    }

    private Assignments changed(Consumer<Map<String, String>> change) {
        Map<String, String> copy = new LinkedHashMap<>(values);
        change.accept(copy);
        return new Assignments(copy);
    }
}
