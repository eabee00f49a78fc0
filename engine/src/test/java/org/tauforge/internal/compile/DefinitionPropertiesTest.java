package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** What must hold of any definition. {@code -Dtauforge.tries} multiplies the number that are tried. */
class DefinitionPropertiesTest {
    private static final int TRIES = Integer.getInteger("tauforge.tries", 1);
    private static final int LANES = 4;

    private static final List<String> TEXTS = List.of(
            "u = detrend ( y , det , c = - 7 ) ; U [ t ] = U [ t - 1 ] + u [ t ] ; left r = sum ( U ^ 2 ) / lrv ( u , bandwidth ) ; plot u",
            "r = ols ( diff ( y ) , y [ t - 1 ] , det , lags = aic ) ; e = r . resid ; both m = mean ( e ^ 3 ) + r . F ( 1 , 2 ) ; report p = r . lags",
            "default w = floor ( T / 2 ) ; right g = max ( adf ( window ( y , a , b ) , lags = lags ) for b in w .. T for a in 1 .. b - w )",
            "k , b = argmin ( ols ( y , fourier ( k ) , t > b ) . rss for k in [ 1 , 2 ] for b in 5 .. 9 : 2 ) ; left x = kss ( y * ( t > b ) ) . n ; date b",
            "choice m = A , B ; f ( x ) = ols ( y1 , if ( m == A , x , none ) , ( y [ i ] for i in 2 .. N ) ) ; left s = f ( t ) . t ( 1 ) ; require N > 1",
            "e [ i , t ] = y [ i , t ] - mean ( y [ j ] for j in 1 .. N ) ; s [ i ] = e [ i , T ] ; report z = sum ( s [ i ] for i in 1 .. N ) + ips ( y )",
            "S = cross ( y , t ) ; A = matrix ( y [ i + j ] for i in 1 .. 2 for j in 1 .. 2 ) ; left x = eigen ( A , S ) . vector ( 1 , 2 ) + ( inv ( S ) * A / 2 ) [ 1 , 2 ] + logdet ( S - transpose ( A ) )",
            "p = partition ( y [ rank ( y ) ] , 1 , breaks = 2 , least = 3 ) ; left x = qreg ( p . resid , t , q = 0.3 , lags = 1 ) . t ( 1 ) + ols ( y , 1 , lags = 2 , lags_of = p . fitted , se = white ) . cov ( 1 , 2 ) + quantile ( y , 0.2 )",
            "h = [ 1 , 2 ] ; f ( n ) = if ( n < 1 , y [ T ] , n * f ( n - 1 ) ) ; left s = sum ( f ( h [ j ] ) for j in 1 .. 3 if j < 3 )",
            "v ( a ) [ t ] = a * v ( a ) [ t - 1 ] + y ; k , g = argmin ( v ( g ) [ k ] ^ 2 for k in 4 .. 5 for g within 0 .. 1 ) ; report g",
            "z [ t ] ~ normal ( 0 , 2 ) ; left s = y [ T ] ; bootstrap y = cumsum ( z * draw ( diff ( y ) , block = 2 ) )",
            "s = ( fracsum ( y , 0.4 ) [ t ] - y [ t - 1 ] for t in 2 .. T ) ; left m = argmax ( s ) / rows ( s ) ; on-data lags = 1 ; report lags");

    private static final List<String> TOKENS = Stream.concat(
                    TEXTS.stream().flatMap(text -> Stream.of(text.split(" "))),
                    Stream.of(
                            "0",
                            "1e9",
                            "0/0",
                            "1/0",
                            "-1",
                            "0.5",
                            "trend",
                            "mine",
                            "~",
                            "\"",
                            "null-process",
                            "\n",
                            "#",
                            "y9"))
            .distinct()
            .toList();

    @Test
    void aWellTypedDefinitionEqualsAPlainScalarProgram() {
        Dimensions size = Dimensions.series(PlainSeries.T);
        SamplePaths paths = new SamplePaths(ProcessTemplate.process("random-walk"), size, Purpose.NULL, Seed.of(3));
        double[][] data = new double[2 * LANES][];
        Arrays.setAll(data, replication -> paths.get(replication)[0]);
        int compared = 0;
        for (int seed = 0; seed < 120 * TRIES; seed++) {
            RandomDefinition definition = new RandomDefinition(seed);
            double[] expected;
            try {
                expected = Stream.of(data).mapToDouble(definition::valueOn).toArray();
            } catch (PlainSeries.UnsafeException e) {
                continue;
            }
            double[] values = Written.simulate(
                            Written.test(definition.text(), ""), size, Kernels.plain(LANES), data.length)
                    .get("statistic");
            for (int j = 0; j < values.length; j++) {
                assertThat(values[j])
                        .as(definition.text())
                        .isCloseTo(expected[j], within(1e-7 * (1 + Math.abs(expected[j]))));
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(45 * TRIES);
    }

    @Test
    void anyTextIsATestOrARefusal() {
        Random random = new Random(17);
        int ran = 0;
        for (int round = 0; round < 1200 * TRIES; round++) {
            List<String> words =
                    new ArrayList<>(List.of(TEXTS.get(round % TEXTS.size()).split(" ")));
            for (int change = round < TEXTS.size() ? 0 : 1 + random.nextInt(2); change > 0; change--) {
                mutate(words, random);
            }
            String text = String.join(" ", words);
            try {
                ConfiguredTest test = Written.test(text, "");
                boolean several = test.definition().scope() != TestDefinition.Scope.SERIES;
                if (test.outputs(new Dimensions(16, several ? 2 : 1)).size() > 0 && !text.contains("1e9")) {
                    test.open(Batch.ofData(1, Samples.draw("independent-walks", 16, several ? 2 : 1, 0)))
                            .forEach(output -> output.values().get());
                    if (test.definition().bootstrapByDefault()) {
                        Dimensions size = new Dimensions(16, several ? 2 : 1);
                        Resampler.Fit fit = test.resampler(Scheme.USUAL, size).open(size);
                        fit.fit(Samples.draw("independent-walks", 16, size.units(), 0));
                        fit.draw(random::nextLong, new double[size.units()][16]);
                    }
                    ran++;
                }
            } catch (InvalidInputException e) {
                assertThat(round).as("%s%n%s", text, e).isGreaterThanOrEqualTo(TEXTS.size());
                assertThat(e.getMessage())
                        .as(text)
                        .containsPattern("line \\d+, column \\d+: \\S|T = 16|this test needs");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(ran).isGreaterThan(35 * TRIES);
    }

    @Test
    void anyTextWithSumsAndNeighboursIsAProcessOrARefusal() {
        String process =
                "default w = 1 - 7 / T ; f ( x ) = w * x ; a [ i ] ~ normal ; e [ i , t ] ~ normal ; y [ i , 0 ] = a [ i + 1 ] ;"
                        + " m [ t ] = mean ( y [ j , t - k ] for j in 1 .. N for k in [ 1 , 2 ] ) ; y [ i , t ] = f ( m [ t ] ) + e [ i - 1 , t ]";
        Random random = new Random(18);
        int ran = 0;
        for (int round = 0; round < 500 * TRIES; round++) {
            List<String> words = new ArrayList<>(List.of(process.split(" ")));
            mutate(words, random);
            String text = String.join(" ", words);
            try {
                ProcessTemplate.process(text).check(new Dimensions(5, 3));
            } catch (InvalidInputException e) {
                continue;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
            assertThatCode(() -> Samples.draw(text, 5, 3, 0)).as(text).doesNotThrowAnyException();
            ran++;
        }
        assertThat(ran).isGreaterThan(5 * TRIES);
    }

    /** Most changes put one name or number for another, which gets past the parser. */
    private static void mutate(List<String> words, Random random) {
        int at = random.nextInt(words.size());
        String other = TOKENS.get(random.nextInt(TOKENS.size()));
        switch (random.nextInt(12)) {
            case 0 -> words.remove(at);
            case 1 -> words.add(at, other);
            case 2 -> words.set(at, other);
            default -> {
                if (Character.isLetterOrDigit(words.get(at).charAt(0)) && Character.isLetterOrDigit(other.charAt(0))) {
                    words.set(at, other);
                } else {
                    mutate(words, random);
                }
            }
        }
    }
}
