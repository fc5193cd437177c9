import type { Readers } from './readers';
import { release, type Rendering } from './source';

/** The page turned clockwise about its centre, on white. The rendering that is given is used up. */
export async function straightened(
  { canvas, scale }: Rendering,
  degrees: number,
  readers: Readers,
): Promise<Rendering> {
  if (Math.abs(degrees) < 0.03) return { canvas, scale };
  const isOnSide = Math.round(degrees / 90) % 2 !== 0;
  const [width, height] = isOnSide ? [canvas.height, canvas.width] : [canvas.width, canvas.height];
  const turned = await readers.canvas(width, height);
  const context = turned.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(canvas, -canvas.width / 2, -canvas.height / 2);
  release(canvas);
  return { canvas: turned, scale };
}
