import type { MeasuredNode, Node, RegisteredFamily } from '@takumi-rs/core';

/** Sizes are in pixels. `fontFamilies` shuts out the fonts that other cards have loaded. */
interface Viewport {
  width?: number;
  height?: number;
  fontFamilies?: string[];
}

export type PixelFormat = 'png' | 'jpeg' | 'webp' | 'raw';

/** What the native and the WebAssembly builds of Takumi have in common. */
export interface Engine {
  registerFont(font: {
    name: string;
    data: Uint8Array;
    unicodeRange?: [number, number][];
  }): Promise<RegisteredFamily[]>;
  measure(node: Node, options?: Viewport): Promise<MeasuredNode>;
  renderSvg(node: Node, options?: Viewport): Promise<string>;
  render(
    node: Node,
    options?: Viewport & {
      format?: PixelFormat;
      quality?: number;
      images?: { src: string; data: Uint8Array }[];
    },
  ): Promise<Uint8Array<ArrayBuffer>>;
}

/** All that differs between Node and a browser. */
export interface Host {
  createEngine(): Promise<Engine>;
  /** Reads one of the package's own font files. */
  readFont(url: URL): Promise<Uint8Array>;
  /** Reads a file that the user named for `option`, or throws. */
  readFile(file: string | URL, option: string, maxBytes: number): Promise<Uint8Array>;
}
