import {
  ALPHA_MODES,
  BaseTexture,
  Buffer,
  type BufferResource,
  DRAW_MODES,
  FORMATS,
  Geometry,
  MIPMAP_MODES,
  Program,
  type Renderer,
  SCALE_MODES,
  Shader,
  State,
} from '@pixi/core';
import { Container } from '@pixi/display';
import { BYTE, CHANNELS } from '../../../core/color.js';
import type { Size } from '../../../core/size.js';
import type { ShaderJob } from '../../scene/look.js';

type TextureData = ShaderJob['textures'][string];

const VECTOR = 4;

const cornersOf = ({ width, height }: Size): number => (width + 1) * (height + 1);

/** The corners of so many cells, from 0 to 1 each way, and two triangles for each cell. */
function meshOf({ width, height }: Size): { places: Float32Array; indices: Uint16Array } {
  const places: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= height; row++) {
    for (let column = 0; column <= width; column++) {
      const corner = row * (width + 1) + column;
      const below = corner + width + 1;
      places.push(column / width, row / height);
      if (row < height && column < width)
        indices.push(corner, corner + 1, below, corner + 1, below + 1, below);
    }
  }
  return { places: Float32Array.from(places), indices: Uint16Array.from(indices) };
}

/** A texture that is uploaded again when it is given other values. */
class LiveTexture {
  readonly base: BaseTexture<BufferResource>;
  readonly #bytes: Uint8Array;
  #values: Float32Array | undefined;

  constructor({ width, height, values }: TextureData) {
    this.#bytes = new Uint8Array(values.length);
    this.base = BaseTexture.fromBuffer(this.#bytes, width, height, {
      format: values.length === width * height * CHANNELS ? FORMATS.RGBA : FORMATS.LUMINANCE,
      scaleMode: SCALE_MODES.LINEAR,
      mipmap: MIPMAP_MODES.OFF,
      alphaMode: ALPHA_MODES.PREMULTIPLIED_ALPHA,
    });
  }

  show(values: Float32Array): void {
    if (values === this.#values) return;
    this.#values = values;
    for (let index = 0; index < values.length; index++)
      this.#bytes[index] = (values[index] as number) * BYTE + 0.5;
    this.base.update();
  }
}

/** Draws the jobs of one look, in one call each. */
export class JobPass extends Container {
  readonly shader: Shader;
  readonly #geometry = new Geometry();
  readonly #places = new Buffer();
  readonly #lattice = new Buffer(undefined, false);
  readonly #indices = new Buffer(undefined, true, true);
  readonly #textures = new Map<string, LiveTexture>();
  readonly #state = State.for2d();
  #cells: Size = { width: 0, height: 0 };

  constructor(job: ShaderJob) {
    super();
    for (const [name, data] of Object.entries(job.textures))
      this.#textures.set(name, new LiveTexture(data));
    const samplers = [...this.#textures].map(([name, { base }]) => [name, base]);
    const uniforms = { ...job.uniforms, ...Object.fromEntries(samplers) };
    this.shader = new Shader(Program.from(job.vertexShader, job.fragmentShader), uniforms);

    this.#geometry.addAttribute('aPlace', this.#places, 2).addIndex(this.#indices);
    const vectors = job.lattice.length / cornersOf(job.cells) / VECTOR;
    for (let index = 0; index < vectors; index++)
      this.#geometry.addAttribute(`aLattice${index}`, this.#lattice, VECTOR);
    // Every pixel of the grid is replaced.
    this.#state.blend = false;
  }

  load({ cells, lattice, uniforms, textures }: ShaderJob): void {
    if (cells.width !== this.#cells.width || cells.height !== this.#cells.height) {
      const { places, indices } = meshOf(cells);
      this.#places.update(places as never);
      this.#indices.update(indices as never);
      this.#cells = cells;
    }
    this.#lattice.update(lattice as never);
    Object.assign(this.shader.uniforms, uniforms);
    for (const [name, { values }] of Object.entries(textures))
      this.#textures.get(name)?.show(values);
  }

  protected override _render(renderer: Renderer): void {
    renderer.state.set(this.#state);
    renderer.shader.bind(this.shader);
    renderer.geometry.bind(this.#geometry, this.shader);
    renderer.geometry.draw(DRAW_MODES.TRIANGLES, this.#indices.data.length);
  }
}
