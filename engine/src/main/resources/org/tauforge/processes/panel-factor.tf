# Panel of AR(1) series with a common factor in the level or the innovation
# The first w * n units keep a unit root whatever rho is. With observed = yes the last of the N series is the
# factor itself, for tests that take it as known.
default rho = 0.9, w = 0, low = 0, high = 1
choice factor = level, innovation
choice observed = no, yes
null rho = 1
e[i,t] ~ normal(0, 1)
f[t] ~ normal(0, 1)
loading[i] ~ uniform(low, high)
n = N - (observed == yes)
root[i] = if(i / n <= w, 1, rho)
u[i,t] = if(w > 0, root[i], rho) * u[i,t-1] + if(factor == innovation, loading[i] * f[t], 0) + e[i,t]
x[i,t] = if(factor == level, loading[i] * f[t], 0) + u[i,t]
y[i,t] = if(observed == yes, if(i == N, f[t], x[i,t]), x[i,t])
