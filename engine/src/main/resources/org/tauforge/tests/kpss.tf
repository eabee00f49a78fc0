# KPSS stationarity test
# Source: Kwiatkowski, Phillips, Schmidt and Shin (1992)
# Null: the series is stationary around its mean or trend
# Alternative: the series has a unit root
# Checked against: urca, statsmodels; the paper's table; Sephton (1995)
choice det = constant, trend
null-process = white-noise

u = detrend(y, det)
right eta = sum(cumsum(u)^2) / (T^2 * lrv(u, bandwidth))
report n = T, bandwidth = lrv_lags(u, bandwidth)
plot trend = y - u
