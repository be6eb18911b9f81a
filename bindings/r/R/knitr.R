# A figure as a chunk's value. It is made again among the document's own figures, since only now are its format,
# label and caption known.

is_bookdown <- function() {
  isNamespaceLoaded("knitr") && isTRUE(knitr::opts_knit$get("bookdown.internal.label"))
}

# knitr resets the current options for each chunk, and later versions lock them.
set_chunk_options <- function(options) {
  current <- knitr::opts_current
  if (is.function(current$lock)) {
    current$lock(FALSE)
    on.exit(current$lock(TRUE))
  }
  current$set(options)
}

# flextable would draw the chunk's caption inside the table, and the document would have it twice.
without_chunk_caption <- function(code) {
  caption <- if (isNamespaceLoaded("knitr")) knitr::opts_current$get("tab.cap")
  if (!is.null(caption)) {
    set_chunk_options(list(tab.cap = NULL))
    on.exit(set_chunk_options(list(tab.cap = caption)))
  }
  code
}

describe_chunk <- function() {
  label <- as_utf8(knitr::opts_current$get("label") %||% "unnamed-chunk-0")
  number <- (knitr::opts_current$get("tabfig.count") %||% 0L) + 1L
  set_chunk_options(list(tabfig.count = number))
  name <- gsub("[][\\\\{}%#~^$&\"<>:*?|() ]", "-", paste0(label, if (number > 1) paste0("-", number)), perl = TRUE)
  list(
    label = if (!startsWith(label, "unnamed-chunk-")) paste0("tab:", name),
    caption = if (number == 1) knitr::opts_current$get("tab.cap"),
    stem = paste0(as_utf8(knitr::opts_current$get("fig.path") %||% "figure/"), name, "-table"),
    is_quarto_table = !is.null(knitr::opts_knit$get("quarto.version")) && startsWith(label, "tbl-")
  )
}

# The figure's `files` are as the document must name them.
remake <- function(figure, stem, options) {
  request <- attr(figure, "request")
  request$options <- utils::modifyList(as.list(request$options), options)
  # A chunk may run in another folder than the one that the document's paths start from.
  folder <- knitr::opts_knit$get("base.dir") %||% knitr::opts_knit$get("output.dir") %||% getwd()
  is_absolute <- grepl("^([A-Za-z]:)?[/\\\\]", stem)
  request$output <- if (is_absolute) stem else paste0(as_utf8(normalizePath(folder, "/", FALSE)), "/", stem)
  remade <- run_request(request, known = figure$warnings)[[attr(figure, "index") %||% 1]]
  remade$files <- paste0(sub("[^/]*$", "", stem), as_utf8(basename(remade$files)))
  remade
}

# What the call said, and else what the chunk says.
heading_of <- function(figure, chunk) {
  given <- attr(figure, "request")$options
  list(
    caption = given[["caption"]] %||% if (is.null(given[["caption_tex"]])) chunk$caption,
    caption_tex = given[["caption_tex"]],
    label = given[["label"]] %||% chunk$label
  )
}

# Quarto puts such a chunk's output in a float of its own, with its own caption and label.
inside_quarto_table <- function(figure) {
  given <- attr(figure, "request")$options
  if (any(c("caption", "caption_tex", "label") %in% names(given))) {
    message <- "the caption and the label are left out, since Quarto writes those of a tbl- chunk"
    warning(as_warning(list(code = "caption-left-out", message = message, hint = "Use the chunk option tbl-cap.")))
  }
  if (knitr::is_latex_output() && nrow(figure$pages) > 1) {
    fail(
      "too-many-pages", sprintf("a tbl- chunk takes one page, and this table has %d", nrow(figure$pages)),
      "Rename the chunk and pass `caption` and `label` to tabfig(), or pass single_page = TRUE."
    )
  }
  list(caption = NULL, caption_tex = NULL, label = NULL, latex_env = "inline", lift_caption = FALSE)
}

latex_table <- function(figure, stem, heading) {
  given <- attr(figure, "request")$options
  has_caption <- !is.null(heading[["caption"]] %||% heading$caption_tex)
  lift_caption <- heading$lift_caption %||% given[["lift_caption"]] %||% !has_caption
  options <- c(heading[names(heading) != "lift_caption"], list(format = "tex", lift_caption = lift_caption))
  remade <- remake(figure, stem, options)
  input <- sprintf("\\input{%s}", remade$files[endsWith(remade$files, ".tex")])
  is_sideways <- isTRUE(given[["landscape"]]) || startsWith(given[["latex_env"]] %||% "", "sideways")
  packages <- lapply(c("graphicx", if (is_sideways) "rotating"), function(name) {
    structure(list(name = name, options = NULL, extra_lines = NULL), class = "latex_dependency")
  })
  knitr::asis_output(if (is.null(knitr::pandoc_to())) input else raw_block("latex", input), meta = packages)
}

raw_block <- function(format, text) {
  sprintf("\n\n```{=%s}\n%s\n```\n\n", format, text)
}

caption_block <- function(heading) {
  caption <- as_utf8(as.character(heading[["caption"]] %||% heading$caption_tex))
  caption <- gsub("\\s+", " ", caption)
  is_bookdown_label <- isTRUE(grepl("^tab:[-/[:alnum:]]+$", heading$label))
  if (is_bookdown() && knitr::is_html_output() && is_bookdown_label) {
    # bookdown numbers only what it finds in a <caption>.
    mark <- paste(c(sprintf("(#%s)", heading$label), escape_html(caption)), collapse = " ")
    return(raw_block("html", sprintf('<table style="width: 100%%">\n<caption>%s</caption>\n</table>', mark)))
  }
  if (is.null(knitr::pandoc_to())) return(sprintf("<p>%s</p>", escape_html(caption)))
  gsub("([!-/:-@[-`{-~])", "\\\\\\1", caption, perl = TRUE)
}

picture_table <- function(figure, stem, heading) {
  remade <- remake(figure, stem, list(format = "png", lift_caption = FALSE))
  paths <- paste0(knitr::opts_knit$get("base.url"), remade$files)
  pictures <- if (is.null(knitr::pandoc_to())) {
    sprintf('<p><img src="%s" alt="Table" width="%.0f"></p>', escape_html(paths), remade$pages$width * 96 / 72)
  } else {
    sprintf("![](<%s>){width=%.3fin}", paths, remade$pages$width / 72)
  }
  knitr::asis_output(paste(c("", caption_block(heading), pictures, ""), collapse = "\n\n"))
}

knit_print.tabfig_figure <- function(x, ...) { # nolint: object_name_linter.
  chunk <- describe_chunk()
  heading <- if (chunk$is_quarto_table) inside_quarto_table(x) else heading_of(x, chunk)
  if (knitr::is_latex_output()) latex_table(x, chunk$stem, heading) else picture_table(x, chunk$stem, heading)
}
