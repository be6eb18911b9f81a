# These tests need the tabfig command, and poppler's pdftotext and pdfinfo.

one_cell <- "<table><tr><td>Dose</td></tr></table>"
foreign <- "Gr\u00f6\u00dfe \u2265 \u03b2"

local_folder <- function(envir = parent.frame()) {
  withr::local_dir(withr::local_tempdir(.local_envir = envir), .local_envir = envir)
}

pdf_text <- function(files) {
  if (is.list(files)) files <- files$files
  text <- processx::run("pdftotext", c("-layout", grep("[.]pdf$", files, value = TRUE), "-"), encoding = "UTF-8")$stdout
  trimws(gsub("\\s+", " ", text))
}

pdf_inches <- function(file) {
  line <- grep("^Page size", system2("pdfinfo", shQuote(file), stdout = TRUE), value = TRUE)
  as.numeric(regmatches(line, gregexpr("[0-9.]+", line))[[1]][1:2]) / 72
}

svg_text <- function(x, ...) {
  paste(readLines(tabfig(x, format = "svg", ...)$files, warn = FALSE), collapse = "")
}

# Runs lines of R in a process of their own, and returns what they print.
run_r <- function(lines, ...) {
  script <- withr::local_tempfile(fileext = ".R")
  writeLines(enc2utf8(lines), script, useBytes = TRUE)
  env <- c("current", R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep), R_TESTS = "", ...)
  processx::run(file.path(R.home("bin"), "Rscript"), script, env = env, encoding = "UTF-8")$stdout
}

# Installs a package that has only the given functions, for the rest of the test.
local_stand_in <- function(name, functions, envir = parent.frame()) {
  folder <- file.path(withr::local_tempdir(.local_envir = envir), name)
  dir.create(file.path(folder, "R"), recursive = TRUE)
  write.dcf(list(Package = name, Version = "0.0.1"), file.path(folder, "DESCRIPTION"))
  writeLines('exportPattern(".")', file.path(folder, "NAMESPACE"))
  dump(names(functions), file.path(folder, "R", "all.R"), envir = list2env(functions))
  withr::local_temp_libpaths(.local_envir = envir)
  arguments <- c("CMD", "INSTALL", "--no-test-load", "--no-byte-compile", "-l", .libPaths()[1], folder)
  processx::run(file.path(R.home("bin"), "R"), arguments, env = c("current", R_TESTS = ""))
  withr::defer(unloadNamespace(name), envir)
}
