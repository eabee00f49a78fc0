# D'Agostino-Pearson normality test
# Source: D'Agostino, Belanger and D'Agostino (1990)
# Null: the residuals are independent and normal
# Alternative: they are not normal
# Checked against: SciPy
# Printed as: D'Agostino-Pearson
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

# The skewness as a standard normal, by Johnson's transformation (D'Agostino 1970).
b2 = 3 * (n^2 + 27*n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9))
W2 = sqrt(2 * (b2 - 1)) - 1
Y = abs(skewness) * sqrt((n + 1) * (n + 3) / (6 * (n - 2)) * (W2 - 1) / 2)
Z1 = log(Y + sqrt(Y^2 + 1)) / sqrt(log(W2) / 2)

# The kurtosis as a standard normal, by the cube root of Anscombe and Glynn (1983).
x = (kurtosis - 3 * (n - 1) / (n + 1)) / sqrt(24 * n * (n - 2) * (n - 3) / ((n + 1)^2 * (n + 3) * (n + 5)))
b1 = 6 * (n^2 - 5*n + 2) / ((n + 7) * (n + 9)) * sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)))
A = 6 + 8 / b1 * (2 / b1 + sqrt(1 + 4 / b1^2))
cube = (1 - 2 / A) / (1 + x * sqrt(2 / (A - 4)))
Z2 = (1 - 2 / (9 * A) - sign(cube) * abs(cube)^(1/3)) / sqrt(2 / (9 * A))

K2 = Z1^2 + Z2^2
right K2
p-value K2 = 1 - pchisq(K2, 2)
report skewness, kurtosis, n
