package org.tauforge.internal.statistic.lm;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.ejml.simple.SimpleMatrix;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Basis;

/**
 * The mean and variance of the Fourier LM ratio without lags on a Gaussian random walk, by quadrature.
 *
 * <p>As {@link Bridge} shows, tau^2 = df A / Q with Q = 4 B - A. The ratio is independent of A, a chi-squared variable,
 * so its moments follow from the negative moments of Q, which are integrals of Q's Laplace transform. In the sine basis
 * of a bridge Q is diagonal but for a term of rank four, which leaves a 4 by 4 determinant at each point.
 */
public record ExactMoments(double mean, double variance) {
    /** Below this length the integrals converge slowly. */
    public static final int SHORTEST = 20;

    /** The work grows with the square of the length. */
    public static final int LONGEST = 5000;

    private static final int SIZE = BridgeForms.COORDINATES;
    private static final double STEP = 0.25;
    private static final double LOWEST_LOG = -60;
    private static final double NEGLIGIBLE = 1e-13;

    public static ExactMoments of(double k, int length) {
        Transform transform = new Transform(BridgeForms.of(Batch.single(Dimensions.series(length), 0), k), length);
        double inverseRoot = 0;
        double inverse = 0;
        double value = 1;
        for (int point = 0; value > NEGLIGIBLE; point++) {
            double s = StrictMath.exp(LOWEST_LOG + point * STEP) / length / length;
            value = transform.at(s);
            inverseRoot += STEP * Math.sqrt(s / Math.PI) * value;
            inverse += STEP * s * value;
        }
        double rank = length - 4;
        double degrees = length - 5;
        double gammaRatio = StrictMath.exp(Gamma.logGamma(rank / 2) - Gamma.logGamma((rank - 1) / 2));
        double mean = -Math.sqrt(2 * degrees) * gammaRatio * inverseRoot;
        return new ExactMoments(mean, degrees * (rank - 2) * inverse - mean * mean);
    }

    /** E exp(-s Q). */
    private static final class Transform {
        private final double[] diagonal;
        private final double[][] coordinates;
        private final SimpleMatrix form;

        Transform(BridgeForms forms, int length) {
            int steps = length - 1;
            double[] sines = IntStream.range(0, 2 * steps)
                    .mapToDouble(angle -> Math.sqrt(2.0 / steps) * StrictMath.sin(Math.PI * angle / steps))
                    .toArray();
            form = new SimpleMatrix(forms.levels()).scale(4).minus(new SimpleMatrix(forms.changes()));
            diagonal = new double[steps - 1];
            coordinates = new double[steps - 1][];
            for (int wave = 1; wave < steps; wave++) {
                double amplitude = 0.5 / StrictMath.sin(Math.PI * wave / (2 * steps));
                diagonal[wave - 1] = 4 * amplitude * amplitude - 1;
                coordinates[wave - 1] = onWave(forms.basis(), sines, wave, amplitude);
            }
        }

        double at(double s) {
            double determinant = 1;
            double[][] gram = new double[SIZE][SIZE];
            for (int wave = 0; wave < diagonal.length; wave++) {
                double pivot = 1 + 2 * s * diagonal[wave];
                determinant *= pivot;
                for (int i = 0; i < SIZE; i++) {
                    double scaled = 2 * s * coordinates[wave][i] / pivot;
                    for (int j = 0; j < SIZE; j++) {
                        gram[i][j] += scaled * coordinates[wave][j];
                    }
                }
            }
            SimpleMatrix update = SimpleMatrix.identity(SIZE).minus(form.mult(new SimpleMatrix(gram)));
            return 1 / Math.sqrt(determinant * update.determinant());
        }

        /** Takes the four columns together, since one sum alone waits on each addition. */
        private static double[] onWave(Basis basis, double[] sines, int wave, double amplitude) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int row = 0, angle = 0; row < basis.column(0).length; row++) {
                a += basis.column(0)[row] * sines[angle];
                b += basis.column(1)[row] * sines[angle];
                c += basis.column(2)[row] * sines[angle];
                d += basis.column(3)[row] * sines[angle];
                angle += angle + wave < sines.length ? wave : wave - sines.length;
            }
            return new double[] {amplitude * a, amplitude * b, amplitude * c, amplitude * d};
        }
    }
}
