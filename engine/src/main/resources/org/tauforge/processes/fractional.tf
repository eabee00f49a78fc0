# Fractionally integrated noise of order d, started at t = 1
default d = 0.75
null d = 1
e[t] ~ normal(0, 1)
y[t] = fracsum(e[t], d)
