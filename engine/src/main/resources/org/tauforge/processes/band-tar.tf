# Band threshold autoregression: a random walk between r1 and r2, pulled back to the band, or to zero, outside
default rho1 = -0.5, rho2 = -0.5, r1 = -2, r2 = 2, y0 = 0
choice attractor = band, zero
null rho1 = 0, rho2 = 0
e[t] ~ normal(0, 1)
below[t] = if(y[t-1] <= r1, y[t-1] - if(attractor == band, r1, 0), 0)
above[t] = if(y[t-1] > r2, y[t-1] - if(attractor == band, r2, 0), 0)
y[0] = y0
y[t] = y[t-1] + rho1 * below[t] + rho2 * above[t] + e[t]
