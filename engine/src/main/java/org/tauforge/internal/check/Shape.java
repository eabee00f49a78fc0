package org.tauforge.internal.check;

/** What a variable varies over, within a replication. */
public enum Shape {
    ONCE("", 0),
    TIME("[t]", 1),
    UNIT("[i]", 2),
    PANEL("[i,t]", 3);

    private final String subscripts;
    private final int code;

    Shape(String subscripts, int code) {
        this.subscripts = subscripts;
        this.code = code;
    }

    public static Shape of(boolean overUnits, boolean overTime) {
        return overUnits ? (overTime ? PANEL : UNIT) : (overTime ? TIME : ONCE);
    }

    public boolean overTime() {
        return this == TIME || this == PANEL;
    }

    public boolean overUnits() {
        return this == UNIT || this == PANEL;
    }

    public Type type() {
        return overTime() ? Type.SERIES : Type.NUMBER;
    }

    /** Returns this shape's coordinate in the key of a random stream. */
    public int code() {
        return code;
    }

    String subscripts() {
        return subscripts;
    }

    boolean covers(Shape other) {
        return (overTime() || !other.overTime()) && (overUnits() || !other.overUnits());
    }
}
