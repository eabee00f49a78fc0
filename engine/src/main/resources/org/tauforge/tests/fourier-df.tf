# Fourier Dickey-Fuller
# Source: Enders and Lee (2012, Economics Letters)
# Alternative: the series is stationary around smooth breaks
# Checked against: the paper's tables, second-hand
# Note on F_fourier: tests that the sine and cosine are not needed, with the series as under the null
options k, det, lags, lag_sample
choice det = constant, trend

r(j) = ols(diff(y), y[t-1], fourier(j), det, lags=lags)

# k=auto takes the least residual variance, since each frequency may choose other lags and so have other rows.
K = if(k == auto, argmin(r(j).s2 for j in k_step..max_k:k_step), k)
left tau = r(K).t(1)
right F_fourier = r(K).F(2, 3)
report n = r(K).n, lags = r(K).lags, k = K
plot trend = y - detrend(y, det, fourier(K))
