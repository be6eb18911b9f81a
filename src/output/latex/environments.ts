// Where a snippet puts each part of a figure, and how much room there is.

export const LATEX_ENVS = [
  'table',
  'table*',
  'figure',
  'figure*',
  'sidewaystable',
  'sidewaystable*',
  'sidewaysfigure',
  'sidewaysfigure*',
  'frame',
  'inline',
] as const;

export type LatexEnv = (typeof LATEX_ENVS)[number];

export interface Environment {
  readonly kind: 'float' | 'frame' | 'inline';
  readonly counter: 'table' | 'figure';
  readonly needs: string;
  /** Lines before the first part. */
  readonly setup: readonly string[];
  readonly begin: string;
  readonly end: string;
  /** The height for a part and its caption, for `\dimexpr`. */
  readonly height: string;
}

const GRAPHICX = '\\usepackage{graphicx}';
/** A float is often put on a beamer slide, whose title is not known here. */
const PAGE_HEIGHT = String.raw`\ifdefined\frametitle.7\fi\textheight`;

function float(name: string): Environment {
  const counter = name.includes('figure') ? 'figure' : 'table';
  const isWide = name.endsWith('*');
  const common = { kind: 'float', counter, end: `\\end{${name}}` } as const;
  if (!name.startsWith('sideways')) {
    // Without the !, LaTeX holds a tall float, and all after it, until the document ends.
    const begin = `\\begin{${name}}[${isWide ? '!tp' : '!htbp'}]`;
    return { ...common, needs: GRAPHICX, setup: [], begin, height: PAGE_HEIGHT };
  }
  return {
    ...common,
    needs: '\\usepackage{graphicx,rotating}',
    // Inside the environment these lengths are already those of the turned page.
    setup: [`\\xdef\\tabfigheight{\\the${isWide ? '\\textwidth' : '\\columnwidth'}}%`],
    begin: `\\begin{${name}}`,
    height: '\\tabfigheight',
  };
}

export function environmentOf(name: LatexEnv, landscape: boolean): Environment {
  const common = { counter: 'table', setup: [] } as const;
  if (name === 'frame') {
    const [begin, end] = ['\\begin{frame}', '\\end{frame}'];
    return { ...common, kind: name, needs: '\\documentclass{beamer}', begin, end, height: '\\textheight' };
  }
  if (name === 'inline') {
    const [begin, end] = ['\\begin{center}\\begin{minipage}{\\linewidth}', '\\end{minipage}\\end{center}'];
    return { ...common, kind: name, needs: GRAPHICX, begin, end, height: PAGE_HEIGHT };
  }
  return float(landscape && !name.startsWith('sideways') ? `sideways${name}` : name);
}
