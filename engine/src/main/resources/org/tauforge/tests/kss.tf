# KSS test against ESTAR
# Source: Kapetanios, Shin and Snell (2003)
# Alternative: the series is a globally stationary ESTAR process
# Checked against: the paper's tables, as Hepkorucu (2020) quotes them
# Symbols: t = $t_{NL}$
options det, lags, lag_sample, presample
choice presample = none, zero  # zero puts v[0] = 0 before the residuals, to reproduce tables that did so

v = detrend(y, det)

# x is v[t-1], so that v - x is the change in v.
x = if(presample == zero, if(t == 1, 0, v[t-1]), v[t-1])
left t = ols(v - x, x^3, lags=lags).t(1)
