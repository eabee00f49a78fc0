package org.tauforge.io.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tauforge.internal.syntax.Names;

/** The settings that a command takes, but which its other settings leave without effect. */
public final class IdleSettings {
    private IdleSettings() {}

    public static List<String> of(StudyFile file) {
        Settings settings = file.settings();
        List<String> idle = new ArrayList<>();
        if (file.command() == Command.TEST && file.replications() == 0) {
            note(settings, "with " + Keys.REPLICATIONS + " 0", idle, "bootstrap", "levels", "target-se");
        }
        if (file.command() == Command.MOMENTS) {
            note(settings, "on moments", idle, "levels");
        }
        if (!settings.has("out") && !settings.has("save-process") && settings.flag("force")) {
            note(settings, "when nothing is saved", idle, "force");
        }
        if (!settings.has("out") && settings.text("format").map(Names::fold).equals(Optional.of("csv"))) {
            note(settings, "on CSV, which keeps every digit", idle, "digits");
        }
        return idle;
    }

    private static void note(Settings settings, String when, List<String> idle, String... keys) {
        for (String key : keys) {
            if (settings.has(key)) {
                idle.add("--" + key + " has no effect " + when);
            }
        }
    }
}
