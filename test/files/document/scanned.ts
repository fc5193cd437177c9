import { createCanvas } from '@napi-rs/canvas';
import { PDFDocument } from 'pdf-lib';
import { openPdf } from '../../../src/files/document/pdf-source';
import type { Readers } from '../../../src/files/document/readers';
import type { Random } from './invented';

export function flawsOf(random: Random) {
  return {
    dpi: random.pick(150, 200, 200, 300),
    degrees: random.between(-2.5, 2.5) + random.pick(0, 0, 0, 0, 90, 180, 270),
    blur: random.pick(0, 0.5, 0.8),
    noise: random.pick(0, 15, 35),
    paper: random.pick(1, 1, 0.85),
    blackAndWhite: random.chance(0.3),
    quality: random.pick(35, 60, 85),
  };
}

export type Flaws = ReturnType<typeof flawsOf>;

/** Each page as a JPEG that a poor scanner would give. */
export async function picturesOf(pdf: Uint8Array, flaws: Flaws, random: Random, readers: Readers) {
  const source = await openPdf(pdf, readers);
  const pictures = [];
  for (let page = 1; page <= source.pageCount; page++) {
    const { canvas } = await source.render(page, flaws.dpi);
    const [width, height] =
      Math.round(flaws.degrees / 90) % 2 ? [canvas.height, canvas.width] : [canvas.width, canvas.height];
    const scan = createCanvas(width, height);
    const context = scan.getContext('2d');
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
    context.translate(width / 2, height / 2);
    context.rotate((flaws.degrees * Math.PI) / 180);
    context.filter = `blur(${(flaws.blur * flaws.dpi) / 200}px)`;
    context.drawImage(canvas as never, -canvas.width / 2, -canvas.height / 2);
    context.resetTransform();
    context.filter = 'none';
    const image = context.getImageData(0, 0, width, height);
    for (let at = 0, { data } = image; at < data.length; at += 4) {
      const grey = data[at]! + random.between(-flaws.noise, flaws.noise);
      data[at] = data[at + 1] = data[at + 2] = flaws.blackAndWhite ? (grey < 165 ? 0 : 255) : grey * flaws.paper;
    }
    context.putImageData(image, 0, 0);
    pictures.push(scan.toBuffer('image/jpeg', flaws.quality));
  }
  await source.close();
  return pictures;
}

export async function pdfOfPictures(pictures: Uint8Array[], dpi: number) {
  const pdf = await PDFDocument.create();
  for (const picture of pictures) {
    const image = await pdf.embedJpg(new Uint8Array(picture));
    const { width, height } = image.scale(72 / dpi);
    pdf.addPage([width, height]).drawImage(image, { width, height });
  }
  return pdf;
}
