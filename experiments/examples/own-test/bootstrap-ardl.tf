# Bootstrap ARDL test of two series, with one lagged difference
# Source: McNown, Sam and Goh (2018)
# Null: the first series does not adjust to the levels of the two
# Alternative: the series are cointegrated, if all three statistics reject
# Note: All three statistics are judged on resamples under the null of F.
# Paper's figures: never compared
require N == 2
changes = (diff(y1)[t-1], diff(y2)[t-1])
r = ols(diff(y1), y1[t-1], y2[t-1], 1, changes)
right F = r.F(1, 2)
left t_dependent = r.t(1)
right F_independent = r.F(2)

# The null takes the levels out of the first equation, and leaves the second free. The two residuals are drawn as a pair.
a = ols(diff(y1), 1, changes)
b = ols(diff(y2), 1, changes, y1[t-1], y2[t-1])
short_run(fit) = fit.coef(1) + fit.coef(2) * (Y[t-1] - Y[t-2]) + fit.coef(3) * (X[t-1] - X[t-2]) + draw(fit.resid)
Y[t] = if(t <= 2, y1, Y[t-1] + short_run(a))
X[t] = if(t <= 2, y2, X[t-1] + short_run(b) + b.coef(4) * Y[t-1] + b.coef(5) * X[t-1])
bootstrap y1 = Y
bootstrap y2 = X
