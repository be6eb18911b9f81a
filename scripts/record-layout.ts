// Usage: npm run layout:record
// Records where Chromium puts the boxes of each layout case, so that the tests need no browser.
import { writeFileSync } from 'node:fs';
import { openBrowser } from './chromium/browser.js';
import { CASE_WIDTH, layoutCases, RECORDING } from './chromium/layout-cases.js';

const browser = await openBrowser();
const lines: string[] = [];
for (const { name, html } of layoutCases()) lines.push(JSON.stringify([name, await browser.measure(html, CASE_WIDTH)]));
await browser.close();
writeFileSync(RECORDING, `${lines.join('\n')}\n`);
console.log(`Recorded ${lines.length} cases from Chromium ${browser.version}`);
