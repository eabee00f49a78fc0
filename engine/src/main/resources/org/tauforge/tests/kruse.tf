# Kruse test against ESTAR with a location
# Source: Kruse (2011)
# Alternative: the series is a globally stationary ESTAR process around any location
# Checked against: the paper's tables, as Hepkorucu (2020) quotes them
options det, lags, lag_sample, presample, form
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so
choice form = full, one-term  # one-term drops the two-sided part, to reproduce tables that did so

v = detrend(y, det)

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
r = ols(v - x, x^3, x^2, lags=lags)

# The Wald statistic of both terms, one-sided in the first (Abadir and Distaso 2007).
one_sided = min(r.t(1), 0)^2
two_sided = r.wald(1, 2) - r.t(1)^2
right tau = if(form == full, two_sided + one_sided, one_sided)
report n = r.n, lags = r.lags
