import type { Resource } from './dom.js';

/** https://fetch.spec.whatwg.org/#data-url-processor */
export function readDataUrl(url: string): Resource {
  const comma = url.indexOf(',');
  if (comma < 0) throw new Error('it has no comma');
  const [, contentType, base64] = /^data:\s*(.*?)(;\s*base64)?\s*$/is.exec(url.slice(0, comma)) ?? [];
  const fragment = url.indexOf('#', comma);
  const body = url.slice(comma + 1, fragment < 0 ? undefined : fragment);
  const bytes = base64
    ? Buffer.from(body.includes('%') ? percentDecode(body).toString() : body, 'base64')
    : percentDecode(body);
  return { url, bytes, contentType: contentType || undefined };
}

function percentDecode(text: string): Buffer {
  const byte = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(
    Buffer.from(text)
      .toString('latin1')
      .replace(/%([\da-f]{2})/gi, byte),
    'latin1',
  );
}
