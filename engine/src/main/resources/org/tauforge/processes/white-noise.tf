# Independent draws around a mean
# Printed as: White noise
default mean = 0, sd = 1
y[t] ~ normal(mean, sd)
