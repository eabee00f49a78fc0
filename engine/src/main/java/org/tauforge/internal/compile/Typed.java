package org.tauforge.internal.compile;

import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.ValueType;
import org.tauforge.internal.syntax.Position;

/** A checked expression and what it stands for. */
record Typed(Node node, ValueType type) {
    static Typed number(Node node) {
        return new Typed(node, ValueType.NUMBER);
    }

    static Typed series(Node node) {
        return new Typed(node, ValueType.SERIES);
    }

    /** Takes a test as its main statistic. */
    Typed plain(Position position) {
        return type == ValueType.RESULT ? number(new Node.Result(node, null, new Site(position))) : this;
    }

    boolean isArithmetic() {
        return type == ValueType.NUMBER || type == ValueType.SERIES;
    }
}
