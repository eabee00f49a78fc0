# Residual-augmented ADF
# Source: Im, Lee and Tieslau (2014)
# Alternative: the series is stationary
# Checked against: the limits of Hansen (1995), which the paper uses, second-hand
# Note: The estimate rho2 is the share of the residual variance that the added terms leave. It is near 1 for normal errors.
choice det = constant, trend

r = ols(diff(y), y[t-1], det, lags=lags)
e = r.resid
m2 = mean(e^2)
augmented = ols(diff(y), y[t-1], e^2 - m2, e^3 - mean(e^3) - 3 * m2 * e, det, lags=r.lags)
left tau = augmented.t(1)
report rho2 = augmented.s2 / r.s2, n = r.n, lags = r.lags

# The null depends on the law of the errors. The paper looks it up by rho2; resampling the errors also allows for T.
ar = ols(diff(y), 1, lags=r.lags)
w[t] = sum(ar.coef(1 + j) * w[t-j] for j in 1..r.lags) + draw(ar.resid)
bootstrap y = cumsum(w)
