# Bai-Perron tests for several breaks
# Source: Bai and Perron (1998, 2003)
# Null: the series is stationary, and its coefficients never change
# Alternative: they change at one or more unknown dates
# Checked against: strucchange; the paper's table, second-hand
# Note: The errors are taken to be uncorrelated. For a persistent series set lags, whose coefficients then break too.
# Note: The estimate found is the number of breaks that BIC chooses, and up to five of them are dated.
# Note on UDmax: tests against any number of breaks up to the most
# Note on supF: tests against exactly the most breaks, which the option breaks sets
choice det = constant, trend
choice lags = 0..12  # lags of the series
default trim = 0.15  # the shortest regime, as a share of the rows
default breaks = min(5, ceil(1 / trim) - 2)  # the most breaks; by default 5, or what the trim leaves room for
require trim > 0 and trim < 0.5
require breaks >= 1 and breaks == floor(breaks) and (breaks + 1) * trim <= 1
null-process = white-noise

n = T - lags
terms = if(det == trend, 2, 1) + lags
# The 1e-9 keeps 0.29 * 100, a hair under 29 in binary, at 29.
fit(m) = partition(y, det, (y[t-j] for j in 1..lags), breaks=m, least=floor(trim * n + 1e-9))
# As in the paper's tables, a Wald statistic is divided by the breaks and not by the terms.
F(m) = (fit(0).rss / fit(m).rss - 1) * (n - (m + 1) * terms) / m
right UDmax = max(F(m) for m in 1..breaks), supF = F(breaks)

found = argmin(n * log(fit(m).rss) + m * (terms + 1) * log(n) for m in 0..breaks)
report found, n
dated(j) = fit(found).date(j)
date break1 = dated(1), break2 = dated(2), break3 = dated(3), break4 = dated(4), break5 = dated(5)
