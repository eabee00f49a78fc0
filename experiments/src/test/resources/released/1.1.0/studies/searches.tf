# Every kind of search
lo = floor(0.25 * T);  hi = floor(0.75 * T)
shifted(b) = ols(diff(y), y[t-1], 1, t > b, t == b + 1, (t - b) * (t > b), lags=1)
g, m = argmin(ols(y, 1, logistic(g * (t - m * T))).rss for g in [0.2, 1] for m in 0.3..0.7:0.1)
b = argmin(shifted(b).rss for b in lo..hi)
left steps = min(shifted(b).t(1) for b in lo..hi)
left chosen = shifted(b).t(1)
left smooth = adf(detrend(y, 1, logistic(g * (t - m * T))), det=none)
left negated = min(-adf(window(y, 1, e)) for e in hi..T)
right forward = max(adf(window(y, 1, e)) for e in lo..T)
right windows = max(ols(window(diff(y), a, e), window(y[t-1], a, e), 1).t(1) for e in hi..T for a in 1..lo)
right average = mean(kpss(window(y, a, T)) for a in 1..lo:2) + mean(sum(y[t-j] for j in 1..2))
date break = b
report speed = g
