test_that("a program written for a released package keeps its figures", {
  checkout <- Sys.getenv("TAUFORGE_CHECKOUT")
  skip_if(checkout == "", "the released programs are in the checkout")
  clients <- Sys.glob(file.path(checkout, "experiments/src/test/resources/released/*/client.R"))
  expect_gt(length(clients), 0)
  for (client in clients) {
    printed <- utils::capture.output(suppressMessages(sys.source(client, new.env(parent = globalenv()))))
    pinned <- utils::read.csv(file.path(dirname(client), "output/client.R.csv"))
    expect_equal(utils::read.csv(text = printed), pinned, tolerance = 1e-9)
  }
})
