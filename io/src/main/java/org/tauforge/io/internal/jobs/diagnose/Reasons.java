package org.tauforge.io.internal.jobs.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tauforge.internal.inference.Diagnosis;
import org.tauforge.internal.inference.Dynamics;
import org.tauforge.internal.inference.Stage;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.syntax.Names;

/** A diagnosis in words: what each step found, and why its tests do or do not apply. */
final class Reasons {
    private final Diagnosis diagnosis;

    Reasons(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
    }

    List<String> linearity() {
        List<String> notes = new ArrayList<>();
        notes.add(
                Diagnosis.ROBUST + " holds with or without a unit root, and " + verb(Diagnosis.ROBUST) + " linearity.");
        notes.add(Diagnosis.TAYLOR + " " + verb(Diagnosis.TAYLOR)
                + " it. That test and escribano-jorda assume a stationary series, which adf "
                + (diagnosis.rejects("adf")
                        ? "supports."
                        : "does not support, so their p-values may be too small and decide nothing."));
        Dynamics dynamics = diagnosis.dynamics();
        if (dynamics != Dynamics.LINEAR) {
            notes.add("The steps of terasvirta point to " + dynamics + "; those of escribano-jorda "
                    + (diagnosis.family("escribano-jorda") == dynamics
                            ? "agree."
                            : "do not, so the family is in doubt.")
                    + " Breaks, outliers and a changing variance can also pass for nonlinearity.");
        }
        notes.add(
                "p is the order with the least BIC, and d the delay with the least p-value. a: an asymptotic p-value.");
        return notes;
    }

    List<String> unitRoot() {
        List<String> notes = new ArrayList<>(List.of(diagnosis.dynamics().reason()));
        notes.add(
                "Each null is a unit root, but that of kpss is stationarity: it is a cross-check, and judges nothing.");
        notes.add(Diagnosis.FOURIER_F
                + (diagnosis.fourierPValue() <= diagnosis.level()
                        ? " rejects: the sine and cosine explain more than they would in a random walk."
                        : " does not reject: the sine and cosine explain no more than they could in a random walk. That is a"
                                + " severe standard for a stationary series, so the Fourier tests still count."));
        return notes;
    }

    List<String> conclusion() {
        List<String> decisive = diagnosis.dynamics().tests();
        List<String> rejecting = diagnosis.rejecting();
        List<String> notes = new ArrayList<>();
        notes.add(
                rejecting.isEmpty()
                        ? "None of the tests that apply (" + String.join(", ", decisive)
                                + ") rejects a unit root once their number is allowed"
                                + " for. That does not prove one: they may lack power."
                        : "Of the " + decisive.size()
                                + " tests that apply, these reject a unit root even with their number allowed for: "
                                + String.join(", ", rejecting) + ".");
        List<String> others = Stream.of(Stage.LINEAR, Stage.NONLINEAR, Stage.FOURIER)
                .flatMap(step -> step.tests().stream())
                .filter(test -> !test.equals("kpss") && diagnosis.rejects(test) && !rejecting.contains(test))
                .toList();
        if (rejecting.isEmpty() && !others.isEmpty()) {
            notes.add("Read alone, these would reject: " + String.join(", ", others)
                    + ". Reporting only them would overstate the evidence.");
        }
        if (diagnosis.applies("kpss") && diagnosis.rejects("kpss") == !rejecting.isEmpty()) {
            notes.add("kpss " + verb("kpss") + " stationarity"
                    + (rejecting.isEmpty()
                            ? " either: the data cannot tell the two apart."
                            : " too, as it may with breaks or strong persistence."));
        }
        List<Distortion> found = diagnosis.results().stream()
                .flatMap(result -> result.caution().found().stream())
                .distinct()
                .sorted()
                .toList();
        if (!found.isEmpty()) {
            notes.add("Caution: " + Distortion.inWords(found)
                    + " can distort some tests, which are judged by their robust p-values.");
        }
        if (diagnosis.dynamics() != Dynamics.LINEAR) {
            notes.add("To estimate the model, give tauforge fit the same data and --model "
                    + Names.of(diagnosis.dynamics()) + ".");
        }
        return notes;
    }

    private String verb(String test) {
        return diagnosis.rejects(test) ? "rejects" : "does not reject";
    }
}
