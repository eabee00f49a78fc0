package org.tauforge.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tauforge.io.Library;
import org.tauforge.io.Request;
import org.tauforge.io.api.SettingDescription;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One command: its help, what it takes, and what it does. */
final class Subcommand {
    private final String name;
    private final String[] description;
    private final List<Consumer<CommandSpec>> parts = new ArrayList<>();
    private final Map<String, SettingDescription> flags = new LinkedHashMap<>();
    private final List<SettingDescription> testOptions = new ArrayList<>();
    private final Consumer<Arguments> action;
    private List<String> flagsOf;

    Subcommand(String name, Consumer<Arguments> action, String... description) {
        this.name = name;
        flagsOf = List.of(name);
        this.action = action;
        this.description = description;
    }

    /** Returns a command that runs a request under its flags, and prints the report. */
    static Subcommand running(String name, Function<Arguments, Request> request, String... description) {
        return new Subcommand(name, arguments -> arguments.run(request.apply(arguments)), description);
    }

    /** Adds words that follow the command: those at {@code index}, such as "1..*", and so many of them. */
    Subcommand words(String index, String arity, String label, String meaning) {
        parts.add(spec -> spec.addPositional(PositionalParamSpec.builder()
                .index(index)
                .arity(arity)
                .required(arity.startsWith("1"))
                .type(arity.endsWith("*") ? String[].class : String.class)
                .paramLabel(label)
                .description(meaning)
                .build()));
        return this;
    }

    /** Takes the flags of these commands, and not just its own. Its help lists those of the first. */
    Subcommand flagsOf(String... commands) {
        flagsOf = List.of(commands);
        return this;
    }

    /** Takes a flag that is an option of a test, if this command names tests, so that its request can say what to write. */
    boolean admitOption(String flag) {
        String key = flag.replaceFirst("^-+", "");
        boolean admitted = !flags.containsKey(key)
                && flagsOf.stream()
                        .flatMap(command -> Library.settings(command).stream())
                        .anyMatch(setting -> setting.key().equals("tests"))
                && Library.standard().hasOption(key);
        return admitted
                && testOptions.add(
                        new SettingDescription(key, SettingDescription.Kind.TEXT, List.of(flag), "", "", ""));
    }

    Subcommand footer(String... lines) {
        parts.add(spec -> spec.usageMessage().footer(lines));
        return this;
    }

    String name() {
        return name;
    }

    CommandSpec spec() {
        CommandSpec spec = Commands.emptySpec(name, description);
        parts.forEach(part -> part.accept(spec));
        flags.clear();
        for (String command : flagsOf) {
            Library.settings(command).forEach(setting -> add(setting, !command.equals(flagsOf.get(0)), spec));
        }
        testOptions.forEach(setting -> add(setting, true, spec));
        return spec;
    }

    void execute(ParseResult parsed, Terminal terminal) {
        action.accept(new Arguments(parsed, List.copyOf(flags.values()), terminal));
    }

    private void add(SettingDescription setting, boolean hidden, CommandSpec spec) {
        if (!setting.flags().isEmpty() && flags.putIfAbsent(setting.key(), setting) == null) {
            spec.addOption(Flags.spec(setting, hidden));
        }
    }
}
