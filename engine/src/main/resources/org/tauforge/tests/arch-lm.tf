# ARCH LM test
# Source: Engle (1982)
# Null: the residuals have a constant conditional variance
# Alternative: their variance depends on past squared residuals
# Checked against: statsmodels
options q, p
default q = 1  # lags of the squared residuals
require q >= 1 and q <= 200 and q == floor(q)
choice p = 0..24  # the order of an autoregression whose residuals are tested; 0 removes the mean alone
null-process = white-noise
bootstraps none

u = detrend(y, 1)
e = if(p == 0, u, ols(u, 1, lags=p).resid)
r = ols(e^2, 1, lags=q)
n = r.n
F = r.F(j for j in 2..q+1)

# n times the R-squared.
LM = n / (1 + (n - q - 1) / (q * F))
right LM, F
p-value LM = 1 - pchisq(LM, q), F = 1 - pf(F, q, n - q - 1)
report n
