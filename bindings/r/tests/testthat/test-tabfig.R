test_that("a stem gives three files, which the result prints", {
  local_folder()
  figure <- expect_silent(tabfig(one_cell, "fig/t1", caption = "Dose & response", label = "tab:dose"))
  expect_equal(figure$files, c("fig/t1.pdf", "fig/t1.png", "fig/t1.tex"))
  expect_equal(capture.output(figure), figure$files)
  expect_equal(pdf_text(figure), "Dose")
  expect_equal(unlist(figure$pages, use.names = FALSE) / 72, pdf_inches("fig/t1.pdf"), tolerance = 1e-3)
  expect_equal(figure$scale, 1)
  expect_match(readLines("fig/t1.tex"), "{Dose \\& response}\\label{tab:dose}", fixed = TRUE, all = FALSE)
})

test_that("options take numbers, vectors and NA", {
  wide <- '<table width="100%" border="1"><tr><td>Dose</td></tr></table>'
  figure <- tabfig(wide, max_width = 2.5, format = c("svg", "pdf"), caption = NA, label = NULL)
  expect_equal(tools::file_ext(figure$files), c("svg", "pdf"))
  expect_equal(figure$pages$width, 180, tolerance = 1e-3)
})

test_that("a string without a tag is a file, whose paths follow the working folder", {
  local_folder()
  writeLines(c(one_cell, "<table><tr><td>Response</td></tr></table>"), "two.html")
  figures <- tabfig("two.html", "t.pdf", each = TRUE)
  expect_equal(vapply(figures, pdf_text, ""), c("Dose", "Response"))
  expect_equal(list.files(), c("t-1.pdf", "t-2.pdf", "two.html"))
})

test_that("warnings and errors are R's, with their hints", {
  warning <- expect_warning(tabfig(c(one_cell, '<img src="gone.png">')), "gone.png", class = "tabfig_warning")
  expect_type(warning$code, "character")
  error <- expect_error(tabfig(one_cell, max_widht = 3), "Hint: Did you mean max_width?", fixed = TRUE)
  expect_s3_class(error, "tabfig_error")
  expect_equal(error$code, "unknown-option")
})

test_that("bad calls are refused, and write nothing", {
  local_folder()
  expect_error(tabfig(1:3, "t"), "class integer")
  expect_error(tabfig(NA_character_, "t"), "not missing")
  expect_error(tabfig("gone.html", "t"), "gone.html")
  expect_error(tabfig(`Encoding<-`("<p>caf\xe9", "UTF-8"), "t"), "not valid in its encoding")
  expect_error(tabfig(data.frame(), "t"), "no columns")
  expect_error(tabfig(one_cell, c("a", "b")), "one string")
  expect_error(tabfig(one_cell, ""), "file name")
  expect_error(tabfig(one_cell, "t", "345pt"), "needs a name")
  expect_error(tabfig(one_cell, "t", caption = sum), "caption must be")
  expect_error(tabfig(one_cell, "t", max_width = Inf), "max_width must be")
  expect_equal(list.files(), character())
})
