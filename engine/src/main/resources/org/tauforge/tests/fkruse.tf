# Fourier Kruse
# Source: Güriş (2019); Hepkorucu (2020)
# Alternative: the series is a stationary ESTAR process with any location, around smooth breaks
# Checked against: the paper's table, second-hand; the thesis's Table 16, in the one-term form
# Note: The thesis's critical values are too small for this statistic; form=one-term reproduces them.
# Note on F_fourier: tests that the sine and cosine are not needed, with the series as under the null
# Printed as: F-Kruse
options det, k, lags, lag_sample, presample, form
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so
choice form = full, one-term  # one-term drops the two-sided part, to reproduce tables that did so

# First the terms and one sine and cosine are removed. k=auto takes the frequency with the least RSS.
rss(j) = sum(detrend(y, det, fourier(j))^2)
K = if(k == auto, argmin(rss(j) for j in k_step..max_k:k_step), k)
v = detrend(y, det, fourier(K))
plot trend = y - v

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
r = ols(v - x, x^3, x^2, lags=lags)

# The Wald statistic of both terms, one-sided in the first (Abadir and Distaso 2007).
one_sided = min(r.t(1), 0)^2
two_sided = r.wald(1, 2) - r.t(1)^2
right tau = if(form == full, two_sided + one_sided, one_sided)

# The F test of the sine and cosine in the first step.
terms = if(det == trend, 2, if(det == constant, 1, 0))
RSS = if(k == auto, min(rss(j) for j in k_step..max_k:k_step), rss(K))
right F_fourier = (sum(detrend(y, det)^2) - RSS) / 2 / (RSS / (T - terms - 2))
report n = r.n, lags = r.lags, k = K
