package org.tauforge.io.internal.jobs.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauforge.io.internal.settings.Settings;

/** Picks the figures that have, in each of some columns, one of some values. With no columns it picks all. */
record Selector(Map<String, List<String>> wanted) {
    /** Reads the {@code where} of an entry, refusing one that picks nothing, since it must be mistyped. */
    static Selector where(Settings entry, PublishedFile file) {
        Settings where = entry.table("where");
        where.allowOnly(file.selectable());
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        where.tree().keySet().forEach(column -> wanted.put(column, where.texts(column)));
        Selector selector = new Selector(wanted);
        if (file.figures().stream().noneMatch(selector::picks)) {
            throw entry.error("where", "where picks no figure of " + file.name());
        }
        return selector;
    }

    boolean picks(Printed figure) {
        return wanted.entrySet().stream()
                .allMatch(column ->
                        column.getValue().stream().anyMatch(value -> Printed.same(value, figure.get(column.getKey()))));
    }
}
