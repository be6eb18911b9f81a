# The generic. Each method finds its table's HTML, with the style sheets that it depends on.

tabfig <- function(x, file = NULL, ...) {
  UseMethod("tabfig")
}

tabfig.default <- function(x, file = NULL, ...) {
  fail(
    "invalid-input",
    sprintf("can't make a table of an object of class %s", class(x)[1]),
    "Pass a data frame, HTML, or a table made with gt, gtsummary, huxtable, flextable or kable."
  )
}

tabfig.character <- function(x, file = NULL, ...) {
  check_text(x, "x")
  is_name <- length(x) == 1 && !grepl("<|^\\s*$", x, useBytes = TRUE)
  is_url <- is_name && grepl("^https?://", x, ignore.case = TRUE, useBytes = TRUE)
  input <- if (is_url) list(url = x) else if (is_name) list(file = expand_path(x)) else html_input(x)
  convert(input, file, list(...))
}

tabfig.data.frame <- function(x, file = NULL, ...) {
  convert(html_input(c(plain_style, data_frame_html(x))), file, list(...))
}

tabfig.matrix <- function(x, file = NULL, ...) {
  tabfig(as.data.frame(unclass(x), stringsAsFactors = FALSE), file, ...)
}

tabfig.shiny.tag <- function(x, file = NULL, ...) {
  require_package("htmltools")
  rendered <- htmltools::renderTags(x)
  parts <- c(dependency_html(rendered$dependencies), rendered$head, rendered$html)
  convert(html_input(parts), file, list(...))
}

tabfig.shiny.tag.list <- tabfig.shiny.tag

tabfig.html <- tabfig.shiny.tag

tabfig.gt_tbl <- function(x, file = NULL, ...) {
  require_package("gt")
  # Inlining the styles is slow, and needs further packages.
  convert(html_input(gt::as_raw_html(x, inline_css = FALSE)), file, list(...))
}

tabfig.gtsummary <- function(x, file = NULL, ...) {
  require_package("gtsummary")
  tabfig(gtsummary::as_gt(x), file, ...)
}

tabfig.huxtable <- function(x, file = NULL, ...) {
  require_package("huxtable")
  # Some versions give their style sheet only when printing, which would spoil this table's text in a C locale.
  printed <- paste(utils::capture.output(huxtable::print_html(huxtable::huxtable(a = 1))), collapse = "\n")
  style <- regmatches(printed, regexpr("<style.*</style>", printed))
  convert(html_input(c(style, huxtable::to_html(x))), file, list(...))
}

tabfig.flextable <- function(x, file = NULL, ...) {
  require_package("flextable")
  # Older versions hide the table in a template, for a script to show.
  has_shadow <- utils::packageVersion("flextable") < "0.9.0"
  tags <- without_chunk_caption(
    if (has_shadow) flextable::htmltools_value(x, ft.shadow = FALSE) else flextable::htmltools_value(x)
  )
  tabfig(tags, file, ...)
}

tabfig.knitr_kable <- function(x, file = NULL, ...) {
  convert(html_input(c(plain_style, kable_html(x))), file, list(...))
}

tabfig.kableExtra <- function(x, file = NULL, ...) {
  require_package("kableExtra")
  # What kableExtra's own preview links, with the Bootstrap theme that needs no fonts from the network.
  sheets <- list(rmarkdown::html_dependency_bootstrap("default"), kableExtra::html_dependency_lightable())
  convert(html_input(c(dependency_html(sheets), kable_html(x))), file, list(...))
}

dependency_html <- function(dependencies) {
  unlist(lapply(dependencies, function(dependency) {
    folder <- dependency$src$file
    if (!is.null(folder) && !is.null(dependency$package)) folder <- system.file(folder, package = dependency$package)
    sheets <- as.character(unlist(dependency$stylesheet))
    urls <- if (is.null(folder)) {
      file.path(dependency$src$href, sheets)
    } else {
      vapply(file.path(folder, sheets), file_url, character(1))
    }
    c(sprintf('<link rel="stylesheet" href="%s">', urls), dependency$head)
  }))
}
