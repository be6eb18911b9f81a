full_width <- '<table width="100%" border="1"><tr><td>Dose</td></tr></table>'
page <- paste('<style>@page { size: 5in 4in }</style><p>Introduction</p><div id="t">', full_width, "</div>")

test_that("a fragment fits the maximum less twice the margin", {
  files <- html_fragment_to_pdf(full_width)
  expect_equal(tools::file_ext(files), c("pdf", "png"))
  expect_equal(pdf_inches(files[1])[1], 6.27, tolerance = 1e-3)
  narrow <- html_fragment_to_pdf(full_width, xMarginInches = 0.5, maxWidthInches = 4, formats = "pdf")
  expect_equal(pdf_inches(narrow)[1], 3, tolerance = 1e-3)
  expect_error(html_fragment_to_pdf(full_width, maxWidthInches = 2), "twice the margin")
})

test_that("an extension overrides formats, folders are made, and absolute paths are returned", {
  local_folder()
  file <- html_fragment_to_pdf(full_width, "a/b/t.png", maxWidthInches = 5, formats = "pdf", pngDpi = 100)
  expect_equal(file, normalizePath("a/b/t.png", "/"))
  width <- readBin(readBin(file, "raw", 20)[17:20], "integer", endian = "big")
  expect_equal(width, 300)
})

test_that("a long fragment gives one PDF and numbered pictures", {
  local_folder()
  files <- html_fragment_to_pdf(strrep("<p>Line</p>", 4), "t", maxHeightInches = 3, pngDpi = 30)
  expect_equal(basename(files), c("t.pdf", "t_1.png", "t_2.png"))
})

test_that("a document is sized by @page, unless both maxima are given", {
  expect_equal(pdf_inches(html_document_to_pdf(page)), c(5, 4))
  expect_equal(pdf_inches(html_document_to_pdf(page, maxWidthInches = 3)), c(5, 4))
  expect_equal(pdf_inches(html_document_to_pdf(page, maxWidthInches = 3, maxHeightInches = 6)), c(3, 6))
  inset <- html_document_to_pdf(page, xMarginInches = 1, maxWidthInches = 8, maxHeightInches = 7)
  expect_equal(pdf_inches(inset), c(6, 7))
})

test_that("a selector gives a fitted figure", {
  local_folder()
  writeLines(page, "my page.html")
  expect_equal(pdf_text(file_to_pdf("my page.html")), "Introduction Dose")
  figure <- url_to_pdf(file_url("my page.html"), cssSelector = "#t", maxWidthInches = 3)
  expect_equal(pdf_text(figure), "Dose")
  expect_equal(pdf_inches(figure)[1], 3, tolerance = 1e-3)
})

test_that("links start from baseUri", {
  folder <- withr::local_tempdir()
  writeLines("@page { size: 2in 3in }", file.path(folder, "look.css"))
  file <- html_document_to_pdf('<link rel="stylesheet" href="look.css">Dose', baseUri = paste0(file_url(folder), "/"))
  expect_equal(pdf_inches(file), c(2, 3))
})

test_that("a converter's fonts are used, and remembered until an update", {
  withr::defer(html_converter(update = TRUE))
  bitmap <- withr::local_tempfile(fileext = ".pcf", lines = "")
  expect_warning(html_converter(c(bitmap, "gone.ttf")), basename(bitmap))
  expect_error(html_fragment_to_pdf(one_cell), "gone.ttf")
  expect_length(html_fragment_to_pdf(one_cell, converter = html_converter(update = TRUE)), 2)
})
