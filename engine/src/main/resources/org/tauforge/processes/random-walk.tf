# Random walk, with drift and ARMA(1, 1) errors
# Symbols: ar = AR; ma = MA
default ar = 0, ma = 0, drift = 0, y0 = 0
e[t] ~ normal(0, 1)
u[t] = ar * u[t-1] + e[t] + ma * e[t-1]
y[0] = y0
y[t] = drift + y[t-1] + u[t]
