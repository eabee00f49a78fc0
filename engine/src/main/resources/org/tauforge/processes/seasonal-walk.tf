# Seasonal autoregression with AR(1) errors; rho = 1 has a unit root at every seasonal frequency
# Printed as: Seasonal random walk
default period = 4, rho = 1, ar = 0
null rho = 1
e[t] ~ normal(0, 1)
u[t] = ar * u[t-1] + e[t]
y[t] = rho * y[t-period] + u[t]
