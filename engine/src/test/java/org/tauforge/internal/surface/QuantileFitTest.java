package org.tauforge.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.regression.GLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class QuantileFitTest {
    private static final List<Monomial> CUBIC = Monomial.basis(3, 1);

    @Test
    void matchesCommonsMath() {
        List<QuantileFit.Point> points = points(new Random(1), 0, 0);
        GLSMultipleLinearRegression plain = new GLSMultipleLinearRegression();
        plain.setNoIntercept(true);
        plain.newSampleData(
                points.stream().mapToDouble(QuantileFit.Point::value).toArray(),
                points.stream()
                        .map(point -> IntStream.range(0, 4)
                                .mapToDouble(j -> Math.pow(point.length(), -j))
                                .toArray())
                        .toArray(double[][]::new),
                MatrixUtils.createRealDiagonalMatrix(points.stream()
                                .mapToDouble(point -> point.se() * point.se())
                                .toArray())
                        .getData());
        QuantileFit fit = QuantileFit.of(0.05, CUBIC, points);
        for (int j = 0; j < 4; j++) {
            assertThat(fit.coefficients().get(j))
                    .isCloseTo(plain.estimateRegressionParameters()[j], withinPercentage(1e-4));
            assertThat(fit.se(j))
                    .isCloseTo(Math.sqrt(plain.estimateRegressionParametersVariance()[j][j]), withinPercentage(1e-4));
        }
        assertThat(fit.chiSquared() / fit.degrees()).isCloseTo(plain.estimateErrorVariance(), withinPercentage(1e-4));
    }

    @Test
    void errorsAndFitTestAreCalibratedWhenThePointsErrorsAreNoisy() {
        Random random = new Random(2);
        int trials = 1000;
        double rejections = 0;
        double squaredZ = 0;
        double[] at = Monomial.values(CUBIC, 137, 0);
        for (int trial = 0; trial < trials; trial++) {
            QuantileFit fit = QuantileFit.of(0.05, CUBIC, points(random, 0.06, 0));
            rejections += fit.pValue() < 0.05 ? 1 : 0;
            squaredZ += Math.pow((fit.valueAt(at) - truth(137)) / fit.seAt(at), 2);
        }
        assertThat(rejections / trials).isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / trials)));
        assertThat(squaredZ / trials).isCloseTo(1, within(4 * Math.sqrt(2.0 / trials)));
    }

    @Test
    void rejectsAStepThatNoPolynomialFollows() {
        assertThat(QuantileFit.of(0.05, CUBIC, points(new Random(3), 0, 0.1)).pValue())
                .isLessThan(1e-6);
    }

    @Test
    void takesOnlyTheLagTermsThatTheOrdersIdentify() {
        assertThat(Monomial.basis(2, 2)).hasToString("[1, 1/T, 1/T^2, p/T, p/T^2]");
        assertThat(Monomial.basis(3, 9)).hasToString("[1, 1/T, 1/T^2, 1/T^3, p/T, p^2/T^2, p^3/T^3, p/T^2]");
    }

    private static double truth(double length) {
        return -3 - 4 / length + 20 / (length * length);
    }

    private static List<QuantileFit.Point> points(Random random, double noiseInErrors, double step) {
        return SurfaceDesign.USUAL_LENGTHS.stream()
                .map(length -> {
                    double se = 0.004 * Math.exp(10.0 / length);
                    double value = truth(length) + se * random.nextGaussian() + (length > 70 ? step : 0);
                    return new QuantileFit.Point(length, 0, value, se * (1 + noiseInErrors * random.nextGaussian()));
                })
                .toList();
    }
}
