# Quantile unit root test
# Source: Koenker and Xiao (2004)
# Alternative: the series is stationary at some quantiles of its shocks
# Checked against: quantreg on the formula; the limits of Hansen (1995), which the paper uses, second-hand
# Note on QKS: is the largest size of the t ratio over the quantiles
# Note on t: is the ratio at the quantile q
choice det = constant, trend
default q = 0.5  # the quantile of t
default trim = 0.1  # QKS searches the quantiles from trim to 1 - trim
default step = 0.1  # the gap between those quantiles
require q > 0 and q < 1 and trim > 0 and trim <= 0.5

fit(share) = qreg(diff(y), y[t-1], det, q=share, lags=lags)
right QKS = max(abs(fit(share).t(1)) for share in trim..1-trim:step)
left t = fit(q).t(1)
report root = 1 + fit(q).coef(1), n = fit(q).n, lags = fit(q).lags

# The paper's bootstrap: the changes follow their own autoregression, driven by its residuals drawn with replacement.
p = fit(q).lags
ar = ols(diff(y), 1, lags=p)
w[t] = sum(ar.coef(1 + j) * w[t-j] for j in 1..p) + draw(ar.resid)
bootstrap y = cumsum(w)
