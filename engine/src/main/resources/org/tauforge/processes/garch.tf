# AR(1) with GARCH(1, 1) errors; rho = 1 is a random walk
default omega = 0.1, alpha = 0.1, beta = 0.8, rho = 1
null rho = 1
z[t] ~ normal(0, 1)
h[0] = if(alpha + beta < 1, omega / (1 - alpha - beta), omega)
h[t] = omega + alpha * e[t-1]^2 + beta * h[t-1]
e[t] = sqrt(h[t]) * z[t]
y[t] = rho * y[t-1] + e[t]
