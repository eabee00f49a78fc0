package org.tauforge.io.internal.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.PluginDefinition;
import org.tauforge.io.internal.files.TextFiles;

/** Loads the tests of a plug-in jar. Its code runs with the user's rights. */
final class Plugins {

    private Plugins() {}

    static Catalogue addTo(Catalogue catalogue, Path jar) {
        Catalogue extended = catalogue;
        try {
            // The loader stays open: the plug-in may load more of its classes until the run ends.
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, TestPlugin.class.getClassLoader());
            for (TestPlugin plugin : ServiceLoader.load(TestPlugin.class, loader)) {
                extended = extended.with(PluginDefinition.of(plugin));
            }
        } catch (IOException | ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException("cannot load the plug-in " + jar + ": " + e.getMessage());
        }
        if (extended.names().equals(catalogue.names())) {
            throw new InvalidInputException(
                    jar + " has no tests: it must name them in META-INF/services/" + TestPlugin.class.getName());
        }
        return extended;
    }

    /** Returns a file for a jar that came from another machine. */
    static Path temporary(byte[] content) {
        try {
            Path jar = Files.write(Files.createTempFile("tauforge-plugin", ".jar"), content);
            jar.toFile().deleteOnExit();
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot store a plug-in: " + TextFiles.reason(e), e);
        }
    }
}
