# Hadri's panel stationarity test
# Source: Hadri (2000)
# Null: every unit is stationary around its mean or trend
# Alternative: some units have a unit root
# Null model: stationary
# Checked against: plm
# Note: The simulated null is independent white noise. Persistent or correlated units make the test reject too often.
choice det = constant, trend
choice demean = no, yes  # whether each date's mean over the units is removed first
null-process = panel-ar(rho=0)
level = mean(y[i] for i in 1..N)
# That mean jumps when a unit enters or leaves, and the sum of the mean changes does not.
common = if(balanced(), level, cumsum(if(t == 1, level, mean(diff(y[i]) for i in 1..N))))
x[i] = if(demean == yes, y[i] - common, y[i])
# The mean and the variance of the limit of one unit's statistic.
m = if(det == trend, 1/15, 1/6)
v = if(det == trend, 11/6300, 1/45)
Z = sqrt(N / v) * (mean(kpss(x[i], det=det, bandwidth=bandwidth) for i in 1..N) - m)
right Z
