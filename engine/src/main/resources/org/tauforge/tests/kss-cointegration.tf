# KSS cointegration test
# Source: Kapetanios, Shin and Snell (2006)
# Null: the series are not cointegrated
# Alternative: the first series is cointegrated with the others, and the errors are a globally stationary ESTAR process
# Checked against: R lm on the formula; the paper's table, second-hand
require N >= 2
u = detrend(y1, det, (y[i] for i in 2..N))
left t = ols(diff(u), u[t-1]^3, lags=lags).t(1)
