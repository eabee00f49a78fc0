# Smooth Fourier break plus ESTAR (Christopoulos and León-Ledesma 2010)
default delta = 1, k = 1, gamma = -1, theta = 0.1, c = 0
choice transition = difference, level
null gamma = 0
e[t] ~ normal(0, 1)
s[t] = if(transition == level, w[t-1], w[t-1] - w[t-2])
w[t] = w[t-1] + gamma * w[t-1] * (1 - exp(-theta * (s[t] - c)^2)) + e[t]
y[t] = delta * (sin(2*pi*k*t/T) + cos(2*pi*k*t/T)) + w[t]
