# ARDL bounds test
# Source: Pesaran, Shin and Smith (2001)
# Null: the first series has no relation in levels with the others
# Alternative: the first series corrects towards a relation in levels with the others
# Null model: no-levels
# Allows for: correlation
# Checked against: statsmodels; the paper's tables and Narayan (2005), second-hand
choice case = 3, 1..5  # 1 no terms; 2 and 3 a constant; 4 and 5 a trend too. In 2 and 4, F tests the last term too
choice p = 1..12, aic, bic  # the order of the first series, which has p - 1 lagged differences
choice q = 1..12, aic, bic  # the order of the others, which have q differences each, the current one first
default max_order = 4  # the highest order that a criterion tries
choice bound = upper, lower  # the other series under the null, as random walks or as white noise
on-data p = aic, q = aic
null-process = unrelated(bound=bound)
require N >= 2
require max_order == floor(max_order) and max_order >= 1

levels = (y[i,t-1] for i in 1..N)
terms(count) = if(count == 2, (1, t), if(count == 1, 1, none))
changes(a, b) = ((diff(y1)[t-j] for j in 1..a-1), (diff(y[i])[t-j] for i in 2..N for j in 0..b-1))
in_all = floor(case / 2)
under_null = floor((case - 1) / 2)
r = ols(diff(y1), levels, terms(in_all), changes(P, Q))
r0 = ols(diff(y1), terms(under_null), changes(P, Q))
right F = (r0.rss - r.rss) / (N + in_all - under_null) / r.s2
left t = r.t(1)
report n = r.n, lags = P - 1, p = P, q = Q

# A criterion compares the orders on the rows that all of them have.
chosen(order) = order == aic or order == bic
lowest(order) = if(chosen(order), 1, order)
highest(order) = if(chosen(order), max_order, order)
common = (diff(y1) for t in max(highest(p), highest(q))+1..T)
penalty = if(p == bic or q == bic, log(rows(common)), 2) / rows(common)
criterion(a, b) = log(ols(common, levels, terms(in_all), changes(a, b)).rss) + penalty * (a + (N - 1) * b)
best_p, best_q = argmin(criterion(a, b) for a in lowest(p)..highest(p) for b in lowest(q)..highest(q))
P = if(chosen(p), best_p, p)
Q = if(chosen(q), best_q, q)
