default rho = 0.5
G(x) = 1 - exp(-x^2)
e[i,t] ~ normal(0, 1)
common[t] ~ student(5)
y[i,t] = rho * G(y[i,t-1]) + 0.2 * e[mod(i, N) + 1, t] + e[i-1,t] + mean(y[j,t-1] for j in 1..N) / 2 +
    sum(0.5^j * common[t-j] for j in 0..2)
