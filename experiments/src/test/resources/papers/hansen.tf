# Linearity against a threshold autoregression (Hansen 1999)
low(s) = y[t-1] <= y[s]
share(s) = mean(low(s))
linear = ols(y, 1, y[t-1])
split(s) = ols(y, 1, y[t-1], low(s), low(s) * y[t-1])
right F = max(linear.n * (linear.rss / split(s).rss - 1) for s in 1..T-1 if share(s) >= 0.1 and share(s) <= 0.9)
x[t] = if(t == 1, y, linear.coef(1) + linear.coef(2) * x[t-1] + draw(linear.resid))
bootstrap y = x
