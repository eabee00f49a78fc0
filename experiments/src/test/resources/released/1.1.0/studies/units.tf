# Tests of a panel
e[i,t] = y[i,t] - mean(y[j] for j in 1..N)
r[i] = ols(diff(e[i]), e[i,t-1], 1, lags=1)
tau[i] = r[i].t(1)
left t_bar = mean(tau[i] for i in 1..N)
left called = ips(y)
right fisher = -2 * sum(log(adf(y[i]).pvalue) for i in 1..N)
