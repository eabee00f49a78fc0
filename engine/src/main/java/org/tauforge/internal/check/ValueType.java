package org.tauforge.internal.check;

/** What an expression of a test stands for. */
public enum ValueType {
    NUMBER("one number"),
    SERIES("a series"),
    TERMS("a list of terms"),
    WORD("a word"),
    REGRESSION("a regression"),
    /** A test applied to some series. Where a number is wanted, it gives its main statistic. */
    RESULT("a test");

    private final String description;

    ValueType(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
