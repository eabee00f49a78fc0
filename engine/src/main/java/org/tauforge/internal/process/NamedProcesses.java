package org.tauforge.internal.process;

import java.util.List;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Resources;
import org.tauforge.internal.syntax.Script;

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
        return Resources.text("processes/" + file);
    }
}
