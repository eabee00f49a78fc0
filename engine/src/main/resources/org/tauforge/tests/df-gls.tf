# Dickey-Fuller with GLS detrending
# Source: Elliott, Rothenberg and Stock (1996)
# Alternative: the series is stationary
# Checked against: urca, gretl; the paper's table; Otero and Baum (2017)
options det, lags, lag_sample
choice det = constant, trend

# The trend is fitted to y[1], y[2] - a y[1], ..., y[T] - a y[T-1], where a = 1 + c/T.
u = detrend(y, det, c=if(det == trend, -13.5, -7))
left tau = ols(diff(u), u[t-1], lags=lags).t(1)
plot trend = y - u
