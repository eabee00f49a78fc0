# Fourier Sollis
# Source: Ranjbar, Chang, Elmi and Lee (2018); Hepkorucu (2020)
# Alternative: the series is a stationary ESTAR process, symmetric or not, around smooth breaks
# Checked against: the paper's table, second-hand; the thesis's Table 16
# Note on F_symmetry: tests symmetric against asymmetric adjustment, and applies once the null is rejected
# Note on F_fourier: tests that the sine and cosine are not needed, with the series as under the null
# Printed as: F-Sollis
options det, k, lags, lag_sample, presample
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so

# First the terms and one sine and cosine are removed. k=auto takes the frequency with the least RSS.
rss(j) = sum(detrend(y, det, fourier(j))^2)
K = if(k == auto, argmin(rss(j) for j in k_step..max_k:k_step), k)
v = detrend(y, det, fourier(K))
plot trend = y - v

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
r = ols(v - x, x^3, x^4, lags=lags)
F_symmetry = r.t(2)^2
right F = r.F(1, 2), F_symmetry
follow-up F_symmetry
p-value F_symmetry = 1 - pf(F_symmetry, 1, r.n - 2 - r.lags)

# The F test of the sine and cosine in the first step.
terms = if(det == trend, 2, if(det == constant, 1, 0))
RSS = if(k == auto, min(rss(j) for j in k_step..max_k:k_step), rss(K))
right F_fourier = (sum(detrend(y, det)^2) - RSS) / 2 / (RSS / (T - terms - 2))
report n = r.n, lags = r.lags, k = K
