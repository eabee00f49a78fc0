# Every function of one series, and every declaration
# Null: white noise
default trim = 0.2  # the share that is left out
default h = floor(T / 10)
choice shape = square, cube
on-data lags = bic
require trim > 0 and trim < 0.5
null-process = white-noise
u = detrend(y, det, fourier(1))
g = detrend(y, 1, t, c=-13.5)
U[t] = U[t-1] + u[t]
V[t] = if(t == 1, 1, 0.5 * V[t-1] + abs(u[t]))
power(x) = if(shape == cube, x^3, x^2)
r = ols(diff(u), u[t-1], power(u[t-1]), if(shape == cube, t, none), lags=lags)
m = (median(window(y, 1, t)) for t in 1..T)
left tau = r.t(1)
left signs = sum(sign(diff(y)) * sign(y[t-1] - m[t-1]))
right F = r.F(1, 2), wald = r.wald(j for j in 1..2)
right eta = sum(U^2) / (T^2 * lrv(u, h)), andrews = lrv(g, andrews), memory = mean(fracsum(u, 0.4)^2)
both fit = r.coef(1) / r.se(2) + r.rss / r.n + r.s2 + r.lrv + mean(abs(r.resid))
both rest = max(V) - min(cumsum(diff(y, 4))) + rows(y[t+2]) + y[T] - mean(y[T+1-t] * t) / T + ceil(trim * T)
both called = adf(y, det=trend, lags=1) + df_gls(y, lags=aic, max_lags=2).lags + kss(window(y, h, T))
report lags = r.lags
date peak = argmax(y)
plot trend = y - u
