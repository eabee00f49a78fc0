# Narayan-Popp test with two breaks
# Source: Narayan and Popp (2010)
# Null: the series has a unit root, with two breaks
# Alternative: the series is stationary around a trend with two breaks
# Checked against: the paper's table, second-hand
choice model = M1, M2  # breaks in the level, or in the level and the slope
default trim = 0.2  # the share of the sample that the search leaves out at each end
require trim > 0 and trim < 0.5

# A break after b brings a pulse, whose t ratio dates it, and the lagged shifts.
shift(b) = (t == b + 1, t > b + 1, if(model == M2, (t - b - 1) * (t > b + 1), none))
fit(others, b) = ols(diff(y), y[t-1], shift(b), others, 1, t, lags=lags)
# The 1e-9 keeps a whole number whole, which in binary may be a hair off.
first = ceil(trim * T - 1e-9)
last = floor((1 - trim) * T + 1e-9)
gap = if(model == M2, 3, 2)
b1 = argmax(abs(fit(none, b).t(2)) for b in first..last)
b2 = argmax(abs(fit(shift(b1), b).t(2)) for b in first..last if abs(b - b1) >= gap)
r = fit(shift(b1), b2)
left tau = r.t(1)
date break = min(b1, b2), break2 = max(b1, b2)
