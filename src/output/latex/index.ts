import { TabfigError } from '../../base/diagnostics.js';
import type { Size } from '../../base/geometry.js';
import type { StyledElement } from '../../style/styled-tree.js';
import { escapeText } from './escape.js';

export { isLabel } from './escape.js';

/** The options that shape a snippet, under their names in the library. */
export interface SnippetOptions {
  /** Plain text. */
  readonly caption?: string | undefined;
  readonly label?: string | undefined;
  readonly landscape?: boolean | undefined;
}

/** Sizes are in CSS px. */
export interface SnippetRequest {
  readonly pages: readonly Size[];
  /** What the pages were fitted to, already swapped for landscape. */
  readonly box: Size;
  /** The name of the PDF, which lies beside the snippet. */
  readonly pdfName: string;
  readonly options: SnippetOptions;
  /** What was taken out of the figure to be its caption. */
  readonly liftedCaption: readonly StyledElement[] | undefined;
}

const MARKER = '% tabfig snippet, format';
const FORMAT_VERSION = 1;

/** Whether a file that starts with this text is a snippet of any version, and so may be replaced. */
export function isSnippet(text: string): boolean {
  return text.replace(/^\uFEFF/, '').startsWith(`${MARKER} `);
}

function checkPdfName(pdfName: string): void {
  const [found] = /[\\{}%#"\p{Cc}]|\^\^| {2}/u.exec(pdfName) ?? [];
  if (found === undefined) return;
  throw new TabfigError(
    'bad-file-name',
    `TeX can't read a file with ${JSON.stringify(found)} in its name: ${pdfName}`,
    {
      hint: 'Choose another name with -o, or leave tex out of --format.',
    },
  );
}

function captionLines({ caption, label }: SnippetOptions): string[] {
  if (caption === undefined && label === undefined) return [];
  // Without a caption, a label would take the number of the section.
  const numbered = caption === undefined ? '\\refstepcounter{table}' : `\\caption{${escapeText(caption)}}`;
  return [numbered + (label === undefined ? '' : `\\label{${label}}`)];
}

/** A float for each page, the first with the caption. */
export function writeSnippet({ pages, pdfName, options }: SnippetRequest): string {
  checkPdfName(pdfName);
  const environment = options.landscape ? 'sidewaystable' : 'table';
  const floats = pages.flatMap((_, index) => [
    `\\begin{${environment}}${options.landscape ? '' : '[htbp]'}`,
    '  \\centering',
    ...(index === 0 ? captionLines(options) : []).map((line) => `  ${line}`),
    `  \\includegraphics[page=${index + 1}]{\\tabfigfolder ${pdfName}}`,
    `\\end{${environment}}`,
  ]);
  return [
    `${MARKER} ${FORMAT_VERSION}. Delete this line to keep tabfig from overwriting the file.`,
    `% Needs \\usepackage{graphicx${options.landscape ? ',rotating' : ''}}.`,
    '\\edef\\tabfigfolder{\\ifx\\CurrentFilePath\\empty\\else\\CurrentFilePath/\\fi}%',
    ...floats,
    '',
  ].join('\n');
}
