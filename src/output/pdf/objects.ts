// The few low-level parts of pdf-lib that we use. Its entry point would load forms, parsers and embedders too.
import { deflateSync } from 'node:zlib';
import hexStringModule from 'pdf-lib/cjs/core/objects/PDFHexString.js';
import nameModule from 'pdf-lib/cjs/core/objects/PDFName.js';
import stringModule from 'pdf-lib/cjs/core/objects/PDFString.js';
import contextModule from 'pdf-lib/cjs/core/PDFContext.js';
import writerModule from 'pdf-lib/cjs/core/writers/PDFWriter.js';

export type { PDFDict, PDFRef } from 'pdf-lib';

import type * as library from 'pdf-lib';

/** Node and esbuild hand over a CommonJS module whole, where Vitest unwraps its default export. */
function defaultOf<Value>(module: { default: Value }): Value {
  return module.default ?? (module as Value);
}

export const PDFContext = defaultOf(contextModule);
export type PDFContext = library.PDFContext;
export const PDFHexString = defaultOf(hexStringModule);
export const PDFName = defaultOf(nameModule);
export const PDFString = defaultOf(stringModule);
export const PDFWriter = defaultOf(writerModule);

/** A dictionary as `PDFContext.obj` takes it: strings are names. */
export type PdfEntries = NonNullable<Parameters<PDFContext['stream']>[1]>;

const SHORTEST_COMPRESSED = 1024;

/** Adds a stream, compressed unless it is short. A string must be Latin-1. `PDFContext.flateStream` is several times slower. */
export function addStream(context: PDFContext, data: string | Uint8Array, entries: PdfEntries = {}): library.PDFRef {
  const bytes = typeof data === 'string' ? Buffer.from(data, 'latin1') : data;
  if (bytes.length < SHORTEST_COMPRESSED) return context.register(context.stream(new Uint8Array(bytes), entries));
  // Setting up zlib's largest tables would take longer than compressing a small stream.
  const compressed = deflateSync(bytes, bytes.length < 8192 ? { windowBits: 13, memLevel: 6 } : {});
  // A copy, because zlib's result holds on to a whole 16 KB chunk.
  return context.register(context.stream(new Uint8Array(compressed), { ...entries, Filter: 'FlateDecode' }));
}
