\name{html_fragment_to_pdf}
\alias{html_fragment_to_pdf}
\alias{url_to_pdf}
\alias{file_to_pdf}
\alias{html_document_to_pdf}
\alias{html_converter}
\title{The functions of html2pdfr}
\description{
Code that was written for \pkg{html2pdfr} runs when the package's name is changed. New code is better served by
\code{\link{tabfig}}.
}
\usage{
html_fragment_to_pdf(htmlFragment, outFile = tempfile("tabfig-"),
  xMarginInches = 1, yMarginInches = 1,
  maxWidthInches = 8.27, maxHeightInches = 11.69,
  formats = c("pdf", "png"), pngDpi = 300, converter = html_converter())

url_to_pdf(htmlUrl, outFile = tempfile("tabfig-"), cssSelector = NA,
  xMarginInches = NA, yMarginInches = NA,
  maxWidthInches = NA, maxHeightInches = NA,
  formats = "pdf", pngDpi = 300, converter = html_converter())

file_to_pdf(inFile, outFile = tempfile("tabfig-"), cssSelector = NA,
  xMarginInches = NA, yMarginInches = NA,
  maxWidthInches = NA, maxHeightInches = NA,
  formats = "pdf", pngDpi = 300, converter = html_converter())

html_document_to_pdf(html, outFile = tempfile("tabfig-"), baseUri = NA,
  cssSelector = NA, xMarginInches = NA, yMarginInches = NA,
  maxWidthInches = NA, maxHeightInches = NA,
  formats = "pdf", pngDpi = 300, converter = html_converter())

html_converter(fontfiles = NULL, update = FALSE)
}
\arguments{
  \item{htmlFragment, html}{HTML text: a table, or a whole page.}
  \item{htmlUrl, inFile}{The URL or the path of a page.}
  \item{outFile}{Where to write. An extension overrides \code{formats}. Missing folders are made.}
  \item{baseUri}{The URL or folder that relative links start from.}
  \item{cssSelector}{Makes a fitted figure of what it matches, instead of whole pages.}
  \item{xMarginInches, yMarginInches, maxWidthInches, maxHeightInches}{The box is the maximum less twice the margin.}
  \item{formats}{Any of \code{"pdf"}, \code{"png"}, \code{"svg"} and \code{"tex"}.}
  \item{pngDpi}{The resolution of a PNG.}
  \item{converter}{From \code{html_converter}.}
  \item{fontfiles}{Font files or folders to use besides the system's. They are remembered for later calls.}
  \item{update}{Whether to forget earlier \code{fontfiles}, and look for the system's fonts afresh.}
}
\details{
\code{html_fragment_to_pdf} makes a figure that is cropped to its content and no larger than the box. So do the others
when they are given a selector. A missing maximum is that of A4; a missing margin is 0, or an inch if its maximum is
missing too.

Without a selector they make whole pages, sized by the document's \code{@page} rule, or else A4. If both maxima are
given, each page is the box, with 1/16 in of white inside its edge.
}
\value{
The absolute paths that were written. Several pages give one PDF, and \file{STEM_1.png}, \file{STEM_2.png}, and so on.

\code{html_converter} returns a value for the argument \code{converter}.
}
\examples{
if (nzchar(Sys.getenv("TABFIG_BIN")) || nzchar(Sys.which("tabfig"))) {
  html_fragment_to_pdf("<table><tr><th>Dose</th><td>10 mg</td></tr></table>", maxWidthInches = 5)
}
}
