# Schmidt-Phillips LM
# Source: Schmidt and Phillips (1992)
# Alternative: the series is stationary around a trend
# Checked against: urca without lags; Nazlioglu and Lee (2020)
options lags, lag_sample

# S is the series less the slope of the line through its ends. Removing a fitted line first changes only the rounding.
u = detrend(y, trend)
S = u - (u[T] - u[1]) / (T - 1) * t
r = adf(S, det=constant, lags=lags)
left tau = r.tau
report n = r.n, lags = r.lags
plot trend = y - (S - S[1])
