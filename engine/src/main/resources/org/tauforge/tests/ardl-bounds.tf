# ARDL bounds test
# Source: Pesaran, Shin and Smith (2001)
# Null: the first series has no relation in levels with the others
# Alternative: the first series corrects towards a relation in levels with the others
# Null model: no-levels
# Allows for: correlation
# Checked against: statsmodels; the paper's tables and Narayan (2005), second-hand
options case, p, max_order, q, q1, q2, q3, q4, q5, q6, exog
choice case = 3, 1..5  # 1 no terms; 2 and 3 a constant; 4 and 5 a trend too. In 2 and 4, F tests the last term too
choice p = 1..12, aic, bic  # the order of the first series, which has p - 1 lagged differences
choice q = 1, 0, 2..12, aic, bic  # the order of the others, which have q differences each, the current one first
default q1 = as_q  # the order of regressor 1, which is series 2
default q2 = as_q  # the order of regressor 2, which is series 3
default q3 = as_q  # the order of regressor 3, which is series 4
default q4 = as_q  # the order of regressor 4, which is series 5
default q5 = as_q  # the order of regressor 5, which is series 6
default q6 = as_q  # the order of regressor 6, which is series 7
default max_order = 4  # the highest order that a criterion tries
choice bound = upper, lower  # the other series under the null, as random walks or as white noise
on-data p = aic, q = aic
null-process = unrelated(bound=bound)
require N >= 2
require max_order == floor(max_order) and max_order >= 1
require is_order(q1) and is_order(q2) and is_order(q3) and is_order(q4) and is_order(q5) and is_order(q6)
require N > last_regressor_with_an_order

# A regressor without an order of its own takes q. One of order 0 enters by its current level alone.
as_q = -1
is_order(b) = b == floor(b) and b >= as_q and b <= 12
own(j) = if(j == 1, q1, if(j == 2, q2, if(j == 3, q3, if(j == 4, q4, if(j == 5, q5, if(j == 6, q6, as_q))))))
last_regressor_with_an_order = if(q6 >= 0, 6, if(q5 >= 0, 5, if(q4 >= 0, 4, if(q3 >= 0, 3, if(q2 >= 0, 2, q1 >= 0)))))
taking_q = N - 1 - (q1 >= 0) - (q2 >= 0) - (q3 >= 0) - (q4 >= 0) - (q5 >= 0) - (q6 >= 0)
order_of(i, b) = if(own(i - 1) < 0, b, own(i - 1))

levels = (y1[t-1], (if(order_of(i, lowest(q)) == 0, y[i,t], y[i,t-1]) for i in 2..N))
terms(count) = if(count == 2, (1, t), if(count == 1, 1, none))
changes(a, b) = ((diff(y1)[t-j] for j in 1..a-1), (diff(y[i])[t-j] for i in 2..N for j in 0..order_of(i, b)-1))
in_all = floor(case / 2)
under_null = floor((case - 1) / 2)
r = ols(diff(y1), levels, terms(in_all), exog, changes(P, Q))
r0 = ols(diff(y1), terms(under_null), exog, changes(P, Q))
right F = (r0.rss - r.rss) / (N + in_all - under_null) / r.s2
left t = r.t(1)
report n = r.n, lags = P - 1, p = P, q = if(taking_q > 0, Q, 0 / 0)

# A criterion compares the orders on the rows that all of them have.
chosen(order) = order == aic or order == bic
lowest(order) = if(chosen(order), 1, order)
highest(order) = if(chosen(order), max_order, order)
longest = max(max(max(q1, q2), max(q3, q4)), max(max(q5, q6), if(taking_q > 0, highest(q), 0)))
common = (diff(y1) for t in max(highest(p), longest)+1..T)
penalty = if(p == bic or q == bic, log(rows(common)), 2) / rows(common)
criterion(a, b) = log(ols(common, levels, terms(in_all), exog, changes(a, b)).rss) + penalty * (a + taking_q * b)
best_p, best_q = argmin(criterion(a, b) for a in lowest(p)..highest(p) for b in lowest(q)..highest(q))
P = if(chosen(p), best_p, p)
Q = if(chosen(q), best_q, q)
