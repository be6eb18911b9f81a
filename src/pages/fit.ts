// Makes the content narrow enough for the page: by wrapping, then by scaling or splitting.
import { TabfigError } from '../base/diagnostics.js';
import type { Size } from '../base/geometry.js';
import { type Box, replaceTables, type TableBox } from '../boxes/index.js';
import { childFragments, type Fragment, largest } from '../layout/index.js';
import { TableSplitter } from './columns/split.js';
import type { FitSettings } from './settings.js';
import { layOutSheet, type Sheet, type SheetTools } from './sheet.js';

export interface Fitted {
  readonly sheet: Sheet;
  readonly scale: number;
  readonly splitTables: ReadonlySet<Box>;
}

export interface FitRequest {
  readonly root: Box;
  /** The page less its padding or margins. */
  readonly room: Size;
  /** The scale that is asked for, if everything fits. */
  readonly scale: number;
  readonly bodyTextSize: number;
  /** Whole pages, whose left margin is part of the content. */
  readonly isDocument: boolean;
}

/** Ink that sticks out by less than this, in px, goes into the padding instead of changing the scale. */
const OVERHANG = 1;
const BISECTIONS = 6;
const NO_TABLES: ReadonlySet<Box> = new Set();

export function slackOf({ padding }: FitSettings): number {
  return Math.min(OVERHANG, 2 * padding);
}

export function fit(request: FitRequest, settings: FitSettings, tools: SheetTools): Fitted {
  const { room, isDocument } = request;
  const at = (root: Box, scale: number, splitTables = NO_TABLES): Fitted => {
    const sheet = layOutSheet(root, room.width / scale, isDocument, tools);
    const { x, width } = sheet.extent;
    const needed = isDocument ? width + Math.max(0, x) : width;
    const fits = needed * scale <= room.width + slackOf(settings);
    return { sheet, scale: fits ? scale : room.width / needed, splitTables };
  };
  const whole = at(request.root, request.scale);
  const isTooWide = whole.scale < request.scale;
  if (isTooWide && settings.overflow === 'error') throw tooWide(whole, request);
  if (settings.singlePage) return onOnePage(whole, (scale) => at(request.root, scale), room.height);
  const isReadable = whole.scale * request.bodyTextSize >= settings.minFontSize;
  if (!isTooWide || settings.overflow === 'scale' || (settings.overflow === 'auto' && isReadable)) return whole;

  // Margins and frames around a table take their part of every page.
  const widths = tableWidthsIn(whole.sheet.fragment);
  const inset = Math.max(
    0,
    Math.min(whole.sheet.fragment.width - largest([...widths.values()], (width) => width), room.width / 4),
  );
  const splitters = new Map<TableBox, TableSplitter>();
  for (const [table, width] of widths) {
    if ((width + inset) * request.scale <= room.width || table.columns.length < 2) continue;
    splitters.set(table, new TableSplitter(table, settings.repeatColumns, tools.layout));
  }
  if (splitters.size === 0) return whole;
  const scale = Math.min(
    request.scale,
    room.width / largest([...splitters.values()], ({ leastWidth }) => leastWidth + inset),
  );
  const splitTables = new Set<Box>();
  const root = replaceTables(request.root, (table) => {
    const parts = splitters.get(table)?.split(room.width / scale - inset);
    if (parts) splitTables.add(parts);
    return parts ?? table;
  });
  const split = at(root, scale, splitTables);
  return split.scale > whole.scale ? split : whole;
}

function tableWidthsIn(fragment: Fragment, widths = new Map<TableBox, number>()): Map<TableBox, number> {
  if (fragment.kind === 'table') widths.set(fragment.box, fragment.width);
  else for (const child of childFragments(fragment)) tableWidthsIn(child, widths);
  return widths;
}

/** The smaller the scale, the wider the viewport and the less the text wraps; so the best scale is searched for. */
function onOnePage(whole: Fitted, at: (scale: number) => Fitted, height: number): Fitted {
  const squeezed = (fitted: Fitted): Fitted => ({
    ...fitted,
    scale: Math.min(fitted.scale, height / fitted.sheet.extent.height),
  });
  let best = squeezed(whole);
  let [low, high] = [best.scale, whole.scale];
  for (let round = 0; round < BISECTIONS && high > low * 1.005; round++) {
    const scale = Math.sqrt(low * high);
    const tried = squeezed(at(scale));
    if (tried.scale > best.scale) best = tried;
    // Nothing wraps any more, so no viewport does better.
    if (tried.sheet.extent.width === whole.sheet.extent.width) break;
    [low, high] = tried.scale < scale ? [Math.max(low, tried.scale), scale] : [scale, high];
  }
  return best;
}

function tooWide({ scale }: Fitted, { room, scale: asked }: FitRequest): TabfigError {
  const inches = (px: number): string => `${(px / 96).toFixed(2)}in`;
  const message = `the content is ${inches((room.width * asked) / scale)} wide, and the page has room for ${inches(room.width)}`;
  return new TabfigError('too-wide', message, {
    hint: 'Raise --max-width, or use --landscape, --overflow scale or --overflow split.',
  });
}
