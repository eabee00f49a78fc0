package org.tauforge.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.NamedProcesses;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;

/** Any text gives a process that runs, or a refusal in words. */
class ParserPropertiesTest {
    private static final String[] PIECES =
            ("y y1 e t T i N pi rho [ ] ( ) , ; = ~ + - * / ^ < >= 0 1 2.5 1e999 and not if exp normal student "
                            + "fracsum default choice null burn-in # [t] [t-1] [t+1] [i,t] [0] \n ..")
                    .split(" ");

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> soup = Arbitraries.of(PIECES).list().ofMaxSize(25).map(pieces -> String.join(" ", pieces));
        Arbitrary<String> mutated = Arbitraries.of(NamedProcesses.names())
                .map(name -> NamedProcesses.get(name).script().source())
                .flatMap(source -> Arbitraries.integers()
                        .between(0, source.length() - 3)
                        .flatMap(at -> Arbitraries.of(PIECES)
                                .map(piece -> source.substring(0, at) + piece + source.substring(at + at % 3))));
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(60),
                soup,
                soup.map(text -> "e[t] ~ normal(0,1); y[t] = " + text),
                mutated);
    }

    @Property(seed = "11", tries = 5000)
    void anyTextIsAProcessOrARefusal(@ForAll("texts") String text) {
        try {
            EquationProcess process = ProcessTemplate.process(text);
            Dimensions size = new Dimensions(
                    6, process.model().isPanel() ? 2 : process.model().outputs().size());
            assertThat(new SamplePaths(process, size, Purpose.SAMPLE, Seed.of(1)).get(0))
                    .hasDimensions(size.units(), 6);
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }

    @Property(seed = "12", tries = 2000)
    void anyTextIsACallOrARefusal(@ForAll("texts") String text) {
        try {
            Call call = Call.parse("kss(k=" + text + ")");
            assertThat(Call.parse(call.toString())).isEqualTo(call);
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).startsWith("line ");
        }
    }
}
