# Asymmetric ESTAR (Sollis 2009): speed gamma1 above zero, gamma2 below
default gamma1 = -0.05, gamma2 = -0.7, theta1 = 0.1, theta2 = 1, y0 = 0
null gamma1 = 0, gamma2 = 0
e[t] ~ normal(0, 1)
G[t] = 1 - exp(-theta1 * y[t-1]^2)
S[t] = logistic(theta2 * y[t-1])
y[0] = y0
y[t] = y[t-1] + G[t] * (S[t] * gamma1 + (1 - S[t]) * gamma2) * y[t-1] + e[t]
