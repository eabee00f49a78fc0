# AR(1) with a shift in level; rho = 1 is a random walk
# The old regime ends at floor(lambda * T). An additive break is sudden. An innovational one enters with the
# shocks, and so passes through the same dynamics.
# Printed as: Level break
default shift = 5, lambda = 0.5, rho = 1
choice form = additive, innovational
null rho = 1
# The 1e-9 keeps 0.29 * 100, a hair under 29 in binary, at 29.
date = floor(lambda * T + 1e-9)
e[t] ~ normal(0, 1)
d[t] = shift * (t > date)
# Under a unit root the break enters as its change, or it would be cumulated.
push[t] = if(rho == 1, d[t] - d[t-1], d[t])
u[t] = rho * u[t-1] + if(form == innovational, push[t], 0) + e[t]
y[t] = if(form == additive, d[t], 0) + u[t]
