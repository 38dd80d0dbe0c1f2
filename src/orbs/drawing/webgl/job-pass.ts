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
  RenderTexture,
  SCALE_MODES,
  Shader,
  State,
  WRAP_MODES,
} from '@pixi/core';
import { Container } from '@pixi/display';
import { BYTE, CHANNELS } from '../../../core/color.js';
import type { Size } from '../../../core/size.js';
import type { ShaderJob, Texture } from '../../scene/look.js';

const VECTOR = 4;

const cornersOf = ({ width, height }: Size): number => (width + 1) * (height + 1);

/** The corners of so many cells, row by row, from 0 to 1 each way. */
function placesOf({ width, height }: Size): Float32Array {
  const places: number[] = [];
  for (let row = 0; row <= height; row++) {
    for (let column = 0; column <= width; column++) places.push(column / width, row / height);
  }
  return Float32Array.from(places);
}

/** A texture that is uploaded again when it is given other values. */
class LiveTexture {
  readonly base: BaseTexture<BufferResource>;
  readonly #bytes: Uint8Array;
  #values: Float32Array | undefined;

  constructor({ width, height, values, repeats, isStepped }: Texture) {
    this.#bytes = new Uint8Array(values.length);
    this.base = BaseTexture.fromBuffer(this.#bytes, width, height, {
      format: values.length === width * height * CHANNELS ? FORMATS.RGBA : FORMATS.LUMINANCE,
      scaleMode: isStepped ? SCALE_MODES.NEAREST : SCALE_MODES.LINEAR,
      wrapMode: repeats ? WRAP_MODES.REPEAT : WRAP_MODES.CLAMP,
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

interface Draw {
  shader: Shader;
  geometry: Geometry;
  triangles: Buffer;
}

/** Draws the jobs of one look. */
export class JobPass extends Container {
  readonly #draws: Draw[];
  readonly #places = new Buffer();
  readonly #lattice = new Buffer(undefined, false);
  readonly #textures = new Map<string, LiveTexture>();
  readonly #state = State.for2d();
  readonly #source: { pass: JobPass; texture: RenderTexture } | undefined;
  #cells: Size = { width: 0, height: 0 };

  constructor(job: ShaderJob) {
    super();
    for (const [name, data] of Object.entries(job.textures))
      this.#textures.set(name, new LiveTexture(data));
    this.#source = job.source && {
      pass: new JobPass(job.source.job),
      texture: RenderTexture.create({ ...job.source.size, scaleMode: SCALE_MODES.LINEAR }),
    };
    const samplers = {
      ...Object.fromEntries([...this.#textures].map(([name, { base }]) => [name, base])),
      ...(this.#source && { uSource: this.#source.texture }),
    };
    const vectors = job.lattice.length / cornersOf(job.cells) / VECTOR;

    this.#draws = job.draws.map(({ vertexShader, fragmentShader }) => {
      const triangles = new Buffer(undefined, false, true);
      const geometry = new Geometry().addAttribute('aPlace', this.#places, 2).addIndex(triangles);
      for (let index = 0; index < vectors; index++)
        geometry.addAttribute(`aLattice${index}`, this.#lattice, VECTOR);
      const shader = new Shader(Program.from(vertexShader, fragmentShader), {
        ...job.uniforms,
        ...samplers,
      });
      return { shader, geometry, triangles };
    });
    // Every pixel of the grid is replaced.
    this.#state.blend = false;
  }

  get shaders(): Shader[] {
    return [...this.#draws.map(({ shader }) => shader), ...(this.#source?.pass.shaders ?? [])];
  }

  /** Without a texture, it draws on the canvas. */
  draw(renderer: Renderer, job: ShaderJob, renderTexture?: RenderTexture): void {
    if (this.#source && job.source) {
      const { pass, texture } = this.#source;
      const { width, height } = job.source.size;
      if (texture.width !== width || texture.height !== height) texture.resize(width, height);
      pass.draw(renderer, job.source.job, texture);
    }
    this.#load(job);
    renderer.render(this, { renderTexture, clear: false });
  }

  #load({ draws, cells, lattice, uniforms, textures }: ShaderJob): void {
    if (cells.width !== this.#cells.width || cells.height !== this.#cells.height) {
      this.#places.update(placesOf(cells) as never);
      this.#cells = cells;
    }
    this.#lattice.update(lattice as never);
    for (const [name, { values }] of Object.entries(textures))
      this.#textures.get(name)?.show(values);
    this.#draws.forEach(({ shader, triangles }, index) => {
      Object.assign(shader.uniforms, uniforms);
      triangles.update(draws[index]?.triangles as never);
    });
  }

  protected override _render(renderer: Renderer): void {
    renderer.state.set(this.#state);
    for (const { shader, geometry, triangles } of this.#draws) {
      renderer.shader.bind(shader);
      if (triangles.data.length === 0) continue;
      renderer.geometry.bind(geometry, shader);
      renderer.geometry.draw(DRAW_MODES.TRIANGLES, triangles.data.length);
    }
  }
}
