import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawn } from './support.js';

const FOLDER = 'vignettes/gallery';

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.html')))(
  '%s is one page of vectors at its natural size, with no warning',
  async (name) => {
    const { figure, pdf, warnings } = await drawn(readFileSync(`${FOLDER}/${name}`, 'utf8'), { baseUrl: FOLDER });
    expect(warnings).toEqual([]);
    expect([pdf.pages.length, figure.scale, pdf.imageCount]).toEqual([1, 1, 0]);
  },
);
