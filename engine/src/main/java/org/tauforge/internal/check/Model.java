package org.tauforge.internal.check;

import java.util.List;
import java.util.Map;

/**
 * A checked process, ready to compile.
 *
 * @param variables those that the outputs depend on, each after all that it reads in the same period
 * @param outputs the names that tests see: y, or y1, y2, ...
 * @param burnIn the periods run before t = 1 and dropped
 */
public record Model(List<Variable> variables, List<String> outputs, int burnIn) {
    /**
     * One defined name.
     *
     * @param initial for each period before the first that is set (0, -1, ...), the variable that holds its value
     */
    public record Variable(String name, Shape shape, Node value, Map<Integer, String> initial) {}

    /** Says whether any variable reads the past. White noise does not, however it is written. */
    public boolean hasMemory() {
        return variables.stream().flatMap(each -> each.value().reads().stream()).anyMatch(read -> read.lag() > 0);
    }

    /** Says whether y has a unit subscript, so that it serves for any N. */
    public boolean isPanel() {
        return variables.stream()
                .anyMatch(each -> outputs.contains(each.name()) && each.shape().overUnits());
    }
}
