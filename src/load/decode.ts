// Turns bytes into text. UTF-8, which nearly all input is, needs none of the libraries, so they load on demand.
import { isAscii, isUtf8 } from 'node:buffer';
import { TabfigError, type Warning } from '../base/diagnostics.js';

export interface Decoded {
  readonly text: string;
  /** Where the result may not be what its author meant. */
  readonly doubt?: Warning;
}

const ENCODING_HINT = 'Name the right one with --encoding.';

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function charsetOf(contentType: string | undefined): string | undefined {
  return /;\s*charset\s*=\s*["']?([^"';\s]+)/i.exec(contentType ?? '')?.[1];
}

function isUtf8Label(label: string): boolean {
  return /^utf-?8$/i.test(label);
}

/** From a byte-order mark, or from the NULs that UTF-16 puts between the letters of markup. */
function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe\0\0')) return 'utf-32le';
  if (start.startsWith('\0\0\xfe\xff')) return 'utf-32be';
  if (/^(\xff\xfe|([\t-~]\0){3})/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|(\0[\t-~]){3})/.test(start) ? 'utf-16be' : undefined;
}

/** No browser reads UTF-32, but PowerShell writes it when asked. */
function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const codePoint = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += codePoint > 0x10ffff ? '\uFFFD' : String.fromCodePoint(codePoint);
  }
  return text;
}

/** The standard's name for a label; undefined for one that it doesn't know. */
async function encodingNamed(label: string | undefined): Promise<string | undefined> {
  if (label === undefined) return undefined;
  if (isUtf8Label(label)) return 'utf-8';
  return (await import('@exodus/bytes/encoding.js')).normalizeEncoding(label) ?? undefined;
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === 'utf-8') return bytes.toString('utf8', bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
  const { TextDecoder } = await import('@exodus/bytes/encoding.js');
  return encoding === 'replacement' ? '\uFFFD' : new TextDecoder(encoding).decode(bytes);
}

/** A declaration that could be read as ASCII can't be right about being UTF-16. */
async function selfDeclared(label: string | undefined): Promise<string | undefined> {
  const encoding = await encodingNamed(label);
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

async function declaredInHtml(bytes: Buffer, start: string): Promise<string | undefined> {
  const xmlLabel = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A browser also changes its mind at a <meta> that comes after the 1024 bytes that it scans first.
  const metas = bytes.toString('latin1', 0, 1 << 18).match(/<!--.*?(?:-->|$)|<meta\s[^<>]*>/gis) ?? [];
  const [meta] = metas.filter((tag) => !tag.startsWith('<!') && /charset/i.test(tag));
  if (meta === undefined) return selfDeclared(xmlLabel);
  if (/charset\s*=\s*["']?utf-?8/i.test(meta)) return 'utf-8';
  const { default: sniff } = await import('html-encoding-sniffer');
  return selfDeclared(sniff(Buffer.from(meta, 'latin1'), { defaultEncoding: '' }) || xmlLabel);
}

function undeclaredEncoding(bytes: Buffer): string {
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Bytes that Western text in windows-1252 hardly ever has, and what they suggest instead. */
const NOT_WESTERN: readonly (readonly [bytes: RegExp, suggests: string])[] = [
  [/[\xc2-\xc5\xce-\xd1][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]/, 'UTF-8 with a stray byte, or another encoding'],
  // Western words have an accent here and there, and rows of spaces, dots or dashes; longer runs are another script.
  [/[^\0-\x7f\x85\x95-\x97\xa0\xb7]{4}/, 'another encoding'],
  // Unassigned or rare here, and the start of common characters in Shift JIS.
  [/[\x81\x83\x88\x8d\x8f\x90\x98\x9d]|\x82[\x9f-\xf1]/, 'another encoding'],
  // Signs here, and letters in Central Europe.
  [/[a-z][\xa3\xa5\xaf\xb3\xb9\xbe\xbf][a-z]/, 'another encoding'],
];

function encodingDoubt(message: string, line?: number): Warning {
  return { code: 'encoding', message, hint: ENCODING_HINT, line };
}

function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function doubtUndeclared(bytes: string): Warning | undefined {
  for (const [pattern, suggests] of NOT_WESTERN) {
    const index = bytes.search(pattern);
    if (index < 0) continue;
    const message = `the input declares no encoding and was read as windows-1252, but looks like ${suggests}`;
    return encodingDoubt(message, lineAt(bytes, index));
  }
  return undefined;
}

function doubtDeclared(bytes: Buffer, text: string, encoding: string): Warning | undefined {
  if (!encoding.startsWith('utf-') && !isAscii(bytes) && isUtf8(bytes)) {
    return encodingDoubt(`the input was read as ${encoding}, as it says, but looks like UTF-8`);
  }
  const index = encoding === 'utf-8' && isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  if (index < 0) return undefined;
  const message = `the input says that it is ${encoding.toUpperCase()}, but some of its bytes are not`;
  return encodingDoubt(message, lineAt(text, index));
}

export async function checkEncoding(label: string): Promise<string> {
  // As Python and R spell them.
  const usual = label
    .replace(/^latin-1$/i, 'latin1')
    .replace(/^cp932$/i, 'shift_jis')
    .replace(/-(sig|bom)$/i, '');
  const encoding = await encodingNamed(usual);
  if (encoding) return encoding;
  throw new TabfigError('invalid-option', `unknown encoding ${JSON.stringify(label)}`, {
    hint: 'Use a name from the Encoding Standard, such as utf-8, utf-16le, windows-1252 or shift_jis.',
  });
}

/** A byte-order mark decides, then the user, the Content-Type, `<meta>`, and last whether the bytes are valid UTF-8. */
export async function decodeHtml(data: Uint8Array, chosen?: string, contentType?: string): Promise<Decoded> {
  const bytes = asBuffer(data);
  const start = bytes.toString('latin1', 0, 1024);
  const marked = markedEncoding(start);
  if (chosen) return { text: await decodeAs(bytes, marked ?? chosen) };
  const declared = marked ?? (await encodingNamed(charsetOf(contentType))) ?? (await declaredInHtml(bytes, start));
  const encoding = declared ?? undeclaredEncoding(bytes);
  const text = await decodeAs(bytes, encoding);
  if (declared) return { text, doubt: doubtDeclared(bytes, text, encoding) };
  return { text, doubt: encoding === 'utf-8' ? undefined : doubtUndeclared(bytes.toString('latin1')) };
}

export async function decodeCss(data: Uint8Array, contentType?: string): Promise<string> {
  const bytes = asBuffer(data);
  const start = bytes.toString('latin1', 0, 1024);
  const declared =
    markedEncoding(start) ??
    (await encodingNamed(charsetOf(contentType))) ??
    (await selfDeclared(/^@charset "([^"]*)";/.exec(start)?.[1]));
  return decodeAs(bytes, declared ?? undeclaredEncoding(bytes));
}
