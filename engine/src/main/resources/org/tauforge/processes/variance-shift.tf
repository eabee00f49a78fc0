# AR(1) whose shocks' standard deviation is multiplied by ratio after floor(lambda * T); rho = 1 is a random walk
# Printed as: Variance shift
default ratio = 3, lambda = 0.5, rho = 1
null rho = 1
e[t] ~ normal(0, if(t > floor(lambda * T), ratio, 1))
y[t] = rho * y[t-1] + e[t]
