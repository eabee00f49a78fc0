# Choi's combinations of p-values
# Source: Choi (2001)
# Null: every unit has a unit root
# Alternative: some units are stationary
# Checked against: plm, up to its asymptotic p-values
# Note: The units' p-values are simulated for this T, so the statistics move a little with the seed.
choice demean = no, yes  # whether each date's mean over the units is removed first
level = mean(y[i] for i in 1..N)
# That mean jumps when a unit enters or leaves, and the sum of the mean changes does not.
common = if(balanced(), level, cumsum(if(t == 1, level, mean(diff(y[i]) for i in 1..N))))
x[i] = if(demean == yes, y[i] - common, y[i])
p[i] = adf(x[i], det=det, lags=lags).pvalue
Z = sum(qnorm(p[i]) for i in 1..N) / sqrt(N)
# The paper's L*, scaled to be about t with 5N + 4 degrees of freedom.
L = sum(log(p[i] / (1 - p[i])) for i in 1..N) * sqrt(3 * (5*N + 4) / (pi^2 * N * (5*N + 2)))
Pm = -sum(log(p[i]) + 1 for i in 1..N) / sqrt(N)
left Z, L
right Pm
