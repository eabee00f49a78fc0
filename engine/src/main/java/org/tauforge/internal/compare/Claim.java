package org.tauforge.internal.compare;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/**
 * A printed figure, and the cell that should give it.
 *
 * @param value with the decimals that were printed
 */
public record Claim(Cell cell, BigDecimal value, Precision precision) {
    /** Says whether it is a rejection rate. */
    public boolean isRate() {
        return cell.target() instanceof Target.RateAgainst || cell.target() instanceof Target.RateBeyond;
    }

    /** Returns the level at which it is a critical value, if it is one. */
    public OptionalDouble level() {
        return cell.target() instanceof Target.CriticalValue wanted
                ? OptionalDouble.of(wanted.level())
                : OptionalDouble.empty();
    }

    /** Returns how far rounding may have moved it: half a unit of its last digit. */
    double rounding() {
        return value.ulp().doubleValue() / 2;
    }

    /** For a critical value, returns the cell that counts how often the same draws pass the printed one. */
    Optional<Cell> trueSize() {
        if (!(cell.target() instanceof Target.CriticalValue wanted)) {
            return Optional.empty();
        }
        Assignments keys = cell.keys().with(Cell.MEASURE, Names.of(Measure.SIZE));
        return Optional.of(new Cell(
                keys, cell.dimensions(), cell.reading(), new Target.RateBeyond(wanted.tail(), value.doubleValue())));
    }
}
