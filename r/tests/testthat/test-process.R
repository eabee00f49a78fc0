endless <- function() tf_critical_values("kss", T = 1000, replications = 1e9, threads = 1)

signal_soon <- function(signal, pid) {
  system(sprintf("(sleep 0.3; kill -%s %d)", signal, pid), wait = FALSE)
}

test_that("an interrupt cancels the job, and keeps the process", {
  skip_on_os("windows")
  before <- c(java_pid(), quick())
  signal_soon("INT", Sys.getpid())
  expect_identical(tryCatch(endless(), interrupt = function(signal) "interrupted"), "interrupted")
  expect_identical(c(java_pid(), quick()), before)
})

test_that("a dead process gives an error, and another starts", {
  skip_on_os("windows")
  before <- quick()
  signal_soon("KILL", java_pid())
  expect_error(endless(), "ended before it answered", class = "tauforge_error")
  expect_identical(quick(), before)
})

test_that("a forked worker has a process of its own", {
  skip_on_os("windows")
  pid <- java_pid()
  theirs <- parallel::mccollect(parallel::mcparallel(list(pid = java_pid(), values = quick(5))))[[1]]
  expect_false(theirs$pid == pid)
  expect_identical(c(java_pid(), quick(5)), c(pid, theirs$values))
})

test_that("without Java the error says what to install", {
  withr::local_dir(tempdir())
  withr::local_envvar(JAVA_HOME = "", PATH = "")
  expect_error(quick(), "Java 17.*apt install", class = "tauforge_error")
})

test_that("a server's locale and collector are no obstacle", {
  skip_on_os("windows")
  folder <- withr::local_tempdir()
  name <- "i\u015fsizlik.csv"
  utils::write.csv(data.frame(level = c(LakeHuron)), file.path(folder, name), row.names = FALSE)
  script <- sprintf("cat(tauforge::tf_test('%s', 'kss', replications = 0)$statistic)", name)
  writeLines(script, file.path(folder, "script.R"))
  server <- c(
    Sys.getenv()[names(Sys.getenv()) != "LC_ALL"],
    LC_ALL = "C", JAVA_TOOL_OPTIONS = "-XX:+UseG1GC"
  )
  printed <- processx::run(file.path(R.home("bin"), "Rscript"), "script.R", wd = folder, env = server)$stdout
  expect_equal(as.double(printed), found(LakeHuron)$value, tolerance = 1e-6)
})
