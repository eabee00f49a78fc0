package org.tauforge.io.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Resources;

/** The studies that ship with Tauforge: ordinary study files, listed in {@code index.txt} beside them. */
public final class BuiltInStudies {
    private BuiltInStudies() {}

    /** A program that depends on this library alone has none: they are packed with the command line. */
    public static List<String> ids() {
        return Resources.has("studies/index.txt")
                ? resource("index.txt").lines().toList()
                : List.of();
    }

    /** Returns a study's TOML. */
    public static String text(String id) {
        return resource(Names.require("study", id, ids()) + ".toml");
    }

    public static StudyFile get(String id) {
        return StudyFile.parse(text(id), id, BuiltInStudies::resource);
    }

    /** Returns a file of the studies' folder. */
    public static String resource(String file) {
        if (!Resources.has("studies/" + file)) {
            throw new InvalidInputException("there is no built-in file " + Names.quote(file));
        }
        return Resources.text("studies/" + file);
    }

    /** Returns the study file of this name or, if there is none, the built-in study of this id. */
    public static StudyFile orFile(String name) {
        boolean builtIn =
                !Files.isRegularFile(Path.of(name)) && Names.find(name, ids()).isPresent();
        return builtIn ? get(name) : StudyFile.read(Path.of(name));
    }
}
