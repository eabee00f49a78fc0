# Two series tied by y1 - beta * y2, an AR(1); rho = 1 is no cointegration
default beta = 1, rho = 0.7, drift = 0
null rho = 1
e1[t] ~ normal(0, 1)
e2[t] ~ normal(0, 1)
u[t] = rho * u[t-1] + e1[t]
y2[t] = drift + y2[t-1] + e2[t]
y1[t] = beta * y2[t] + u[t]
