import { MOST_MEGAPIXELS } from './limits';
import type { Readers } from './readers';
import { scaleFor, type Source } from './source';
import { damagedImage, tooManyPixels } from './words';

/** A picture has no size on paper, so its longer side is taken for that of an A4 page, in points. */
const LONGER_SIDE = 842;

export const isPng = (bytes: Uint8Array): boolean => bytes[0] === 0x89 && bytes[1] === 0x50;
export const isJpeg = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xd8;

/** From the header, as a small file may unpack to a huge picture. */
function pixelsOf(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isPng(bytes)) return bytes.length < 24 ? 0 : view.getUint32(16) * view.getUint32(20);
  for (
    let at = 2;
    at + 9 < bytes.length && bytes[at] === 0xff;
    at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2)
  )
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1]!)) return view.getUint16(at + 5) * view.getUint16(at + 7);
  return 0;
}

export async function openImage(bytes: Uint8Array, readers: Readers): Promise<Source> {
  const pixels = pixelsOf(bytes);
  if (pixels > MOST_MEGAPIXELS * 1e6) throw tooManyPixels();
  const image = pixels > 0 && (await readers.image(bytes).catch(() => undefined));
  if (!image) throw damagedImage();
  const points = LONGER_SIDE / Math.max(image.width, image.height);
  const [width, height] = [image.width * points, image.height * points];
  return {
    pageCount: 1,
    text: async () => '',
    content: async () => undefined,
    async render(_page, dotsPerInch) {
      const scale = scaleFor(width, height, dotsPerInch);
      const canvas = await readers.canvas(Math.ceil(width * scale), Math.ceil(height * scale));
      const context = canvas.getContext('2d')!;
      context.fillStyle = 'white';
      context.fillRect(0, 0, canvas.width, canvas.height);
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, width * scale, height * scale);
      return { canvas, scale };
    },
    close: async () => image.close?.(),
  };
}
