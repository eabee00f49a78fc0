# RESET specification test
# Source: Ramsey (1969)
# Null: the series is a stationary linear autoregression
# Alternative: its conditional mean is a nonlinear function of the fitted values
# Allows for: correlation
# Checked against: R's lmtest
options p, power
choice p = 1..24  # the order of the autoregression
choice power = 3, 2, 4, 5  # the highest power of the fitted values
null-process = white-noise

u = detrend(y, 1)
past = (u[t-j] for j in 1..p)

# With one lag the fitted values are a line in it, and would be nearly constant if its slope were small.
fitted = if(p == 1, u[t-1], u - ols(u, 1, past).resid)
r = ols(u, 1, past, (fitted^j for j in 2..power))
F = r.wald(j for j in p+2..p+power) / (power - 1)
right F
p-value F = 1 - pf(F, power - 1, r.n - p - power)
report n = r.n
