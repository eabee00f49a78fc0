# Sollis test against asymmetric ESTAR
# Source: Sollis (2009)
# Alternative: the series is a globally stationary ESTAR process, symmetric or not
# Checked against: the paper's tables, as Hepkorucu (2020) quotes them
# Note on F_symmetry: tests symmetric against asymmetric adjustment, and applies once the null is rejected
# Symbols: F = $F_{AE}$
options det, lags, lag_sample, presample
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so

v = detrend(y, det)

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
r = ols(v - x, x^3, x^4, lags=lags)
F_symmetry = r.t(2)^2
right F = r.F(1, 2), F_symmetry
follow-up F_symmetry
p-value F_symmetry = 1 - pf(F_symmetry, 1, r.n - 2 - r.lags)
