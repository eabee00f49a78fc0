# Exponential smooth transition: a random walk near c, mean reversion far from it
default gamma = -1, theta = 0.05, c = 0, y0 = 0
choice transition = level, difference
null gamma = 0
e[t] ~ normal(0, 1)
s[t] = if(transition == level, y[t-1], y[t-1] - y[t-2])
y[0] = y0
y[t] = y[t-1] + gamma * y[t-1] * (1 - exp(-theta * (s[t] - c)^2)) + e[t]
