# Fourier ADF
# Source: Christopoulos and León-Ledesma (2010)
# Alternative: the series is stationary around smooth breaks
# Checked against: the paper's tables, as Hepkorucu (2020) quotes them
# Note on F_fourier: tests that the sine and cosine are not needed, with the series as under the null
options det, k, lags, lag_sample, presample
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so

# First the terms and one sine and cosine are removed. k=auto takes the frequency with the least RSS.
rss(j) = sum(detrend(y, det, fourier(j))^2)
K = if(k == auto, argmin(rss(j) for j in k_step..max_k:k_step), k)
v = detrend(y, det, fourier(K))
plot trend = y - v

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
r = ols(v - x, x, lags=lags)
left t = r.t(1)

# The F test of the sine and cosine in the first step.
terms = if(det == trend, 2, if(det == constant, 1, 0))
RSS = if(k == auto, min(rss(j) for j in k_step..max_k:k_step), rss(K))
right F_fourier = (sum(detrend(y, det)^2) - RSS) / 2 / (RSS / (T - terms - 2))
report n = r.n, lags = r.lags, k = K
