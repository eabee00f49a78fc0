package org.tauforge.experiments.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.cli.testing.Cli;

/** Every released Java signature, command, flag, test, process and built-in study is still there. */
class ReleasedNamesTest {
    /** The start of a line of help that names a flag, such as {@code -c, --column=NAMES}. */
    private static final Pattern FLAGS = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)");

    static Stream<Release> releases() {
        return Release.all();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void codeWrittenForItStillCompilesAndLinks(Release release, @TempDir Path scratch) throws IOException {
        Path released = release.folder().resolve("api.jar");
        Path today = todaysVersionOf(released, scratch.resolve("api.jar"));
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(today.toFile(), "today"));
        assertThat(classes).isNotEmpty();
        Options report = Options.newDefault();
        report.setAccessModifier(AccessModifier.PROTECTED);
        report.setOutputOnlyModifications(true);
        new OutputFilter(report).filter(classes);
        classes.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        assertThat(classes)
                .withFailMessage(() -> new StdoutOutputGenerator(report, classes).generate())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandKeepsItsFlags(Release release) {
        for (Path help : Release.children(release.folder().resolve("help"))) {
            String command = help.getFileName().toString().replace(".txt", "");
            String now = Cli.run(command, "--help").succeeded();
            assertThat(now).contains("tauforge " + command);
            assertThat(flags(now)).as(command).containsAll(flags(release.text("help/" + command + ".txt")));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyTestProcessAndStudyIsListed(Release release) {
        Stream<String> listed =
                Cli.run("list").succeeded().lines().map(line -> line.strip().split(" ")[0]);
        assertThat(listed).containsAll(release.text("names.txt").lines().toList());
    }

    private static Path todaysVersionOf(Path released, Path today) throws IOException {
        try (ZipFile names = new ZipFile(released.toFile());
                ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(today))) {
            for (ZipEntry entry : Collections.list(names.entries())) {
                try (InputStream code = ClassLoader.getSystemResourceAsStream(entry.getName())) {
                    if (code != null) {
                        jar.putNextEntry(new ZipEntry(entry.getName()));
                        code.transferTo(jar);
                    }
                }
            }
        }
        return today;
    }

    private static List<String> flags(String help) {
        return FLAGS.matcher(help)
                .results()
                .map(MatchResult::group)
                .flatMap(names -> Stream.of(names.strip().split(", ")))
                .toList();
    }
}
