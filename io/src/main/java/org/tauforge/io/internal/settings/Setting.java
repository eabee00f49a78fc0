package org.tauforge.io.internal.settings;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.api.SettingDescription;
import org.tauforge.io.api.SettingDescription.Kind;

/**
 * One row of the table in {@link Keys}, which alone builds them. In a string, it is worded as the caller writes it.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    /** How a value is written, and how it is read from under a key that is set. {@code empty} stands for one that is not. */
    record ValueType<T>(
            Kind kind,
            BiFunction<Settings, String, T> reader,
            @Nullable T empty) {
        static final ValueType<Boolean> SWITCH = new ValueType<>(Kind.SWITCH, Settings::flag, false);
        static final ValueType<String> TEXT = new ValueType<>(Kind.TEXT, Settings::requiredText, null);
        static final ValueType<Double> NUMBER = new ValueType<>(Kind.NUMBER, Settings::number, null);
        static final ValueType<Double> POSITIVE = new ValueType<>(
                Kind.NUMBER,
                (table, key) -> table.at(
                        key, () -> Option.parseNumber(key, table.requiredText(key), 0, Double.POSITIVE_INFINITY)),
                null);
        static final ValueType<Path> PATH =
                new ValueType<>(Kind.PATH, (table, key) -> Path.of(table.requiredText(key)), null);
        static final ValueType<List<String>> TEXTS = new ValueType<>(Kind.LIST, Settings::texts, List.of());
        static final ValueType<List<String>> VALUES = new ValueType<>(Kind.VALUES, Settings::values, List.of());
        static final ValueType<List<Double>> NUMBERS = new ValueType<>(Kind.VALUES, Settings::numbers, List.of());
        static final ValueType<List<LabelledProcess>> PROCESSES =
                new ValueType<>(Kind.LIST, Settings::processes, List.of());
        static final ValueType<Settings> TABLE = new ValueType<>(Kind.TABLE, Settings::table, Settings.of(Map.of()));

        static ValueType<Long> whole(long least, long most) {
            return new ValueType<>(
                    Kind.WHOLE, (table, key) -> table.whole(key, least, most).orElseThrow(), null);
        }

        static ValueType<Integer> integer(int least, int most) {
            return new ValueType<>(
                    Kind.WHOLE,
                    (table, key) -> table.whole(key, least, most).orElseThrow().intValue(),
                    null);
        }

        static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
            return new ValueType<>(
                    Kind.TEXT,
                    (table, key) -> table.at(key, () -> Names.require(key, table.requiredText(key), type)),
                    null);
        }

        static ValueType<Integer> count(int most) {
            ValueType<Integer> number = integer(0, most);
            return new ValueType<>(
                    Kind.COUNT,
                    (table, key) -> table.tree().get(key) instanceof Boolean once
                            ? (once ? 1 : 0)
                            : number.reader.apply(table, key),
                    0);
        }

        ValueType<T> as(Kind written) {
            return new ValueType<>(written, reader, empty);
        }
    }

    /** What a setting bears on, which decides whether a run stores it, and whether a resumed run may change it. */
    public enum Effect {
        FIGURES,
        PRESENTATION,
        INVOCATION
    }

    private record Use(String help, boolean hasFlag) {}

    private final String key;
    private final ValueType<T> type;
    private final String label;
    private final Map<Command, Use> uses = new EnumMap<>(Command.class);
    private List<String> flags;
    private Effect effect = Effect.FIGURES;
    private @Nullable T usual;
    private @Nullable Setting<Settings> table;

    Setting(String key, ValueType<T> type, String label) {
        this.key = key;
        this.type = type;
        this.label = label;
        flags = List.of((key.length() == 1 ? "-" : "--") + key);
    }

    /** Gives it to some commands, as a key and as a flag. A command keeps the first help that it is given. */
    Setting<T> flag(Set<Command> commands, String help) {
        commands.forEach(command -> uses.putIfAbsent(command, new Use(help, true)));
        return this;
    }

    /** Gives it to some commands as a key alone. */
    Setting<T> keyOnly(Set<Command> commands, String help) {
        commands.forEach(command -> uses.putIfAbsent(command, new Use(help, false)));
        return this;
    }

    Setting<T> alias(String flag) {
        flags = Stream.concat(flags.stream(), Stream.of(flag)).toList();
        return this;
    }

    Setting<T> byDefault(T value) {
        usual = value;
        return this;
    }

    Setting<T> affects(Effect what) {
        effect = what;
        return this;
    }

    /** Makes it an entry of a table, as T is of the grid. */
    Setting<T> within(Setting<Settings> parent) {
        table = parent;
        return this;
    }

    public String key() {
        return key;
    }

    Effect effect() {
        return effect;
    }

    boolean isFor(Command command) {
        return uses.containsKey(command);
    }

    Optional<Setting<Settings>> table() {
        return Optional.ofNullable(table);
    }

    T read(Settings holder) {
        return type.reader().apply(holder, key);
    }

    Optional<T> whenUnset() {
        return Optional.ofNullable(usual == null ? type.empty() : usual);
    }

    Optional<SettingDescription> describe(Command command) {
        return Optional.ofNullable(uses.get(command))
                .map(use -> new SettingDescription(
                        key,
                        type.kind(),
                        use.hasFlag() ? flags : List.of(),
                        label,
                        use.help(),
                        usual instanceof Enum<?> choice ? Names.of(choice) : Objects.toString(usual, "")));
    }

    @Override
    public String toString() {
        return Wording.current().apply(key);
    }
}
