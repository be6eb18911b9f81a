// Usage: npm run gallery
// Converts each table in vignettes/gallery to the PNG beside it. Only the built-in fonts are used, so every machine
// makes the same pictures, and any warning is an error.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { createConverter } from '../src/index.js';

const FOLDER = fileURLToPath(new URL('../vignettes/gallery', import.meta.url));

const converter = createConverter({ systemFonts: false, offline: true, strict: true, dpi: 192 });
for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.html'))) {
  const figure = await converter.convert({ file: join(FOLDER, name) });
  const path = join(FOLDER, name.replace(/html$/, 'png'));
  // A palette makes the committed pictures much smaller.
  const picture = sharp(await figure.png()).png({ palette: true });
  writeFileSync(path, await picture.toBuffer());
  console.log(path);
}
