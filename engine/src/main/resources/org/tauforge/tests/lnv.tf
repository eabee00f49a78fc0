# ADF around a logistic trend
# Source: Leybourne, Newbold and Vougas (1998)
# Alternative: the series is stationary around a trend that changes along a logistic curve
# Checked against: a continuous search, to 0.02; the paper's table, second-hand
# Note: The trend is the best fit of a global search, so critical values lie a little below the paper's.
choice model = A, B, C  # a change in level, the same beside a trend, or a change in the trend too

# The search moves g from 0 to 1, and so the speed from 0.005 to 10.
within(x) = max(0, min(1, x))
speed(g) = 0.005 * 2000^within(g)
S(g, m) = logistic(speed(g) * (t - within(m) * T))
fit(g, m) = ols(y, 1, S(g, m), if(model == A, none, t), if(model == C, t * S(g, m), none))

# The least RSS on a grid, and then on two finer grids around the best point so far.
g0, m0 = argmin(fit(g, m).rss for g in 0..1:0.05 for m in 0..1:0.025)
g1, m1 = argmin(fit(g0 + g / 80, m0 + m / 160).rss for g in -4..4 for m in -4..4)
g2, m2 = argmin(fit(g0 + g1 / 80 + g / 320, m0 + m1 / 160 + m / 640).rss for g in -4..4 for m in -4..4)
G = g0 + g1 / 80 + g2 / 320
M = m0 + m1 / 160 + m2 / 640

u = fit(G, M).resid
left tau = ols(diff(u), u[t-1], lags=lags).t(1)
report speed = speed(G), midpoint = within(M)
plot trend = y - u
