import { readFileSync } from 'node:fs';

export const DPI = 192;
/** In pixels. */
export const TILE = { width: 240, height: 160 };
export const COLUMNS = 6;

const FRAME = 'position: relative; width: 120px; height: 80px; overflow: hidden; background: white; font: 16px Arial';

interface Specimen {
  readonly name: string;
  readonly html: string;
  /** How many pixels may be wrong. */
  readonly allowance: number;
}

const USUAL_ALLOWANCE = 40;
/** `<!-- name -->`, or `<!-- name | allowance: reason -->`, and all up to the next. */
const SPECIMEN = /<!-- (.*?)(?: \| (\d+): .*)? -->\n([\s\S]*?)(?=<!--|$)/g;

export function readSheet(path: string): Specimen[] {
  return Array.from(readFileSync(path, 'utf8').matchAll(SPECIMEN), ([, name, allowance, html]) => ({
    name,
    html: `<!DOCTYPE html><meta charset="utf-8"><body style="margin: 0"><main style="${FRAME}">${html}</main>`,
    allowance: Number(allowance ?? USUAL_ALLOWANCE),
  }));
}

export function tileAt(index: number): { left: number; top: number } {
  return { left: (index % COLUMNS) * TILE.width, top: Math.floor(index / COLUMNS) * TILE.height };
}
