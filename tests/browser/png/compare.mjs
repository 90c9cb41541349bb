// How far two pictures are apart. docs/png.md states this tolerance.

/** By how many of 255 levels a channel may lie outside the values around the same place in the other picture. */
const LEVELS = { flat: 4, edge: 64 };
/** The side of a tile, and how many of its pixels may be off. */
const TILE = 16;
export const MAX_PIXELS_OFF = 8;

/** A handle to the pixels of two PNG files of one size, which `page` decodes. */
const decode = (page, files) => page.evaluateHandle(async files => {
  const [a, b] = await Promise.all(files.map(async file => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(file), byte => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height);
  }));
  if (a.width !== b.width || a.height !== b.height) throw new Error(`${a.width}×${a.height} against ${b.width}×${b.height}`);
  return [a, b];
}, files.map(file => file.toString('base64')));

/** The most levels by which any channel of any pixel differs. */
export async function largestDifference(page, ...files) {
  if (files[0].equals(files[1])) return 0;
  const pictures = await decode(page, files);
  return pictures.evaluate(([a, b]) => a.data.reduce((most, value, at) => Math.max(most, Math.abs(value - b.data[at])), 0));
}

/** The most pixels that are off in any tile, and that tile's place. */
export async function worstTile(page, ...files) {
  const pictures = await decode(page, files);
  return pictures.evaluate(([a, b], [LEVELS, TILE]) => {
    const { width, height } = a;
    const around = ({ data }, x, y, channel) => {
      let [least, most] = [255, 0];
      for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
        for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
          const value = data[(row * width + column) * 4 + channel];
          [least, most] = [Math.min(least, value), Math.max(most, value)];
        }
      }
      return [least, most];
    };
    const isOff = (x, y, channel) => {
      const [ours, theirs] = [a, b].map(({ data }) => data[(y * width + x) * 4 + channel]);
      if (Math.abs(ours - theirs) <= LEVELS.flat) return false;
      const [nearOurs, nearTheirs] = [a, b].map(picture => around(picture, x, y, channel));
      // Two renderers smooth an edge differently.
      const isFlat = [nearOurs, nearTheirs].every(([least, most]) => most - least <= LEVELS.flat);
      const levels = isFlat ? LEVELS.flat : LEVELS.edge;
      const isOutside = (value, [least, most]) => value < least - levels || value > most + levels;
      return isOutside(ours, nearTheirs) || isOutside(theirs, nearOurs);
    };
    const tiles = new Map();
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!isOff(x, y, 0) && !isOff(x, y, 1) && !isOff(x, y, 2)) continue;
        const place = `${x - x % TILE},${y - y % TILE}`;
        tiles.set(place, (tiles.get(place) ?? 0) + 1);
      }
    }
    return [...tiles].reduce((worst, [place, off]) => off > worst.off ? { place, off } : worst, { off: 0 });
  }, [LEVELS, TILE]);
}
