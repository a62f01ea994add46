library(testthat)
library(coevo)

test_check("coevo")
