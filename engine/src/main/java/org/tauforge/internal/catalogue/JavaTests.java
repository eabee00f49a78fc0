package org.tauforge.internal.catalogue;

import java.util.List;
import java.util.function.Function;
import org.tauforge.internal.catalogue.breaks.BlsTests;
import org.tauforge.internal.catalogue.breaks.Chow;
import org.tauforge.internal.catalogue.breaks.Christiano;
import org.tauforge.internal.catalogue.breaks.KnownBreakTests;
import org.tauforge.internal.catalogue.breaks.LeeStrazicich;
import org.tauforge.internal.catalogue.breaks.OutlierForm;
import org.tauforge.internal.catalogue.breaks.SearchTests;
import org.tauforge.internal.catalogue.classical.Adf;
import org.tauforge.internal.catalogue.classical.DickeyPantula;
import org.tauforge.internal.catalogue.classical.LagCriteria;
import org.tauforge.internal.catalogue.cointegration.EngleGranger;
import org.tauforge.internal.catalogue.cointegration.Johansen;
import org.tauforge.internal.catalogue.fourier.FourierLm;
import org.tauforge.internal.catalogue.linearity.OddAndEvenTests;
import org.tauforge.internal.catalogue.linearity.ShapiroWilk;
import org.tauforge.internal.catalogue.linearity.Terasvirta;
import org.tauforge.internal.catalogue.panel.AveragedTests;
import org.tauforge.internal.catalogue.panel.Cips;
import org.tauforge.internal.catalogue.panel.ImLeeTieslau;
import org.tauforge.internal.catalogue.panel.Llc;
import org.tauforge.internal.catalogue.panel.MaddalaWu;
import org.tauforge.internal.catalogue.panel.PanelFourierLm;
import org.tauforge.internal.catalogue.seasonal.Hegy;
import org.tauforge.internal.catalogue.smoothtransition.FSupT;
import org.tauforge.internal.catalogue.smoothtransition.InfTTests;
import org.tauforge.internal.catalogue.threshold.BecBenSalemCarrasco;
import org.tauforge.internal.catalogue.threshold.CanerHansen;
import org.tauforge.internal.catalogue.threshold.DeJongWangBae;
import org.tauforge.internal.catalogue.threshold.EndersGranger;
import org.tauforge.internal.catalogue.threshold.KapetaniosShin;
import org.tauforge.internal.catalogue.threshold.TwoRegimeTests;
import org.tauforge.internal.statistic.TestDefinition;

/** The built-in tests that have a kernel of their own, and so are written in Java. Asking for one loads no other. */
final class JavaTests {
    /** These run any test of their catalogue on each unit, so each catalogue has its own. */
    static final List<String> OVER_ANY_TEST = List.of("ips", "maddala-wu");

    private JavaTests() {}

    static TestDefinition named(String name, Function<String, TestDefinition> catalogue) {
        return switch (name) {
            case "adf" -> Adf.TEST;
            case "dickey-pantula" -> DickeyPantula.TEST;
            case "lag-criteria" -> LagCriteria.TEST;
            case "park-shintani" -> InfTTests.PARK_SHINTANI;
            case "kilic" -> InfTTests.KILIC;
            case "fourier-lm" -> FourierLm.TEST;
            case "f-sup-t" -> FSupT.TEST;
            case "perron-1989" -> KnownBreakTests.PERRON_1989;
            case "perron-1990" -> KnownBreakTests.PERRON_1990;
            case "perron-do" -> KnownBreakTests.PERRON_DO;
            case "outlier-form" -> OutlierForm.TEST;
            case "chow" -> Chow.TEST;
            case "christiano" -> Christiano.TEST;
            case "bls-recursive" -> BlsTests.RECURSIVE;
            case "bls-rolling" -> BlsTests.ROLLING;
            case "bls-sequential" -> BlsTests.SEQUENTIAL;
            case "zivot-andrews" -> SearchTests.ZIVOT_ANDREWS;
            case "perron-vogelsang" -> SearchTests.PERRON_VOGELSANG;
            case "perron-1997" -> SearchTests.PERRON_1997;
            case "lumsdaine-papell" -> SearchTests.LUMSDAINE_PAPELL;
            case "clemente-montanes-reyes" -> SearchTests.CLEMENTE_MONTANES_REYES;
            case "lee-strazicich" -> LeeStrazicich.TEST;
            case "gonzalez-gonzalo" -> TwoRegimeTests.GONZALEZ_GONZALO;
            case "enders-granger" -> EndersGranger.TEST;
            case "berben-van-dijk" -> TwoRegimeTests.BERBEN_VAN_DIJK;
            case "caner-hansen" -> CanerHansen.TEST;
            case "bec-ben-salem-carrasco" -> BecBenSalemCarrasco.TEST;
            case "kapetanios-shin" -> KapetaniosShin.TEST;
            case "kapetanios-shin-long-memory" -> KapetaniosShin.LONG_MEMORY;
            case "de-jong-wang-bae" -> DeJongWangBae.TEST;
            case "seo" -> TwoRegimeTests.SEO;
            case "hegy" -> Hegy.TEST;
            case "engle-granger" -> EngleGranger.TEST;
            case "johansen" -> Johansen.TEST;
            case "terasvirta" -> Terasvirta.TEST;
            case "escribano-jorda" -> OddAndEvenTests.ESCRIBANO_JORDA;
            case "star-encompassing" -> OddAndEvenTests.ENCOMPASSING;
            case "shapiro-wilk" -> ShapiroWilk.TEST;
            case "panel-fourier-lm" -> PanelFourierLm.over(FourierLm.TEST);
            case "ips" -> AveragedTests.ips(catalogue);
            case "maddala-wu" -> MaddalaWu.over(catalogue);
            case "llc" -> Llc.TEST;
            case "cips" -> Cips.TEST;
            case "im-lee-tieslau" -> ImLeeTieslau.over(LeeStrazicich.TEST);
            default -> throw new IllegalStateException(name + " is in the index, but has neither a file nor a class");
        };
    }
}
