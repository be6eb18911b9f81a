library(testthat)
library(tabfig)

test_check("tabfig")
