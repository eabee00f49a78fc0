# Jarque-Bera normality test
# Source: Jarque and Bera (1987)
# Null: the residuals are independent and normal
# Alternative: they are not normal
# Checked against: R's tseries
choice p = 0..24  # the order of an autoregression whose residuals are tested; 0 removes the mean alone
null-process = white-noise
bootstraps none
require T >= p + 8

u = detrend(y, 1)
e = if(p == 0, u, ols(u, 1, lags=p).resid)
n = rows(e)
s2 = mean(e^2)
skewness = mean(e^3) / (s2 * sqrt(s2))
kurtosis = mean(e^4) / s2^2
JB = n * (skewness^2 / 6 + (kurtosis - 3)^2 / 24)
right JB
p-value JB = 1 - pchisq(JB, 2)
report skewness, kurtosis, n
