# Band threshold autoregression: a random walk between r1 and r2, pulled back to the band outside
default rho1 = -0.5, rho2 = -0.5, r1 = -2, r2 = 2, y0 = 0
null rho1 = 0, rho2 = 0
e[t] ~ normal(0, 1)
y[0] = y0
y[t] = y[t-1] + rho1 * min(y[t-1] - r1, 0) + rho2 * max(y[t-1] - r2, 0) + e[t]
