package org.tauforge.internal.process;

/** A data-generating process. It is an immutable value: equal processes in a study are simulated once. */
@FunctionalInterface
public interface DataProcess {
    /** Returns one thread's generator, which reads whatever replications {@code draws} is then started at. */
    Generator open(Draws draws);

    /** Returns the periods that are simulated before the sample. */
    default int burnIn() {
        return 0;
    }

    /** Fills one lane array for each series of the sample. */
    @FunctionalInterface
    interface Generator {
        void fill(double[][] series);
    }
}
