# Panel KSS test
# Source: Uçar and Omay (2009)
# Null: every unit has a unit root
# Alternative: some units are globally stationary ESTAR processes
# Checked against: NumPy on the formula
# Paper's figures: never compared
choice demean = no, yes  # whether each date's mean over the units is removed first
level = mean(y[i] for i in 1..N)
# That mean jumps when a unit enters or leaves, and the sum of the mean changes does not.
common = if(balanced(), level, cumsum(if(t == 1, level, mean(diff(y[i]) for i in 1..N))))
x[i] = if(demean == yes, y[i] - common, y[i])
unit[i] = kss(x[i], det=det, lags=lags)
t_bar = mean(unit[i] for i in 1..N)
left t_bar
report lags = mean(unit[i].lags for i in 1..N)
