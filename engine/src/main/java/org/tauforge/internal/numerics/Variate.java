package org.tauforge.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The standard distributions. Each is built from samplers whose values involve no {@link Math} transcendental, since
 * those may differ in the last bit between processors.
 */
public enum Variate {
    NORMAL,
    UNIFORM,
    EXPONENTIAL,
    LAPLACE,
    CAUCHY,
    CHI_SQUARED,
    STUDENT;

    /** Returns a sampler; only the last two distributions read the degrees of freedom. */
    public ContinuousSampler sampler(UniformRandomProvider random, double degrees) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        return switch (this) {
            case NORMAL -> normal;
            case UNIFORM -> random::nextDouble;
            case EXPONENTIAL -> exponential;
            case LAPLACE -> () -> random.nextLong() < 0 ? -exponential.sample() : exponential.sample();
            case CAUCHY -> () -> StrictMath.tan(Math.PI * (random.nextDouble() - 0.5));
            case CHI_SQUARED -> chiSquared(random, degrees);
            case STUDENT -> {
                ContinuousSampler chiSquared = chiSquared(random, degrees);
                yield () -> normal.sample() / Math.sqrt(chiSquared.sample() / degrees);
            }
        };
    }

    private static ContinuousSampler chiSquared(UniformRandomProvider random, double degrees) {
        if (degrees >= 2) {
            return AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2);
        }
        // Gamma(a) = Gamma(a + 1) U^(1/a) (Marsaglia and Tsang 2000).
        ContinuousSampler boosted = chiSquared(random, degrees + 2);
        return () -> boosted.sample() * StrictMath.pow(random.nextDouble(), 2 / degrees);
    }
}
