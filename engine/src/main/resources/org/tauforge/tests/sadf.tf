# Supremum ADF test for a bubble
# Source: Phillips, Shi and Yu (2015)
# Alternative: the series is explosive for part of the sample
# Null model: no-bubble
# Checked against: urca on each window; exuber's critical values
choice lags = 0..24  # lagged differences
default window = floor((0.01 + 1.8 / sqrt(T)) * T)  # the fewest rows of a regression
require window == floor(window) and window >= 1
# The ADF ratio on the data up to t.
sequence = (adf(window(y, 1, t), lags=lags) for t in window+lags+1..T)
sadf = max(sequence)
right sadf
report window, lags
plot sequence
