# Durbin-Watson test
# Source: Durbin and Watson (1950)
# Null: the series is independent and normal around its mean
# Alternative: it is positively autocorrelated
# Checked against: statsmodels
# Note: On the residuals of an autoregression it is biased towards 2; tauforge fit gives a valid test.
null-process = white-noise
bootstraps none

e = detrend(y, 1)
DW = sum(diff(e)^2) / sum(e^2)
left DW

# For independent normal data its mean is 2, and its variance is this (von Neumann 1941).
variance = 4 * (T - 2) / (T^2 - 1)
p-value DW = pnorm((DW - 2) / sqrt(variance))
report n = T
