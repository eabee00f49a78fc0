# Dickey-Hasza-Fuller seasonal unit root test
# Source: Dickey, Hasza and Fuller (1984)
# Null: the series has a unit root at frequency zero and at every seasonal one
# Alternative: the series is stationary
# Checked against: one figure of the paper's Table 4, at second hand
# Note: Adaptation: with lags, the symmetric form is applied to the series filtered as for the OLS form.
# Note on rho: is a normalised bias, not the autoregressive root
options det, period, form, lags
choice det = constant, none, cs  # deterministic terms, where s stands for seasonal dummies
choice period = 4, 2..52  # the seasons in a year
choice form = ols, symmetric  # the estimator
null-process = seasonal-walk(period=period)

terms = if(det == cs, (1, (mod(t, period) == j for j in 1..period-1)), det)
u = detrend(y, terms)
d = diff(u, period)

# z is the series filtered by the autoregression of its annual changes.
p = ols(d, u[t-period], terms, lags=lags).lags
z = u - sum(ols(d, lags=p).coef(j) * u[t-j] for j in 1..p)
n = T - period - p
r = ols(d, z[t-period], terms, lags=p)

# The symmetric form stacks the forward and the backward regression of z[t] on z[t-period], whose slope is a = 1 - gap.
# Both sides have the sum of squares Q, so RSS = Q (1 - a^2), and the slope's variance is (1 - a^2) / (2n - 1).
# Its t ratio is divided by sqrt(2), since each pair is counted twice.
changes = sum(diff(z, period)^2)
Q = (changes + sum(detrend(z + z[t-period], terms)^2)) / 2
gap = if(changes > 0, changes / Q, 0 / 0)

left tau = if(form == ols, r.t(1), -sqrt((2*n - 1) * gap / (2 * (2 - gap))))
left rho = n * if(form == ols, r.coef(1), -gap)
report n, lags = p
