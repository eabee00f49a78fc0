# Rothe-Sibbertsen semiparametric test against ESTAR
# Source: Rothe and Sibbertsen (2006)
# Alternative: the series is a globally stationary ESTAR process
# Checked against: kss, which it equals at bandwidth 0 and whose limit it shares
# Paper's figures: never compared
# Note: Adaptation: the kernel and the default bandwidth are those of pp.
v = detrend(y, det)
r = ols(diff(v), v[t-1]^3)
n = r.n

# The plain and the long-run variance of the residuals.
g = r.rss / n
w2 = lrv(r.resid, bandwidth)

# B is the sum of v[t-1]^6, and C corrects for serial correlation.
B = r.s2 / r.se(1)^2
C = 1.5 * sum(v[t-1]^2) * (w2 - g)
left Z_t = (sqrt(g) * r.t(1) - C / sqrt(B)) / sqrt(w2)
left Z_delta = w2 * n^2 * (r.coef(1) - C / B)
report n, bandwidth = lrv_lags(r.resid, bandwidth)
