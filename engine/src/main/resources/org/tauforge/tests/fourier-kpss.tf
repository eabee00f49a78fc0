# Fourier KPSS stationarity test
# Source: Becker, Enders and Lee (2006)
# Null: the series is stationary around smooth breaks
# Alternative: the series has a unit root
# Checked against: the paper's tables, second-hand
# Note: With k=auto the null is simulated without a break. If F_fourier finds one, test again at that k.
# Note on F_fourier: tests that the sine and cosine are not needed, with the series as under the null
options k, det, bandwidth
choice det = constant, trend
null-process = white-noise

# First the terms and one sine and cosine are removed. k=auto takes the frequency with the least RSS.
rss(j) = sum(detrend(y, det, fourier(j))^2)
K = if(k == auto, argmin(rss(j) for j in k_step..max_k:k_step), k)
v = detrend(y, det, fourier(K))
plot trend = y - v

right eta = sum(cumsum(v)^2) / (T^2 * lrv(v, bandwidth))

# The F test of the sine and cosine in the first step.
terms = if(det == trend, 2, 1)
RSS = if(k == auto, min(rss(j) for j in k_step..max_k:k_step), rss(K))
right F_fourier = (sum(detrend(y, det)^2) - RSS) / 2 / (RSS / (T - terms - 2))
report k = K, n = T, bandwidth = lrv_lags(v, bandwidth)
