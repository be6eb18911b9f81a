// Measures pages in Chromium (CHROMIUM, or else chromium on the PATH), with tabfig's built-in fonts and no others.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import type { Boxes } from './boxes.js';

const FONT_FOLDERS = [
  ...['arimo', 'tinos', 'cousine'].flatMap((family) =>
    ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'].map(
      (style) => `@expo-google-fonts/${family}/${style}`,
    ),
  ),
  'dejavu-fonts-ttf/ttf',
];
const ALIASES = {
  Arimo: ['Arial', 'Helvetica', 'sans-serif', 'sans', 'system-ui'],
  Tinos: ['Times New Roman', 'Times', 'serif'],
  Cousine: ['Courier New', 'Courier', 'monospace'],
};

function fontConfiguration(cache: string): string {
  const folders = FONT_FOLDERS.map(
    (folder) => `<dir>${fileURLToPath(new URL(`../../node_modules/${folder}`, import.meta.url))}</dir>`,
  );
  const aliases = Object.entries(ALIASES).flatMap(([font, names]) =>
    names.map(
      (name) => `<alias binding="same"><family>${name}</family><accept><family>${font}</family></accept></alias>`,
    ),
  );
  const rest = `<cachedir>${cache}</cachedir><match target="font"><edit name="hinting"><bool>false</bool></edit></match>`;
  return `<fontconfig>${[...folders, ...aliases, rest].join('\n')}</fontconfig>`;
}

/** Runs in the page. The body is sized as for a figure. */
const MEASURE = `(() => {
  const { body } = document;
  const fills = [...document.querySelectorAll('table')].some(
    (table) => !table.parentElement.closest('table') && table.computedStyleMap().get('width').unit === 'percent');
  const display = getComputedStyle(body).display.replace('block', 'flow-root');
  const rules = { display, margin: 0, padding: 0, 'max-width': 'none', 'min-width': 'min-content', width: fills ? 'auto' : 'fit-content' };
  for (const [name, value] of Object.entries(rules)) body.style.setProperty(name, value, 'important');
  const origin = body.getBoundingClientRect();
  const around = (rects) => {
    const [left, top] = [Math.min(...rects.map((r) => r.left)), Math.min(...rects.map((r) => r.top))];
    const [right, bottom] = [Math.max(...rects.map((r) => r.right)), Math.max(...rects.map((r) => r.bottom))];
    return [left - origin.left, top - origin.top, right - left, bottom - top].map((n) => Math.round(n * 100) / 100);
  };
  const boxes = {};
  [body, ...body.querySelectorAll('*')].forEach((element, index) => {
    const { display, transform, writingMode, whiteSpaceCollapse, textOverflow } = getComputedStyle(element);
    if (element.parentElement.closest('svg, math, select') || element.getClientRects().length === 0) return;
    for (let at = element; at; at = at.parentElement) if (getComputedStyle(at).transform !== 'none') return;
    const found = {};
    const hasOwnBox = !/^(inline|table-(column|.*-group))$/.test(display) || element.matches('img, svg');
    if (hasOwnBox) found.box = around([element.getBoundingClientRect()]);
    const words = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).flatMap((node) =>
      [...node.data.matchAll(/[^ \\t\\n\\r]+/g)].flatMap((word) => {
        const range = new Range();
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        return [...range.getClientRects()].filter((rect) => rect.width > 0);
      }));
    if (words.length > 0 && textOverflow === 'clip' && !element.matches('svg, math')) found.text = around(words);
    if (found.box || found.text) boxes[index + ' ' + element.localName] = found;
  });
  return boxes;
})()`;

export interface Browser {
  readonly version: string;
  /** `url` is where the page's relative links start from. */
  measure(html: string, width: number, url?: string): Promise<Boxes>;
  close(): Promise<void>;
}

export async function openBrowser(): Promise<Browser> {
  const folder = mkdtempSync(join(tmpdir(), 'tabfig-chromium-'));
  writeFileSync(join(folder, 'fonts.conf'), fontConfiguration(folder));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--font-render-hinting=none', '--enable-font-subpixel-positioning', '--disable-gpu', '--disable-quic'],
    env: { ...process.env, FONTCONFIG_FILE: join(folder, 'fonts.conf') },
  });
  const page = await browser.newPage({ offline: true, javaScriptEnabled: false });
  return {
    version: browser.version(),
    async measure(html, width, url) {
      const body = `<!DOCTYPE html>${html}`;
      await page.setViewportSize({ width, height: 800 });
      if (url) {
        await page.route(url, (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }), {
          times: 1,
        });
        await page.goto(url);
      } else await page.setContent(body);
      return page.evaluate<Boxes>(MEASURE);
    },
    async close() {
      await browser.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
