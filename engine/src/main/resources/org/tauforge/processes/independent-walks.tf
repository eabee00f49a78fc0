# N independent random walks, whose drift grows by quadratic over the sample
default drift = 0, quadratic = 0
e[i,t] ~ normal(0, 1)
y[i,t] = y[i,t-1] + drift + quadratic * t / T + e[i,t]
