# Kapetanios's test with up to m breaks
# Source: Kapetanios (2005)
# Alternative: the series is stationary around a trend with up to so many breaks
# Checked against: the paper's table, second-hand
choice model = A, B, C  # breaks in the level, in the slope, or in both
choice breaks = 2, 1..5  # the most breaks
default trim = 0.05  # the least share of the sample in a regime
require trim > 0 and trim < 0.5

# The 1e-9 keeps 0.07 * 100, a hair over 7 in binary, at 7.
h = ceil(trim * T - 1e-9)
shift(c) = (if(model == B, none, t > c), if(model == A, none, (t - c) * (t > c)))
# Break m is sought with those before it held at their least-squares dates.
fit(m, c) = ols(diff(y), y[t-1], 1, t, (shift(b(j)) for j in 1..m-1), shift(c), lags=lags)
free(m, c) = if(m == 1, 1, free(m - 1, c) and abs(c - b(m - 1)) >= h)
b(m) = argmin(fit(m, c).rss for c in h..T-h if free(m, c))
left tau = min(fit(m, c).t(1) for m in 1..breaks for c in h..T-h if free(m, c))
date break = b(1)
