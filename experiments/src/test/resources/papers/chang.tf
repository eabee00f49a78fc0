# Nonlinear instruments in a panel (Chang 2002)
x[i,t] = y[i,t-1] - cumsum(y[i])[t-1] / cumsum(y[i] == y[i])[t-1]
d[i,t] = diff(y[i])
c[i] = 3 / sqrt(rows(d[i]) * mean(d[i]^2))
F[i,t] = x[i,t] * exp(-c[i] * abs(x[i,t]))
b[i] = sum(F[i] * d[i]) / sum(F[i] * x[i])
s2[i] = mean((d[i] - b[i] * x[i])^2)
Z[i] = b[i] * abs(sum(F[i] * x[i])) / sqrt(s2[i] * sum(F[i]^2))
left S = sum(Z[i] for i in 1..N) / sqrt(N)
