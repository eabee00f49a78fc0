# Logistic smooth transition: the slope moves from phi0 to phi0 + phi1 as y[t-d] passes c
default phi0 = 0.8, phi1 = -0.9, mu0 = 0, mu1 = 0, gamma = 4, c = 0, d = 1, y0 = 0
e[t] ~ normal(0, 1)
y[0] = y0
y[t] = mu0 + phi0 * y[t-1] + (mu1 + phi1 * y[t-1]) * logistic(gamma * (y[t-d] - c)) + e[t]
