# Twice-integrated noise; rho below 1 leaves one unit root
# Printed as: I(2)
default rho = 1
null rho = 1
e[t] ~ normal(0, 1)
u[t] = rho * u[t-1] + e[t]
y[t] = y[t-1] + u[t]
