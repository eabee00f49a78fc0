package org.tauforge.io.api;

import java.util.List;

/**
 * One setting of one command, as help and the manual give it.
 *
 * @param key its name in a study file, and for {@code Request.set}
 * @param flags its flags, such as {@code -R} and {@code --replications}; none if the command line sets it another way
 * @param label what help calls its value
 * @param byDefault its value when it is not set; empty if it has none, or if that depends on other settings
 * @since 1.2.0
 */
public record SettingDescription(
        String key, Kind kind, List<String> flags, String label, String help, String byDefault) {
    /** What a setting takes. */
    public enum Kind {
        /** True or false. */
        SWITCH,
        /** How many times to do something, where true is once. Its flag is repeated. */
        COUNT,
        /** A whole number. */
        WHOLE,
        /** One number. */
        NUMBER,
        /** One string, or a number that stands for it. */
        TEXT,
        /** A file or a folder. */
        PATH,
        /** One value or a list of them. One flag gives them all, with commas. */
        VALUES,
        /** One value or a list of them. Its flag may be repeated. */
        LIST,
        /** One name or a list of them. Its flag may be repeated, and is split at commas. */
        NAMES,
        /** A table. Its flag takes NAME=VALUES, and may be repeated. */
        TABLE,
        /** A table of tests. Its flag takes a file of them, and may be repeated. */
        DEFINITIONS
    }
}
