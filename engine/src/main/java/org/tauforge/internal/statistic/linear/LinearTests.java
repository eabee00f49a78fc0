package org.tauforge.internal.statistic.linear;

import java.util.List;
import org.tauforge.internal.statistic.TestDefinition;

/** The linear tests. */
public final class LinearTests {
    public static final List<TestDefinition> ALL = List.of(
            Adf.TEST,
            PhillipsPerron.TEST,
            Kpss.TEST,
            DfGls.TEST,
            SchmidtPhillips.TEST,
            DickeyPantula.TEST,
            LagCriteria.TEST);

    private LinearTests() {}
}
