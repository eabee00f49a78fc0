# Seasonal autoregression; rho = 1 has a unit root at every seasonal frequency
default period = 4, rho = 1
null rho = 1
e[t] ~ normal(0, 1)
y[t] = rho * y[t-period] + e[t]
