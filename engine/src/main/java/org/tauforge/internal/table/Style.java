package org.tauforge.internal.table;

/** How a study is presented: under the names that a user types, or as a journal prints it. */
public enum Style {
    PLAIN,
    JOURNAL
}
