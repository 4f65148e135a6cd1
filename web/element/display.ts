import type { Machine } from "../emulator/index.ts";

type Frame = ReturnType<Machine["frame"]>;

/** Beyond this width the browser's own smoothing is too fine to see, and a larger canvas only costs time. */
const LARGEST_WIDTH = 1680;
const LARGEST_HEIGHT = 1344;
/** The last step may enlarge a pixel by this much, which can halve the cost of a frame. A dot is two pixels wide. */
const STRETCH = { across: 0.5, down: 0.25 };
/** In a wider picture than this a dot is one pixel, which any stretching would blur. */
const WIDEST_OF_DOUBLE_DOTS = 600;
const PICTURE_WIDTH = 1280;

const THUMBNAIL = { width: 140, height: 96 };

function createContext(width: number, height: number): CanvasRenderingContext2D {
  return contextOf(Object.assign(document.createElement("canvas"), { width, height }));
}

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
}

/** Each pixel of `small` becomes the mean of a block. Red and blue are added up together, each in half of a word. */
function shrink(pixels: Uint32Array, width: number, small: ImageData): void {
  const [wide, high] = [width / small.width, pixels.length / width / small.height];
  const [across, down] = [Math.floor(wide), Math.floor(high)];
  const count = across * down;
  for (let at = 0; at < small.width * small.height; at++) {
    const corner = Math.floor(Math.floor(at / small.width) * high) * width + Math.floor((at % small.width) * wide);
    let [redAndBlue, green] = [0, 0];
    for (let row = corner; row < corner + down * width; row += width) {
      for (let x = row; x < row + across; x++) {
        redAndBlue += (pixels[x] as number) & 0xff00ff;
        green += ((pixels[x] as number) >> 8) & 0xff;
      }
    }
    small.data[4 * at] = (redAndBlue & 0xffff) / count;
    small.data[4 * at + 1] = green / count;
    small.data[4 * at + 2] = (redAndBlue >> 16) / count;
    small.data[4 * at + 3] = 0xff;
  }
}

/**
 * Shows a machine's frames. The dots are first enlarged by whole numbers, and the browser smooths only the last small
 * step to the size on the page. So they are sharp, yet all the same size, at any zoom.
 */
export class Display {
  readonly #screen: CanvasRenderingContext2D;
  readonly #dots: CanvasRenderingContext2D;
  readonly #aspect: number;
  #image: ImageData | undefined;
  #small: HTMLCanvasElement | undefined;

  constructor(canvas: HTMLCanvasElement, size: { width: number; height: number; aspect?: number }) {
    this.#aspect = size.aspect ?? 4 / 3;
    this.#dots = createContext(size.width, size.height);
    this.#screen = contextOf(canvas);
    this.#fit();
    new ResizeObserver(() => this.#fit()).observe(canvas);
  }

  /** Draws the rows that have changed. */
  draw({ pixels, width, height, top, rows }: Frame): void {
    if (this.#image?.data !== pixels) {
      this.#image = new ImageData(pixels as Uint8ClampedArray<ArrayBuffer>, width, height);
      [top, rows] = [0, height];
    }
    if (rows === 0) return;
    this.#dots.putImageData(this.#image, 0, 0, 0, top, width, rows);
    this.#enlarge(this.#screen, top, rows);
  }

  /** The screen as a PNG file, the same whatever the size of the window. */
  picture(): Promise<Blob | null> {
    const { width, height } = this.#dots.canvas;
    const tall = Math.round(PICTURE_WIDTH / this.#aspect);
    const large = createContext(width * Math.ceil(PICTURE_WIDTH / width), height * Math.ceil(tall / height));
    this.#enlarge(large, 0, height);
    const picture = createContext(PICTURE_WIDTH, tall);
    picture.drawImage(large.canvas, 0, 0, PICTURE_WIDTH, tall);
    return new Promise((resolve) => picture.canvas.toBlob(resolve, "image/png"));
  }

  /** A small PNG, as a data: address. It is made from the machine's own pixels, since reading a canvas back is slow. */
  thumbnail(): string | undefined {
    if (!this.#image) return undefined;
    const { data, width, height } = this.#image;
    const small = new ImageData(
      THUMBNAIL.width,
      Math.min(THUMBNAIL.height, Math.round(THUMBNAIL.width / this.#aspect)),
    );
    shrink(new Uint32Array(data.buffer, data.byteOffset, width * height), width, small);
    this.#small ??= Object.assign(document.createElement("canvas"), THUMBNAIL);
    this.#small
      .getContext("2d", { willReadFrequently: true })
      ?.putImageData(small, 0, (THUMBNAIL.height - small.height) / 2);
    return this.#small.toDataURL("image/png");
  }

  #fit(): void {
    const { canvas } = this.#screen;
    const dots = this.#dots.canvas;
    const multiple = (shown: number, size: number, largest: number, stretch: number) =>
      size * Math.max(1, Math.ceil(Math.min(shown * devicePixelRatio, largest) / size - stretch));
    const across = dots.width > WIDEST_OF_DOUBLE_DOTS ? 0 : STRETCH.across;
    const width = multiple(canvas.clientWidth, dots.width, LARGEST_WIDTH, across);
    const height = multiple(canvas.clientHeight, dots.height, LARGEST_HEIGHT, STRETCH.down);
    if (canvas.width === width && canvas.height === height) return;
    Object.assign(canvas, { width, height });
    this.#enlarge(this.#screen, 0, dots.height);
  }

  #enlarge(target: CanvasRenderingContext2D, top: number, rows: number): void {
    const dots = this.#dots.canvas;
    const scale = target.canvas.height / dots.height;
    target.imageSmoothingEnabled = false;
    target.drawImage(dots, 0, top, dots.width, rows, 0, top * scale, target.canvas.width, rows * scale);
  }
}
