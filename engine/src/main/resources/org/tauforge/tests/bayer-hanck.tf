# Bayer-Hanck combination of cointegration tests
# Source: Bayer and Hanck (2013)
# Null: the series are not cointegrated
# Alternative: the series are cointegrated
# Checked against: the paper's critical values, as the authors' Stata program holds them
# Note: The four p-values are simulated for this T, so the statistics move a little with the seed.
# Note on EG_J: combines the tests of Engle and Granger and of Johansen
# Note on EG_J_Bo_BDM: adds the F test of Boswijk and the t test of Banerjee, Dolado and Mestre
choice det = constant, none, trend
choice lags = 0..11  # lagged differences
on-data lags = 1
require N >= 2

p_EG = engle_granger(y, det=det, lags=lags).pvalue
p_J = johansen(y, det=det, order=lags + 1, null_trend=no).maxeig_r0.pvalue
# The other two are the F and t of an error-correction model, with every series a random walk under the null.
ecm = ardl_bounds(y, case=if(det == none, 1, if(det == constant, 3, 5)), p=lags + 1, q=lags + 1)
p_Bo = ecm.F.pvalue
p_BDM = ecm.t.pvalue
right EG_J = -2 * log(p_EG * p_J), EG_J_Bo_BDM = -2 * log(p_EG * p_J * p_Bo * p_BDM)
report p_EG, p_J, p_Bo, p_BDM
