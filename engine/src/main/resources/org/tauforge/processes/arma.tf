# ARMA(2, 2) around a mean and a trend
# Symbols: ar = AR; ar2 = AR$_2$; ma = MA; ma2 = MA$_2$
default ar = 0.9, ar2 = 0, ma = 0, ma2 = 0, mean = 0, trend = 0, y0 = 0
null ar = 1, ar2 = 0
e[t] ~ normal(0, 1)
u[0] = y0
u[t] = ar * u[t-1] + ar2 * u[t-2] + e[t] + ma * e[t-1] + ma2 * e[t-2]
y[t] = mean + trend * t + u[t]
