test_that("a data frame's cells are text, of whatever type", {
  frame <- data.frame(`a<b` = c("<i>&amp;", NA), n = c(1.5, 10), day = as.Date("2020-01-02"), check.names = FALSE)
  frame$kind <- factor(c("x", "y"))
  frame$set <- list(1:2, "z")
  frame$m <- cbind(lo = 1:2, hi = 3:4)
  expect_equal(
    pdf_text(tabfig(frame, format = "pdf")),
    "a<b n day kind set m.lo m.hi <i>&amp; 1.5 2020-01-02 x 1, 2 1 3 NA 10.0 2020-01-02 y z 2 4"
  )
})

test_that("row names are shown, and row numbers aren't", {
  expect_equal(pdf_text(tabfig(mtcars[1, 1:2])), "mpg cyl Mazda RX4 21 6")
  expect_equal(pdf_text(tabfig(cars[7, ])), "speed dist 10 18")
  expect_equal(pdf_text(tabfig(cars[0, ])), "speed dist")
  expect_equal(pdf_text(tabfig(matrix(1:2, 1, dimnames = list("r", c("a", "b"))))), "a b r 1 2")
})

test_that("a long data frame is whole", {
  withr::local_options(max.print = 10)
  names <- sprintf("row%04d", 1:2000)
  figure <- tabfig(data.frame(name = names, note = strrep("x", 60)), format = "pdf")
  text <- pdf_text(figure)
  expect_gt(nrow(figure$pages), 10)
  expect_equal(regmatches(text, gregexpr("row[0-9]+", text))[[1]], names)
})

test_that("a kable may be HTML or a pipe table", {
  frame <- data.frame(term = c("a|b", "<x> *y*"), p = c(0.5, 12), note = "")
  for (format in c("html", "pipe")) {
    figure <- expect_silent(tabfig(knitr::kable(frame, format, caption = "Terms")))
    expect_equal(pdf_text(figure), "Terms term p note a|b 0.5 <x> *y* 12.0")
  }
  expect_error(tabfig(knitr::kable(frame, "latex")), 'format = "html"')
})

test_that("a flextable keeps its text and its colours", {
  table <- flextable::bg(flextable::flextable(head(cars, 2)), bg = "#123456", part = "header")
  table <- flextable::add_footer_lines(table, "A note")
  expect_equal(pdf_text(expect_silent(tabfig(table))), "speed dist 4 2 4 10 A note")
  expect_match(svg_text(table), "#123456")
})

test_that("tags bring their head and their dependencies", {
  local_folder()
  dir.create("a b#c")
  writeLines("td { background: #123456 }", "a b#c/look.css")
  dependency <- htmltools::htmlDependency("look", "1", normalizePath("a b#c"), stylesheet = "look.css")
  tags <- htmltools::tags
  table <- tags$table(tags$tr(tags$td("low < high")), dependency, tags$head(tags$style("td { color: #654321 }")))
  expect_match(svg_text(table), "#123456.*#654321")
  expect_equal(pdf_text(tabfig(htmltools::tagList(table, "after"))), "low < high after")
  expect_equal(pdf_text(tabfig(htmltools::HTML("no tag"))), "no tag")
})

# The rest run against stand-ins that have the documented signatures, so that they need none of these packages.

test_that("gt is asked for HTML with its style sheet, and gtsummary for a gt table", {
  local_stand_in("gt", list(as_raw_html = function(data, inline_css = TRUE) {
    sprintf("<table><tr><td>%s inline=%s</td></tr></table>", data$text, inline_css)
  }))
  local_stand_in("gtsummary", list(as_gt = function(x, ...) structure(list(text = x$title), class = "gt_tbl")))
  summary <- structure(list(title = "Ages"), class = c("tbl_summary", "gtsummary"))
  expect_equal(pdf_text(tabfig(summary)), "Ages inline=FALSE")
})

test_that("a huxtable isn't taken for a data frame, and has the style sheet that printing adds", {
  local_stand_in("huxtable", list(
    huxtable = function(...) data.frame(...),
    to_html = function(ht, ...) sprintf('<table><tr><td class="huxtable-cell">%s</td></tr></table>', ht[[1]]),
    print_html = function(ht, ...) cat("<style>\n.huxtable-cell { color: #123456 }\n</style>", huxtable::to_html(ht))
  ))
  table <- structure(data.frame(heading = "Dose"), class = c("huxtable", "data.frame"))
  expect_equal(pdf_text(tabfig(table)), "Dose")
  expect_match(svg_text(table), "#123456")
})

test_that("a kableExtra table has Bootstrap and lightable", {
  local_folder()
  writeLines(".lightable-paper { color: #123456 }", "lightable.css")
  local_stand_in("kableExtra", list(html_dependency_lightable = function() {
    htmltools::htmlDependency("lightable", "0.0.1", getwd(), stylesheet = "lightable.css")
  }))
  table <- knitr::kable(head(cars), "html", table.attr = 'class="table table-striped lightable-paper"')
  class(table) <- c("kableExtra", "knitr_kable")
  expect_match(expect_silent(svg_text(table)), "#f9f9f9.*#123456")
})
