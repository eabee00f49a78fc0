# N independent random walks, with a drift and a quadratic trend
default drift = 0, quadratic = 0
e[i,t] ~ normal(0, 1)
y[i,t] = y[i,t-1] + drift + quadratic * t + e[i,t]
