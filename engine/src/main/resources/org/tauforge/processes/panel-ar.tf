# Panel of independent AR(1) series; rho = 1 is N random walks
# The first w * N units keep a unit root whatever rho is.
default rho = 0.9, w = 0
null rho = 1
e[i,t] ~ normal(0, 1)
root[i] = if(i / N <= w, 1, rho)
y[i,t] = if(w > 0, root[i], rho) * y[i,t-1] + e[i,t]
