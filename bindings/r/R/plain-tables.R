# HTML for tables that have no look of their own: data frames and plain kables.

# :where() lets every other rule win.
plain_style <- "<style>
:where(table) { border-collapse: collapse; border-block: 1pt solid; font-size: 10pt; }
:where(th, td) { padding: 2pt 6pt; vertical-align: top; }
:where(thead) { border-bottom: 0.5pt solid; }
:where(caption) { padding-bottom: 4pt; }
</style>"

# `columns` is a list of character vectors. All text is escaped here.
table_html <- function(headings, columns, alignments, caption = NULL) {
  cells <- function(tag, text, alignment) {
    sprintf('<%s style="text-align: %s">%s</%s>', tag, alignment, escape_html(text), tag)
  }
  rows <- do.call(paste0, unname(Map(cells, "td", columns, alignments)))
  c(
    "<table>",
    sprintf("<caption>%s</caption>", escape_html(as.character(caption))),
    "<thead><tr>", cells("th", headings, alignments), "</tr></thead>",
    "<tbody>", sprintf("<tr>%s</tr>", rows), "</tbody></table>"
  )
}

# format() would pad text, and write its letters as <U+00E9> in a C locale.
column_text <- function(column) {
  if (is.character(column) || is.factor(column)) return(as.character(column))
  if (is.list(column) && !inherits(column, "POSIXlt")) {
    return(vapply(column, function(cell) toString(as_utf8(column_text(cell))), character(1), USE.NAMES = FALSE))
  }
  trimws(format(column))
}

# A column that is itself a matrix or a data frame becomes several, named as print() names them.
flat_columns <- function(x) {
  parts <- Map(function(column, name) {
    if (length(dim(column)) < 2) return(structure(list(column), names = name))
    inner <- flat_columns(as.data.frame(column, stringsAsFactors = FALSE))
    suffixes <- if (length(inner) == ncol(column)) colnames(column) %||% seq_along(inner) else names(inner)
    structure(inner, names = if (length(inner) == 1) name else paste(name, suffixes, sep = "."))
  }, as.list(x), names(x))
  do.call(c, unname(parts))
}

data_frame_html <- function(x) {
  if (ncol(x) == 0) fail("empty-input", "the data frame has no columns")
  columns <- flat_columns(x)
  # Row numbers, even those left by subsetting, aren't data.
  if (is.character(attr(x, "row.names"))) columns <- c(list(row.names(x)), columns)
  alignments <- ifelse(vapply(columns, is.numeric, logical(1)), "right", "left")
  table_html(names(columns), lapply(columns, column_text), alignments)
}

# What kable() makes unless it is told otherwise. Its cells are taken as text, as they are for format = "html".
# NULL if the lines aren't one table.
pipe_table_html <- function(lines) {
  rule_at <- grep("^[|][-:|]+[|]$", lines)[1]
  if (is.na(rule_at)) return(NULL)
  rows <- strsplit(substring(lines[seq(rule_at - 1, length(lines))], 2), "|", fixed = TRUE)
  if (any(lengths(rows) != length(rows[[2]]))) return(NULL)
  cells <- trimws(gsub("&#124;", "|", do.call(rbind, rows), fixed = TRUE))
  alignments <- ifelse(endsWith(cells[2, ], ":"), ifelse(startsWith(cells[2, ], ":"), "center", "right"), "left")
  caption <- if (rule_at > 2) sub("^Table: ", "", lines[1])
  table_html(cells[1, ], lapply(seq_len(ncol(cells)), function(at) cells[-(1:2), at]), alignments, caption)
}

kable_html <- function(x) {
  format <- attr(x, "format") %||% "html"
  lines <- as_utf8(as.character(x))
  if (format == "html") return(lines)
  (if (format %in% c("pipe", "markdown")) pipe_table_html(lines)) %||%
    fail("invalid-input", sprintf("can't read this kable, whose format is %s", format), 'Make it with format = "html".')
}
