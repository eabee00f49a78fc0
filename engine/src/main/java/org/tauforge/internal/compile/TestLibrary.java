package org.tauforge.internal.compile;

import java.util.List;
import java.util.function.BiFunction;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.Position;

/**
 * The tests that a definition may call.
 *
 * @param lookUp gives a test by one of those names, or refuses the call at a position, as it does that of the test itself
 */
public record TestLibrary(List<String> names, BiFunction<String, Position, TestDefinition> lookUp) {}
