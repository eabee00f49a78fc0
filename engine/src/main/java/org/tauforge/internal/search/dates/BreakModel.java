package org.tauforge.internal.search.dates;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.syntax.Names;

/** The deterministic terms Z of a broken trend, with DU = 1(t > b) and DT = (t - b) DU. */
public enum BreakModel {
    /** 1, t, DU. */
    A(false, false),
    /** 1, t, DT. */
    B(true, true),
    /** 1, t, DU, DT. */
    C(true, true),
    /** 1, DU. */
    M(false, false),
    AA(false, false),
    AC(false, true),
    CA(true, false),
    CC(true, true);

    private final boolean bendsAtFirst;
    private final boolean bendsAtSecond;

    BreakModel(boolean bendsAtFirst, boolean bendsAtSecond) {
        this.bendsAtFirst = bendsAtFirst;
        this.bendsAtSecond = bendsAtSecond;
    }

    /** Returns the {@code model} option, whose default is the first of the models. */
    public static Option<BreakModel> option(String description, BreakModel... allowed) {
        List<String> names = Stream.of(allowed).map(BreakModel::name).toList();
        return Option.of("model", description, names.get(0), text -> valueOf(Names.require("model", text, names)))
                .spelled(names.stream().collect(Collectors.toMap(Names::fold, name -> name)));
    }

    boolean hasTrend() {
        return this != M;
    }

    /** Says whether the regimes' lines meet at the break. */
    public boolean isJoined() {
        return this == B;
    }

    /** Says whether the slope changes at the end of regime 0 or 1. */
    boolean bendsAfter(int regime) {
        return regime == 0 ? bendsAtFirst : bendsAtSecond;
    }

    /** Returns the terms without a break. */
    public Deterministic unbroken() {
        return hasTrend() ? Deterministic.TREND : Deterministic.CONSTANT;
    }

    public int terms(int breaks) {
        int terms = unbroken().terms().size();
        for (int regime = 0; regime < breaks; regime++) {
            terms += bendsAfter(regime) && !isJoined() ? 2 : 1;
        }
        return terms;
    }
}
