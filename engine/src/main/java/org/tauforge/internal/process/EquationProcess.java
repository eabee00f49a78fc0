package org.tauforge.internal.process;

import org.tauforge.internal.language.Model;

/** A process written in the process language, with its parameters set. */
public record EquationProcess(Model model) implements DataProcess {
    @Override
    public Generator open(Draws draws) {
        return new Program(model, draws);
    }

    @Override
    public int burnIn() {
        return model.burnIn();
    }
}
