# Unit root with GARCH errors, in two steps (Ling, Li and McAleer 2003)
e = ols(diff(y), y[t-1], 1).resid
v = mean(e^2)
h(a, b)[t] = if(t == 2, v, v * (1 - a) * (1 - b) + a * (1 - b) * e[t-1]^2 + b * h(a, b)[t-1])
loss(a, b) = sum(log(h(a, b)) + e^2 / h(a, b))
a1, b1 = argmin(loss(a, b) for a within 0.01..0.99 for b within 0.01..0.98)
w = 1 / sqrt(h(a1, b1))
left tau = ols(w * diff(y), w * y[t-1], w).t(1)
report least = loss(a1, b1), b1
