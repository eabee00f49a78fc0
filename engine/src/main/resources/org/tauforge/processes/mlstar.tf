# Multiple-regime LSTAR: persistent between c1 and c2, thrown back outside them
default mu0 = 2, phi0 = 0.3, mu1 = -2, phi1 = 0.6, mu2 = -2, phi2 = -0.6
default gamma1 = 6, gamma2 = 6, c1 = -1, c2 = 1, d1 = 1, d2 = 1
e[t] ~ normal(0, 1)
G1[t] = logistic(gamma1 * (y[t-d1] - c1))
G2[t] = logistic(gamma2 * (y[t-d2] - c2))
y[t] = mu0 + phi0 * y[t-1] + (mu1 + phi1 * y[t-1]) * G1[t] + (mu2 + phi2 * y[t-1]) * G2[t] + e[t]
