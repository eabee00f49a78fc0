# Phillips-Perron
# Source: Phillips and Perron (1988)
# Alternative: the series is stationary
# Checked against: arch; R lm on the formula; adf, which it equals at bandwidth 0
r = ols(diff(y), y[t-1], det)
n = r.n

# The plain and the long-run variance of the residuals.
g = r.rss / n
w2 = lrv(r.resid, bandwidth)

# Serial correlation adds (w2 - g) / 2 to the limit of sum y[t-1] e[t] / n, the numerator of n times the coefficient.
# Its denominator, sum y[t-1]^2 / n^2 for the detrended level, is 1 / q^2.
q = n * r.se(1) / sqrt(r.s2)
left z_tau = (r.t(1) * sqrt(g) - (w2 - g) / 2 * q) / sqrt(w2)
left z_alpha = n * r.coef(1) - (w2 - g) / 2 * q^2
report n, bandwidth = lrv_lags(r.resid, bandwidth)
