# Harvey-Leybourne-Xiao linearity test
# Source: Harvey, Leybourne and Xiao (2008)
# Null: the series is linear, whether stationary or with a unit root
# Alternative: the series, or its difference, is nonlinear
# Null model: linear
# Checked against: its chi-squared limit under both orders of integration
# Paper's figures: never compared
# Note: Adaptation: the weight comes from the ADF t ratio and the Harris-McCabe-Leybourne statistic, and each
# Note: of the three regressions chooses its own lags. Not compared with the paper.
choice det = constant, trend
null-process = white-noise

# The scale changes no statistic, and keeps the cubes from overflowing in any units.
v = detrend(y, det)
u = v / sqrt(mean(v^2))
d = diff(u)

# The square and the cube are tested in the levels, for a stationary series, and in the changes, for a unit root.
levels = ols(d, u[t-1], u[t-1]^2, u[t-1]^3, 1, lags=lags)
changes = ols(d, d[t-1], d[t-1]^2, d[t-1]^3, lags=lags, lags_of=d[t-1])
W_S = T * levels.wald(2, 3) / (levels.n - 4 - levels.lags)
W_U = T * changes.wald(2, 3) / (changes.n - 3 - changes.lags)

# The weight is near 1 under a unit root. S is the statistic of Harris, McCabe and Leybourne (2003).
a = u * u[t - floor(sqrt(3 * T))]
S = sum(a) / sqrt(rows(a) * lrv(a, floor(12 * sqrt(sqrt(T / 100)))))
weight = exp(-0.1 * (adf(y, det=det, lags=lags) / S)^2)

W = (1 - weight) * W_S + weight * W_U
right W, W_S, W_U
follow-up W_S, W_U
p-value W = 1 - pchisq(W, 2), W_S = 1 - pchisq(W_S, 2), W_U = 1 - pchisq(W_U, 2)
report weight, n = levels.n, lags = levels.lags
