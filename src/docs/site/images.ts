import { posix } from 'node:path';
import { getOrCreate } from '../../collections.js';
import { decodeText } from '../../config/text.js';
import type { Snapshot } from '../../source/snapshot.js';
import { el, render } from './html.js';
import { imagePath, MARK } from './ownership.js';

export const IMAGE_TYPES = ['.avif', '.gif', '.ico', '.jpeg', '.jpg', '.png', '.svg', '.webp'];

/** The size that browsers give to an image that names none. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** The project's images that the site shows, and so has to carry. */
export class Images {
  readonly files = new Map<string, string | Buffer>();
  private readonly copies = new Map<string, string | undefined>();

  constructor(private readonly snapshot: Snapshot) {}

  /** Where the site keeps its copy, unless the project has no such image. */
  copy(file: string): string | undefined {
    return getOrCreate(this.copies, file, () => {
      const extension = posix.extname(file).toLowerCase();
      const bytes = IMAGE_TYPES.includes(extension) ? this.snapshot.read(file) : undefined;
      if (!bytes) return undefined;
      const content = extension === '.svg' ? inertSvg(decodeText(bytes, file)) : bytes;
      const path = imagePath(content, extension);
      this.files.set(path, content);
      return path;
    });
  }
}

/** An SVG that is opened by itself runs its scripts. One that is an image within another cannot. */
function inertSvg(svg: string): string {
  const { width, height } = sizeOf(svg);
  const data = Buffer.from(svg.replace(/^\s*<\?xml[^>]*>/, '')).toString('base64');
  const frame = el(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
    el('image', { width, height, href: `data:image/svg+xml;base64,${data}` }),
  );
  return `<!-- ${MARK} -->\n${render(frame)}\n`;
}

function sizeOf(svg: string): typeof DEFAULT_SIZE {
  const root = /<svg\s[^>]*/.exec(svg)?.[0] ?? '';
  const attribute = (name: string) =>
    new RegExp(String.raw`\s${name}\s*=\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
  const declared = ['width', 'height'].map((name) => Number(attribute(name).replace(/px$/, '')));
  const drawn = attribute('viewBox').split(/[\s,]+/);
  const [width, height] = declared.every(Boolean) ? declared : drawn.slice(2).map(Number);
  return width && height ? { width, height } : DEFAULT_SIZE;
}
