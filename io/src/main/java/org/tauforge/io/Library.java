package org.tauforge.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.tauforge.internal.catalogue.Bibliography;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Generator;
import org.tauforge.internal.process.NamedProcesses;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.api.SettingDescription;
import org.tauforge.io.internal.jobs.execution.Reproductions;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.TestDescription;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;

/** The tests, processes and studies that can be named. */
public final class Library {
    /**
     * One of them.
     *
     * @param group a test's family, or else "Processes" or "Studies"
     * @param title what it is, and for a test its source
     */
    public record Item(String name, String group, String title) {}

    private static final String STUDY = ".toml";
    private static final String BIBLIOGRAPHY = "bibliography";

    private final Catalogue catalogue;

    Library(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Returns what ships with Tauforge. {@link Request#library} adds one's own tests. */
    public static Library standard() {
        return new Library(Catalogue.standard());
    }

    /** Returns Tauforge's version, and the name of the random stream that a seed stands for. */
    public static String version() {
        return Manifest.version() + " (random stream " + Generator.STANDARD.streamName() + ")";
    }

    /** Words the refusal of a name that is not among the known ones of its kind, suggesting the nearest. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return Names.unknown(kind, name, known);
    }

    /**
     * Returns the settings that a command takes, such as those of "power", in the order of its help.
     *
     * @since 1.2.0
     */
    public static List<SettingDescription> settings(String command) {
        return Keys.describe(Names.require("command", command, Command.class));
    }

    /**
     * Says whether some test takes an option of this name, such as lags.
     *
     * @since 1.2.0
     */
    public boolean hasOption(String name) {
        return catalogue.names().stream()
                .anyMatch(test -> catalogue.get(test).optionNames().contains(name));
    }

    /** Returns the tests, family by family. */
    public List<Item> tests() {
        List<Item> items = new ArrayList<>();
        catalogue
                .families()
                .forEach((family, tests) -> tests.forEach(test -> items.add(new Item(
                        test.name(),
                        family,
                        test.title() + (test.citation().isEmpty() ? "" : "; " + test.citation())))));
        return List.copyOf(items);
    }

    /** Returns the named processes. */
    public List<Item> processes() {
        return NamedProcesses.names().stream()
                .map(name ->
                        new Item(name, "Processes", NamedProcesses.get(name).title()))
                .toList();
    }

    /** Returns the built-in studies. */
    public List<Item> studies() {
        return studies(BuiltInStudies.ids());
    }

    /** Returns those of the studies that have published figures to {@link Request#reproduce reproduce}. */
    public List<Item> tables() {
        return studies(Reproductions.tables());
    }

    /**
     * Describes a test in full, or gives the text of a process or a study, ready to copy and edit. A study that has
     * the name of a test, as perron-1989 does, is asked for as NAME.toml. The name "bibliography" gives every
     * paper that Tauforge cites.
     */
    public String describe(String written) {
        if (written.endsWith(STUDY)) {
            return TestDescription.withReferences(
                    BuiltInStudies.text(written.substring(0, written.length() - STUDY.length())));
        }
        List<String> known = Stream.of(
                        catalogue.callable(), NamedProcesses.names(), BuiltInStudies.ids(), List.of(BIBLIOGRAPHY))
                .flatMap(List::stream)
                .toList();
        String name = Names.require("test, process or study", written, known);
        if (catalogue.callable().contains(name)) {
            String study = "\nThe published table of this name is " + name + STUDY + ".\n";
            String text = TestDescription.of(catalogue.get(name))
                    + (BuiltInStudies.ids().contains(name) ? study : "");
            return catalogue
                    .source(name)
                    .map(equations -> TestDescription.beneath(equations, text))
                    .orElse(text);
        }
        if (name.equals(BIBLIOGRAPHY)) {
            return String.join("\n", Bibliography.all()) + "\n";
        }
        return TestDescription.withReferences(
                NamedProcesses.names().contains(name)
                        ? NamedProcesses.get(name).script().source()
                        : BuiltInStudies.text(name));
    }

    private static List<Item> studies(List<String> ids) {
        return ids.stream()
                .map(id -> new Item(
                        id,
                        "Studies",
                        BuiltInStudies.get(id).settings().find(Keys.TITLE).orElse(id)))
                .toList();
    }
}
