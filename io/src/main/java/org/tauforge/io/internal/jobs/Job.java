package org.tauforge.io.internal.jobs;

import java.util.List;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.render.Document;

/**
 * What one command has to simulate, and the document that the figures make. Making a job checks all its input. Whatever
 * runs it gives it progress, cancelling, a dry run, resuming, shards and clusters.
 */
public interface Job {
    /** Returns a job whose document needs no simulation. */
    static Job done(Document document) {
        return new Job() {
            @Override
            public List<Plan> plans() {
                return List.of();
            }

            @Override
            public Document document(List<Figure> figures) {
                return document;
            }
        };
    }

    /** Returns the plans, of which there are none if nothing is to be simulated. */
    List<Plan> plans();

    /** Takes the figures of one plan after another, in the order of their cells. */
    Document document(List<Figure> figures);

    /** Returns the results of its tests on data, from the same figures. */
    default List<TestResult> results(List<Figure> figures) {
        return List.of();
    }

    /** Returns what it fitted to data. */
    default Extracts extracts(List<TestResult> results) {
        return Extracts.NONE;
    }

    /** Writes any file that lies outside the run's folder, once the run has succeeded. */
    default void saveExtras(List<Figure> figures) {}
}
