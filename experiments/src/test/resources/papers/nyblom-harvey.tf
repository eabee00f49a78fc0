# Common stochastic trends (Nyblom and Harvey 2000)
e[i,t] = y[i,t] - mean(y[i])
S = cross(e[i] for i in 1..N) / T
C = cross(cumsum(e[i]) for i in 1..N) / T^2
roots = eigen(C, S)
right none_common = trace(inv(S) * C)
right one_common = sum(roots.value(k) for k in 2..N)
report weight = roots.vector(2, N) / roots.vector(1, N)
