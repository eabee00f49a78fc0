# Independent draws around a mean
default mean = 0, sd = 1
y[t] ~ normal(mean, sd)
