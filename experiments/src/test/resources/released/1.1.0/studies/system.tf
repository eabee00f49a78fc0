# Tests of several series
others = mean(y[i] for i in 2..N)
left shift = min(adf(detrend(y1, 1, y2, t > b, (t > b) * y2), det=none) for b in 10..30)
left spelt = adf(detrend(y1, 1, (y[i] for i in 2..N)), det=none, lags=1)
left called = engle_granger(y2, y1)
right F = max(ols(y1, 1, others, t > b, (t > b) * others).F(3, 4) for b in 10..30)
