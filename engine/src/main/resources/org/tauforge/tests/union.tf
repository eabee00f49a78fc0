# Union of rejections
# Source: Harvey, Leybourne and Taylor (2012)
# Alternative: the series is stationary, around a mean or a trend
# Checked against: the same four statistics in urca; no published figure
# Paper's figures: never compared
# Note: Each of the four ratios is a statistic over its asymptotic 5% value.
ols_constant = adf(y, det=constant, lags=lags) / -2.86
ols_trend = adf(y, det=trend, lags=lags) / -3.41
gls_constant = df_gls(y, det=constant, lags=lags) / -1.94
gls_trend = df_gls(y, det=trend, lags=lags) / -2.85
UR = max(max(ols_constant, ols_trend), max(gls_constant, gls_trend))
right UR
report ols_constant, ols_trend, gls_constant, gls_trend
