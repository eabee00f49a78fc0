# Pesaran's test of cross-section dependence
# Source: Pesaran (2004)
# Null: the units are uncorrelated with each other
# Alternative: the units are correlated, on average
# Checked against: plm
# Note: The simulated null is independent white noise. For persistent series set lags=, or test their differences.
choice lags = none, 0..24  # none takes the series as given; a number, the residuals of their ADF regressions
null-process = panel-ar(rho=0)
require N >= 2
e[i] = detrend(if(lags == none, y[i], ols(diff(y[i]), y[i,t-1], det, lags=lags).resid), 1)
z[i] = e[i] / sqrt(sum(e[i]^2))
# The square of the sum of the z holds each pair's correlation twice, and N ones.
pairs = (sum(sum(z[i] for i in 1..N)^2) - N) / 2
# In an unbalanced panel each pair is compared on the dates that both have.
on(i, j) = detrend(e[i] + (e[j] - e[j]), 1)
r(i, j) = sum(on(i, j) * on(j, i)) / sqrt(sum(on(i, j)^2) * sum(on(j, i)^2))
weighted = sum(sqrt(rows(on(i, j))) * r(i, j) for i in 2..N for j in 1..i-1)
CD = if(balanced(), sqrt(2 * rows(z[1]) / (N * (N - 1))) * pairs, sqrt(2 / (N * (N - 1))) * weighted)
both CD
report correlation = 2 * if(balanced(), pairs, sum(r(i, j) for i in 2..N for j in 1..i-1)) / (N * (N - 1))
