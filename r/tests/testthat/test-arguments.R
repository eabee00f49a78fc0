test_that("a function lists its own settings", {
  expect_true(all(c("T", "grid", "critical_values") %in% names(formals(tf_power))))
  expect_false("grid" %in% names(formals(tf_test)))
})

test_that("settings keep the order in which they were written, however they are passed", {
  sizes <- function(...) as.data.frame(tf_power("kss", process = "estar", replications = 50, ...))[["T"]]
  expect_equal(sizes(T = c(20, 30), grid = list(T = 40)), 40)
  expect_equal(do.call(sizes, list(grid = list(T = 40), T = c(20, 30))), c(20, 30))
  drawn <- lapply("estar", tf_generate, T = 7, seed = NULL)
  expect_equal(nrow(as.data.frame(drawn[[1]])), 7)
})

test_that("a part of a setting's name is not taken for it", {
  expect_error(tf_power("kss", replicat = 50), "unknown key", class = "tauforge_invalid_input")
})
