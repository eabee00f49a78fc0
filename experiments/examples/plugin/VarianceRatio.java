import org.tauforge.api.Tail;
import org.tauforge.api.TestPlugin;

/** The variance ratio of Breitung (2002): the partial sums of a stationary series are small beside the series. */
public class VarianceRatio implements TestPlugin {
    @Override
    public String name() {
        return "variance-ratio";
    }

    @Override
    public Tail tail() {
        return Tail.LEFT;
    }

    @Override
    public double statistic(double[] y) {
        double mean = 0;
        for (double value : y) {
            mean += value / y.length;
        }
        double partial = 0;
        double partialSquares = 0;
        double squares = 0;
        for (double value : y) {
            partial += value - mean;
            partialSquares += partial * partial;
            squares += (value - mean) * (value - mean);
        }
        return partialSquares / squares / y.length / y.length;
    }
}
