# Quantile unit root test with a sine and a cosine, after Li and Zheng (2018)
# Alternative: the series is stationary around smooth breaks, at some quantiles of its shocks
# Paper's figures: never compared
options k, det, lags
choice det = constant, trend
default q = 0.5  # the quantile of t

# k=auto takes the frequency that least squares fits best.
K = if(k == auto, argmin(ols(diff(y), y[t-1], fourier(j), det, lags=lags).s2 for j in k_step..max_k:k_step), k)
fit(share) = qreg(diff(y), y[t-1], fourier(K), det, q=share, lags=lags)
right QKS = max(abs(fit(share).t(1)) for share in 0.1..0.9:0.1)
left t = fit(q).t(1)
report k = K, lags = fit(q).lags

# The null depends on the law of the errors, so they are drawn from the residuals of the changes.
p = fit(q).lags
ar = ols(diff(y), 1, fourier(K), lags=p)
w[t] = sum(ar.coef(3 + j) * w[t-j] for j in 1..p) + draw(ar.resid)
bootstrap y = cumsum(w)
