# Panel Sollis test
# Source: Emirmahmutoglu and Omay (2014)
# Null: every unit has a unit root
# Alternative: some units are globally stationary ESTAR processes, symmetric or not
# Checked against: NumPy on the formula
# Paper's figures: never compared
choice demean = no, yes  # whether each date's mean over the units is removed first
level = mean(y[i] for i in 1..N)
# That mean jumps when a unit enters or leaves, and the sum of the mean changes does not.
common = if(balanced(), level, cumsum(if(t == 1, level, mean(diff(y[i]) for i in 1..N))))
x[i] = if(demean == yes, y[i] - common, y[i])
unit[i] = sollis(x[i], det=det, lags=lags)
F_bar = mean(unit[i] for i in 1..N)
right F_bar
report lags = mean(unit[i].lags for i in 1..N)
