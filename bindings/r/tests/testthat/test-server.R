own_server <- function() {
  servers[[own_id()]]
}

test_that("one process serves every call, and another takes over if it dies", {
  tabfig(one_cell)
  first <- own_server()$get_pid()
  expect_error(tabfig(one_cell, dpi = "high"), "dpi")
  tabfig(one_cell)
  expect_equal(own_server()$get_pid(), first)
  tools::pskill(first, tools::SIGKILL)
  expect_equal(pdf_text(tabfig(one_cell)), "Dose")
  expect_false(own_server()$get_pid() == first)
})

test_that("starting it leaves the random numbers alone", {
  tabfig_stop()
  withr::local_seed(1)
  before <- .Random.seed
  tabfig(one_cell)
  expect_identical(.Random.seed, before)
})

test_that("a missing command says how to install it", {
  tabfig_stop()
  withr::local_envvar(TABFIG_BIN = tempfile())
  expect_error(tabfig(one_cell), "TABFIG_BIN.*npm install", class = "tabfig_error")
})

test_that("a command that stops says why", {
  tabfig_stop()
  withr::local_envvar(TABFIG_BIN = withr::local_tempfile(fileext = ".js", lines = "console.error('no memory left')"))
  expect_error(tabfig(strrep(one_cell, 20000)), "without an answer: no memory left", class = "tabfig_error")
})

test_that("forks have processes of their own", {
  skip_on_os("windows")
  printed <- run_r(c(
    "cell <- function(n) tabfig::tabfig(strrep('<p>x', n), format = 'pdf')$pages$height",
    "first <- cell(1)",
    "heights <- unlist(parallel::mclapply(1:4, cell, mc.cores = 2))",
    "cat(all(diff(heights) > 0), heights[1] == first, cell(1) == first)"
  ))
  expect_equal(printed, "TRUE TRUE TRUE")
})

for (locale in c("C", "C.UTF-8")) {
  test_that(paste("text and paths survive in the locale", locale), {
    local_folder()
    printed <- run_r(LC_ALL = locale, c(
      'dir.create("d\u00e9j\u00e0"); setwd("d\u00e9j\u00e0")',
      sprintf('typed <- "%s"', foreign),
      'frame <- data.frame(a = c(typed, "\\u03b1", iconv("\\u00e9", "UTF-8", "latin1")))',
      'figure <- tabfig::tabfig(frame, "\\u8868/\\u00e9", caption = typed)',
      'problem <- tryCatch(tabfig::tabfig("\u00fc.html"), error = conditionMessage)',
      'cat(file.exists(figure$files), grepl("\\u00fc.html", problem))',
      'invisible(file.copy(figure$files[-2], c("../t.pdf", "../t.tex")))'
    ))
    expect_equal(printed, "TRUE TRUE TRUE TRUE")
    expect_equal(pdf_text("t.pdf"), paste("a", foreign, "\u03b1 \u00e9"))
    expect_match(readLines("t.tex", encoding = "UTF-8"), "Gr\u00f6\u00dfe", all = FALSE)
  })
}
