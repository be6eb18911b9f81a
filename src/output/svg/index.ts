import { crc32 } from 'node:zlib';
import { formatNumber, formatNumbers } from '../../display/format.js';
import { findLinks } from '../../display/links.js';
import type { LinkItem, Page } from '../../display/list.js';
import { ID_PREFIX } from './definitions.js';
import { svgDocument } from './document.js';
import { escapeXml, rectAttributes } from './markup.js';

const PT_PER_PX = 0.75;

/** A self-contained picture. Glyphs are outlines, with transparent text over them to select and search. */
export function writeSvg(page: Page): string {
  const items = page.paint();
  const [width, height] = [page.width, page.height].map((side) => formatNumber(side * PT_PER_PX));
  const svg = svgDocument(items, {
    rootAttributes: `width="${width}pt" height="${height}pt" viewBox="0 0 ${formatNumbers([page.width, page.height])}"`,
    selectableText: true,
    overlay: findLinks(items, { x: 0, y: 0, width: page.width, height: page.height }).map(linkMarkup).join(''),
  });
  // Figures that are pasted into one web page must not share ids.
  return svg.replaceAll(ID_PREFIX, `t${crc32(svg).toString(36)}-`);
}

function linkMarkup({ rect, url }: LinkItem): string {
  return `<a xlink:href="${escapeXml(url)}"><rect ${rectAttributes(rect)} fill-opacity="0"/></a>\n`;
}
