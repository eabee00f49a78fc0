# Breaks in a cointegrating regression (Kejriwal and Perron 2010)
p(m) = partition(y1, 1, y2, breaks=m, least=floor(0.15 * T))
F(m) = (T - 2 * (m + 1)) / m * (ols(y1, 1, y2).rss - p(m).rss) / p(m).rss
right UDmax = max(F(m) for m in 1..3)
chosen = argmin(log(p(m).rss / T) + (3 * m + 2) * log(T) / T for m in 1..3)
report chosen, last = p(chosen).date(chosen)
