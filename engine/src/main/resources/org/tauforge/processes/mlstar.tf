# Multiple-regime LSTAR: two logistic transitions, in y[t-d1] and y[t-d2]
default phi0 = -0.4, phi1 = 1.3, phi2 = -1.3, mu0 = -1.3, mu1 = 1.3, mu2 = 1.3
default gamma1 = 6, gamma2 = 6, c1 = -1, c2 = 1, d1 = 1, d2 = 1
null phi1 = 0, phi2 = 0, mu1 = 0, mu2 = 0
e[t] ~ normal(0, 1)
F1[t] = logistic(gamma1 * (y[t-d1] - c1))
F2[t] = logistic(gamma2 * (y[t-d2] - c2))
y[t] = mu0 + phi0 * y[t-1] + (mu1 + phi1 * y[t-1]) * F1[t] + (mu2 + phi2 * y[t-1]) * F2[t] + e[t]
