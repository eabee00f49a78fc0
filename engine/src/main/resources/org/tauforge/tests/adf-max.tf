# The larger of the forward and the reverse ADF ratio
# Source: Leybourne (1995)
# Alternative: the series is stationary
# Checked against: urca, run both ways; Otero and Smith (2012)
# Printed as: ADF$_{max}$
forward = adf(y, det=det, lags=lags)
reverse = adf(y[T+1-t], det=det, lags=lags)
tau = max(forward, reverse)
left tau
report lags = forward.lags, reverse_lags = reverse.lags, forward, reverse
