import { fileURLToPath } from 'node:url';
import type { Contender } from './measure.js';

const LAUNCHER = fileURLToPath(new URL('../bin/tabfig.js', import.meta.url));
const CHROMIUM_FLAGS = [
  '--headless',
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // It won't start as root otherwise.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function tabfig(extension: string): Contender {
  return { name: 'tabfig', extension, command: (input, output) => [process.execPath, LAUNCHER, input, '-o', output] };
}

export const WKHTMLTOPDF: Contender = {
  name: 'wkhtmltopdf',
  extension: 'pdf',
  command: (input, output) => ['wkhtmltopdf', '--quiet', input, output],
};

export const WEASYPRINT: Contender = {
  name: 'weasyprint',
  extension: 'pdf',
  command: (input, output) => ['weasyprint', '--quiet', input, output],
};

export function chromium(extension: 'pdf' | 'png'): Contender {
  const flags = (output: string): string[] =>
    extension === 'pdf'
      ? ['--no-pdf-header-footer', `--print-to-pdf=${output}`]
      : [`--force-device-scale-factor=${300 / 96}`, '--window-size=602,930', `--screenshot=${output}`];
  return {
    name: 'chromium',
    extension,
    command: (input, output) => [
      'chromium',
      ...CHROMIUM_FLAGS,
      `--user-data-dir=${input}.profile`,
      ...flags(output),
      input,
    ],
  };
}
