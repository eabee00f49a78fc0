# Generalised supremum ADF test for bubbles
# Source: Phillips, Shi and Yu (2015)
# Alternative: the series is explosive for one or more parts of the sample
# Null model: no-bubble
# Checked against: urca on each window; exuber's critical values
choice lags = 0..24  # lagged differences
default window = floor((0.01 + 1.8 / sqrt(T)) * T)  # the fewest rows of a regression
require window == floor(window) and window >= 1
# The backward statistic: the largest ADF ratio over the windows that end at t.
sequence = (max(adf(window(y, a, t), lags=lags) for a in 1..t-window-lags) for t in window+lags+1..T)
gsadf = max(sequence)
right gsadf
report window, lags
plot sequence
