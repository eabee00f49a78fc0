# Threshold autoregression: adjustment rho1 at or above the threshold, rho2 below
default rho1 = -0.05, rho2 = -0.3, threshold = 0, d = 1, y0 = 0
null rho1 = 0, rho2 = 0
e[t] ~ normal(0, 1)
y[0] = y0
y[t] = y[t-1] + if(y[t-d] >= threshold, rho1, rho2) * (y[t-1] - threshold) + e[t]
