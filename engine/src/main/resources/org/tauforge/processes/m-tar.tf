# Momentum threshold autoregression: adjustment rho1 after a rise, rho2 after a fall
# Printed as: M-TAR
default rho1 = -0.05, rho2 = -0.3, threshold = 0, y0 = 0
null rho1 = 0, rho2 = 0
e[t] ~ normal(0, 1)
y[0] = y0
y[t] = y[t-1] + if(y[t-1] - y[t-2] >= threshold, rho1, rho2) * y[t-1] + e[t]
