# PANIC: unit roots in the common and the idiosyncratic parts of a panel
# Source: Bai and Ng (2004)
# Null: what the common factors leave of every unit has a unit root
# Alternative: for some units it is stationary
# Checked against: NumPy on the formula; the paper's limiting critical values
# Note: This is the paper's case with a constant, for units that do not drift.
# Note on ADF_F: tests for a unit root in the first common factor
default factors = 1  # how many common factors there are
require factors >= 1 and factors == floor(factors) and factors < N
require balanced()

# The factors' changes are the principal components of the units' changes.
x[i] = diff(y[i])
e = eigen(cross(x[j] for j in 1..N))
f(k) = sum(e.vector(j, k) * x[j] for j in 1..N)
u[i] = cumsum(x[i] - sum(e.vector(i, k) * f(k) for k in 1..factors))
p[i] = adf(u[i], det=none, lags=lags).pvalue
right P = -sum(log(p[i]) + 1 for i in 1..N) / sqrt(N)
left ADF_F = adf(cumsum(f(1)), det=constant, lags=lags)
report explained = sum(e.value(k) for k in 1..factors) / sum(e.value(k) for k in 1..N)
