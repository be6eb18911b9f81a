# From an input and options to figures.

path_options <- c("font", "fonts", "stylesheet", "resource_root", "base_url")

is_unset <- function(value) {
  is.null(value) || (is.atomic(value) && length(value) == 1 && is.na(value))
}

check_options <- function(options) {
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) {
    fail("invalid-option", "every option needs a name", 'Write it as in max_width = "345pt".')
  }
  options <- Filter(Negate(is_unset), options)
  for (name in names(options)) {
    value <- options[[name]]
    if (!is.atomic(value)) fail("invalid-option", sprintf("%s must be text, a number, TRUE or FALSE", name))
    if (is.character(value) && name %in% path_options) options[[name]] <- expand_path(value)
  }
  options
}

as_figure <- function(made, warnings, request) {
  side <- function(name) vapply(made$pages, function(page) as.numeric(page[[name]]), numeric(1))
  figure <- list(
    files = as_native_path(as.character(made$files)),
    pages = data.frame(width = side("width"), height = side("height")),
    scale = as.numeric(made$scale),
    warnings = warnings
  )
  structure(figure, request = request, class = "tabfig_figure")
}

# A list of figures. Warnings in `known` have been given already.
run_request <- function(request, known = list()) {
  # An empty list would be sent as an array.
  reply <- ask(request[lengths(request) > 0])
  warnings <- lapply(reply$warnings, as_warning)
  for (condition in warnings) {
    if (!any(vapply(known, identical, logical(1), condition))) warning(condition)
  }
  if (!is.null(reply$error)) fail(reply$error$code, reply$error$message, reply$error$hint)
  lapply(reply$figures, as_figure, warnings, request)
}

convert <- function(input, file, options) {
  file <- file %||% tempfile("tabfig-")
  check_string(file, "file")
  options <- check_options(options)
  each <- options[["each"]] %||% FALSE
  options[["each"]] <- NULL
  figures <- run_request(list(input = input, output = expand_path(file), options = options, each = each, cwd = getwd()))
  if (!each) return(figures[[1]])
  for (index in seq_along(figures)) attr(figures[[index]], "index") <- index
  figures
}

html_input <- function(html) {
  html <- paste(as_utf8(as.character(html)), collapse = "\n")
  # Generators put a mark in the caption for bookdown, which can't replace it inside a picture.
  if (is_bookdown()) html <- gsub("\\(\\\\?#tab:[^) ]+\\) ?", "", html)
  list(html = html)
}

print.tabfig_figure <- function(x, ...) {
  writeLines(x$files)
  invisible(x)
}
