# Smooth Fourier break plus an AR(1); rho = 1 is a random walk
default delta = 1, k = 1, rho = 1
null rho = 1
e[t] ~ normal(0, 1)
u[t] = rho * u[t-1] + e[t]
y[t] = delta * (sin(2*pi*k*t/T) + cos(2*pi*k*t/T)) + u[t]
