import type { Sharp } from 'sharp';
import { frameHeader, type JpegSegment, labelled, splitJpeg } from '../../display/jpeg.js';
import type { Bitmap } from '../../display/list.js';
import { addStream, type PDFContext, type PdfEntries } from './objects.js';

type Stream = ReturnType<PDFContext['stream']>;

const DEVICE_SPACES: Record<number, string> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };
const PROFILE_SPACES: Record<number, string> = { 1: 'GRAY', 3: 'RGB ', 4: 'CMYK' };

export async function imageStream(context: PDFContext, bitmap: Bitmap): Promise<Stream> {
  const common = { Subtype: 'Image', Width: bitmap.width, Height: bitmap.height, BitsPerComponent: 8 };
  return bitmap.format === 'jpeg' ? jpegStream(context, bitmap, common) : pngStream(context, bitmap, common);
}

function jpegStream(context: PDFContext, { bytes }: Bitmap, common: PdfEntries): Stream {
  const { segments } = splitJpeg(bytes);
  const channels = frameHeader(segments)?.data[5] ?? 3;
  // Adobe's programs, and all that follow them, store CMYK inverted.
  const inverted = channels === 4 && labelled(segments, 'Adobe').length > 0;
  return context.stream(bytes, {
    ...common,
    Filter: 'DCTDecode',
    ColorSpace: jpegColorSpace(context, segments, channels),
    Decode: inverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
  });
}

function jpegColorSpace(context: PDFContext, segments: readonly JpegSegment[], channels: number): PdfEntries[string] {
  const device = DEVICE_SPACES[channels];
  const profile = Buffer.concat(labelled(segments, 'ICC_PROFILE\0').map((part) => part.subarray(2)));
  if (profile.toString('latin1', 16, 20) !== PROFILE_SPACES[channels]) return device;
  return ['ICCBased', addStream(context, profile, { N: channels, Alternate: device })];
}

async function pngStream(context: PDFContext, { bytes, width, height }: Bitmap, common: PdfEntries): Promise<Stream> {
  const { default: sharp } = await import('sharp');
  const plane = async (image: Sharp, channels: number, entries: PdfEntries = {}) =>
    context.stream(await predictedRows(image), {
      ...common,
      ...entries,
      ColorSpace: DEVICE_SPACES[channels],
      Filter: 'FlateDecode',
      DecodeParms: { Predictor: 15, Colors: channels, Columns: width },
    });
  const open = () => sharp(bytes, { failOn: 'none' });
  const { hasAlpha } = await open().metadata();
  if (!hasAlpha) return plane(open().toColourspace('srgb'), 3);
  const pixels = await open().toColourspace('srgb').raw().toBuffer();
  bleedIntoClear(pixels, width);
  const decoded = () => sharp(pixels, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  const alpha = await plane(decoded().extractChannel('alpha').toColourspace('b-w'), 1);
  return plane(decoded().removeAlpha(), 3, { SMask: context.register(alpha) });
}

/**
 * Viewers scale colour and alpha apart, so the black that clear pixels usually hold would show as a dark fringe.
 * Each takes the colour of its most opaque neighbour instead, or else that of paper.
 */
function bleedIntoClear(rgba: Buffer, width: number): void {
  const row = 4 * width;
  const neighbours = [-4, 4, -row, row, -row - 4, -row + 4, row - 4, row + 4];
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at + 3] !== 0) continue;
    let source = at;
    for (const step of neighbours) if ((rgba[at + step + 3] ?? 0) > (rgba[source + 3] ?? 0)) source = at + step;
    for (let channel = 0; channel < 3; channel++)
      rgba[at + channel] = source === at ? 255 : (rgba[source + channel] ?? 0);
  }
}

/** PDF reads the compressed rows of a PNG as they are. */
async function predictedRows(image: Sharp): Promise<Uint8Array> {
  const png = await image.png({ adaptiveFiltering: true, palette: false }).toBuffer();
  const parts: Buffer[] = [];
  for (let start = 8; start < png.length; start += png.readUInt32BE(start) + 12) {
    const isPixels = png.toString('latin1', start + 4, start + 8) === 'IDAT';
    if (isPixels) parts.push(png.subarray(start + 8, start + 8 + png.readUInt32BE(start)));
  }
  return Buffer.concat(parts);
}
