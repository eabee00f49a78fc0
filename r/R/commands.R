# The package's functions. Do not edit: packaging/generate writes this from packaging/functions.toml.
# nolint start: object_name_linter.

tf_critical_values <- function(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
    critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL, save_statistics = NULL,
    replay = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL,
    threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL,
    x_axis = NULL, rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("critical-values", tests, settings_given())
}

tf_size <- function(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL, critical_values = NULL,
    null_process = NULL, versus = NULL, true_value = NULL, save_statistics = NULL, replay = NULL, levels = NULL,
    define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL,
    dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL, x_axis = NULL, rows = NULL, columns = NULL,
    format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("size", tests, settings_given())
}

tf_power <- function(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
    critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL, save_statistics = NULL,
    replay = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL,
    threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL,
    x_axis = NULL, rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("power", tests, settings_given())
}

tf_moments <- function(tests, ..., grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
    critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL, save_statistics = NULL,
    replay = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL,
    threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL,
    x_axis = NULL, rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("moments", tests, settings_given())
}

tf_evaluate <- function(test, against = NULL, ..., grid = NULL, T = NULL, N = NULL, process = NULL, null_process = NULL,
    levels = NULL, define = NULL, plugin = NULL, replications = NULL, seed = NULL, generator = NULL, threads = NULL,
    dry_run = NULL, shard = NULL, title = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("evaluate", test, c(list(against = against), settings_given()))
}

tf_test <- function(data, tests = NULL, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL,
    close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL, header = NULL,
    date_column = NULL, date_order = NULL, unit_column = NULL, bootstrap = NULL, checks = NULL, asymptotic = NULL,
    differences = NULL, adjust = NULL, details = NULL, summary = NULL, levels = NULL, define = NULL, plugin = NULL,
    replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL,
    title = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("test", tests, c(list(data = data), settings_given()), name_of(substitute(data)))
}

tf_diagnose <- function(data, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL, close_gaps = NULL,
    missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL, header = NULL, date_column = NULL,
    date_order = NULL, unit_column = NULL, bootstrap = NULL, checks = NULL, det = NULL, lags = NULL, level = NULL,
    replications = NULL, seed = NULL, generator = NULL, threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL,
    format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("diagnose", NULL, c(list(data = data), settings_given()), name_of(substitute(data)))
}

tf_persistence <- function(data, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL, close_gaps = NULL,
    missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL, header = NULL, date_column = NULL,
    date_order = NULL, unit_column = NULL, det = NULL, confidence = NULL, lags = NULL, replications = NULL, seed = NULL,
    generator = NULL, threads = NULL, dry_run = NULL, shard = NULL, title = NULL, format = NULL, digits = NULL,
    out = NULL, force = NULL, quiet = NULL) {
  result_of("persistence", NULL, c(list(data = data), settings_given()), name_of(substitute(data)))
}

tf_fit <- function(data, model = NULL, ..., column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL,
    close_gaps = NULL, missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL, header = NULL,
    date_column = NULL, date_order = NULL, unit_column = NULL, zero = NULL, holdout = NULL, max_iterations = NULL,
    save_process = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("fit", NULL, c(list(data = data, model = model), settings_given()), name_of(substitute(data)))
}

tf_run <- function(study, ..., tests = NULL, grid = NULL, T = NULL, N = NULL, process = NULL, burn_in = NULL,
    critical_values = NULL, null_process = NULL, versus = NULL, true_value = NULL, save_statistics = NULL,
    replay = NULL, as_published = NULL, data = NULL, levels = NULL, define = NULL, plugin = NULL, replications = NULL,
    seed = NULL, generator = NULL, threads = NULL, target_se = NULL, dry_run = NULL, shard = NULL, title = NULL,
    style = NULL, label = NULL, x_axis = NULL, rows = NULL, columns = NULL, format = NULL, digits = NULL, out = NULL,
    force = NULL, quiet = NULL, column = NULL, from = NULL, to = NULL, log = NULL, diff = NULL, close_gaps = NULL,
    missing = NULL, decimal = NULL, separator = NULL, encoding = NULL, sheet = NULL, header = NULL, date_column = NULL,
    date_order = NULL, unit_column = NULL, bootstrap = NULL, checks = NULL, asymptotic = NULL, differences = NULL,
    adjust = NULL, details = NULL, summary = NULL, det = NULL, lags = NULL, level = NULL, confidence = NULL,
    model = NULL, zero = NULL, holdout = NULL, max_iterations = NULL, save_process = NULL, degree = NULL,
    observed = NULL, extrapolate = NULL, against = NULL, paths = NULL, replication = NULL, null_draws = NULL) {
  result_of("run", study, settings_given())
}

tf_reproduce <- function(tables, ..., as_published = NULL, both = NULL, replications = NULL, seed = NULL,
    generator = NULL, threads = NULL, format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("reproduce", tables, settings_given())
}

tf_verify <- function(folder, data = NULL, ..., from = NULL, plugin = NULL, threads = NULL, dry_run = NULL,
    shard = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("verify", folder, c(list(data = data), settings_given()), name_of(substitute(data)))
}

tf_generate <- function(process = NULL, ..., grid = NULL, T = NULL, N = NULL, burn_in = NULL, paths = NULL,
    replication = NULL, null_draws = NULL, seed = NULL, generator = NULL, format = NULL, quiet = NULL) {
  result_of("generate", NULL, c(list(process = process), settings_given()))
}

tf_surface <- function(tests = NULL, ..., grid = NULL, T = NULL, N = NULL, levels = NULL, degree = NULL, from = NULL,
    observed = NULL, extrapolate = NULL, define = NULL, plugin = NULL, replications = NULL, seed = NULL,
    generator = NULL, threads = NULL, dry_run = NULL, shard = NULL, title = NULL, style = NULL, label = NULL,
    format = NULL, digits = NULL, out = NULL, force = NULL, quiet = NULL) {
  result_of("surface", tests, settings_given())
}

tf_tests <- function(..., define = NULL, plugin = NULL) {
  result_of("tests", NULL, settings_given())
}

tf_describe <- function(name, ..., define = NULL, plugin = NULL) {
  result_of("describe", name, settings_given())
}
# nolint end
