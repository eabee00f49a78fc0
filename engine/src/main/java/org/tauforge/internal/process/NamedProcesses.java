package org.tauforge.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.tauforge.internal.language.Names;
import org.tauforge.internal.language.Script;

/** The processes that ship with Tauforge: files in the process language, listed in {@code index.txt} beside them. */
public final class NamedProcesses {
    private static final List<String> NAMES = resource("index.txt").lines().toList();

    private NamedProcesses() {}

    public static List<String> names() {
        return NAMES;
    }

    public static ProcessTemplate get(String written) {
        String name = Names.require("process", written, NAMES);
        return new ProcessTemplate(name, Script.parse(resource(name + ".tf")));
    }

    private static String resource(String file) {
        try (InputStream in = NamedProcesses.class.getResourceAsStream("/org/tauforge/processes/" + file)) {
            return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
