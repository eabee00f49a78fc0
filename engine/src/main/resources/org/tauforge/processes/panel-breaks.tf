# Panel of AR(1) series around sharp, LSTAR, ESTAR or mixed breaks (Nazlioglu and Karul 2017)
# The units share a design's shapes evenly, in order. w, factor and observed are as in panel-factor.
default rho = 0.8, w = 0, k = 1, low = 0, high = 1
choice design = mixed, sharp, lstar, estar
choice factor = none, level, innovation
choice observed = no, yes
null rho = 1
e[i,t] ~ normal(0, 1)
f[t] ~ normal(0, 1)
loading[i] ~ uniform(low, high)
a[i] ~ uniform(0, 1)
b[i] ~ uniform(0, 1)
n = N - (observed == yes)

# Shapes 1 to 3 are sharp, 4 to 7 LSTAR, 8 and 9 ESTAR, and 10 Fourier around a random line.
d1[t] = if(t / T >= 0.4 and t / T <= 0.8, 0, 3)
d2[t] = if(t < T/2, (t - 0.11*T) / (0.13*T), (t + 2.02*T) / (0.84*T))
d3[t] = if(t < T/2, (0.06*t + 0.9*T) / (0.68*T), (t - 0.1*T) / (0.6*T))
early[t] = exp(0.05 * (t - 0.2*T))
late[t] = exp(0.05 * (t - 0.75*T))
d4[t] = 3 / (1 + exp(0.05 * (t - 0.5*T)))
d5[t] = 3 / (1 + late[t])
d6[t] = 2 + 3 / (1.5 + early[t]) - 1 / (1 + late[t])
d7[t] = 1.5 / (1 + early[t]) + 1.5 / (1 + late[t])
d8[t] = 3 * (1 - exp(-0.003 * (t - 0.75*T)^2))
d9[t] = 3 * (1 - exp(-0.003 * (t - 0.25*T)^2))
d10[t] = 3 * sin(2*pi*k*t/T) + 5 * cos(2*pi*k*t/T)

first = if(design == lstar, 4, if(design == estar, 8, 1))
shapes = if(design == sharp, 3, if(design == lstar, 4, if(design == estar, 2, 10)))
s[i] = first + floor((i * shapes - 1) / n)
abrupt[i,t] = if(s[i] == 1, d1[t], if(s[i] == 2, d2[t], d3[t]))
gradual[i,t] = if(s[i] == 4, d4[t], if(s[i] == 5, d5[t], if(s[i] == 6, d6[t], d7[t])))
d[i,t] = if(s[i] <= 3, abrupt[i,t], if(s[i] <= 7, gradual[i,t], if(s[i] == 8, d8[t], if(s[i] == 9, d9[t], d10[t]))))
intercept[i] = (s[i] == 10) * a[i]
slope[i] = (s[i] == 10) * b[i]

root[i] = if(i / n <= w, 1, rho)
u[i,t] = if(w > 0, root[i], rho) * u[i,t-1] + if(factor == innovation, loading[i] * f[t], 0) + e[i,t]
x[i,t] = d[i,t] + if(design == mixed, intercept[i] + slope[i] * t, 0) + if(factor == level, loading[i] * f[t], 0) + u[i,t]
y[i,t] = if(observed == yes, if(i == N, f[t], x[i,t]), x[i,t])
