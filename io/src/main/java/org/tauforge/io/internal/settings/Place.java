package org.tauforge.io.internal.settings;

/**
 * Where a value was written, for a refusal to name.
 *
 * @param source a file, or the caller's word for the setting
 * @param line 0 if there is none
 * @param isOverride whether the caller laid the value over the study's own
 */
record Place(String source, int line, boolean isOverride) {
    static final Place NOWHERE = in("");

    static Place in(String file) {
        return new Place(file, 0, false);
    }

    static Place override(String name) {
        return new Place(name, 0, true);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ", line " + line;
    }
}
