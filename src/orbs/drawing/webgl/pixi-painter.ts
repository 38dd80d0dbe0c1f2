// Only this folder imports Pixi. The build bundles a private copy, so the settings changed
// here never reach a host's own Pixi.
import '@pixi/unsafe-eval';
import { Application } from '@pixi/app';
import {
  BatchRenderer,
  Buffer,
  DRAW_MODES,
  extensions,
  Geometry,
  type IRenderingContext,
  Program,
  Rectangle,
  Renderer,
  Shader,
  State,
  settings,
} from '@pixi/core';
import { Container } from '@pixi/display';
import { KawaseBlurFilter } from '@pixi/filter-kawase-blur';
import type { Size } from '../../../core/size.js';
import {
  DISC_ATTRIBUTES,
  DISC_FRAGMENT_SHADER,
  DISC_VERTEX_SHADER,
  DiscVertices,
  glowArea,
} from '../../looks/orbs/mesh.js';
import { BLUR_OFFSETS, planRaster } from '../../looks/orbs/recipe.js';
import type { DiscScene } from '../../looks/orbs/scene.js';
import type { Grid, Look } from '../../scene/look.js';
import type { Frame } from '../../scene/state.js';
import { JobPass } from './job-pass.js';

// No sprites are drawn, and the batcher's start-up check can loop for ever on a lost context.
extensions.remove(BatchRenderer);
// Pixi would open a context only to see whether it can. We hand it one that works.
Renderer.test = () => true;

const WARM_UP_SIZE: Size = { width: 16, height: 16 };
const WARM_UP_SCENE: DiscScene = {
  aspect: 1,
  blur: 0.1,
  discs: [{ x: 0.5, y: 0.5, radius: 0.3, color: [1, 1, 1, 1] }],
};

/** All discs in one draw call. */
class Discs extends Container {
  readonly vertices = new DiscVertices();
  readonly shader = new Shader(Program.from(DISC_VERTEX_SHADER, DISC_FRAGMENT_SHADER));
  readonly #buffer = new Buffer(this.vertices.data as never, false);
  readonly #geometry = new Geometry();
  readonly #state = State.for2d();

  constructor() {
    super();
    for (const [name, size] of Object.entries(DISC_ATTRIBUTES)) {
      this.#geometry.addAttribute(name, this.#buffer, size);
    }
  }

  protected override _render(renderer: Renderer): void {
    if (this.vertices.count === 0) return;
    this.#buffer.update(this.vertices.used as never);
    renderer.state.set(this.#state);
    renderer.shader.bind(this.shader);
    renderer.geometry.bind(this.#geometry, this.shader);
    renderer.geometry.draw(DRAW_MODES.TRIANGLES, this.vertices.count);
  }
}

export class PixiPainter {
  readonly #app: Application<HTMLCanvasElement>;
  readonly #discs: Discs;
  readonly #blur: KawaseBlurFilter;
  readonly #area = new Rectangle();
  readonly #passes = new Map<Look, JobPass>();

  constructor(gl: WebGLRenderingContext) {
    const canvas = gl.canvas as HTMLCanvasElement;
    // Pixi asks a new canvas about shader precision and never closes its context. Ours will do.
    settings.ADAPTER.createCanvas = () => canvas;
    this.#app = new Application({
      view: canvas,
      context: gl as IRenderingContext,
      width: 1,
      height: 1,
      backgroundAlpha: 0,
      autoStart: false,
    });

    // The filter adds half a texel to each kernel.
    const kernels = BLUR_OFFSETS.map((offset) => offset - 0.5);
    this.#blur = new KawaseBlurFilter(kernels, kernels.length, true);
    this.#blur.padding = 0;
    // Each pass replaces its target, so blending would only cost time.
    this.#blur.state.blend = false;

    const { stage } = this.#app;
    this.#discs = stage.addChild(new Discs());
    stage.filters = [this.#blur];
    stage.filterArea = this.#area;
  }

  /** The slow parts of the first frame, to be run one at a time. */
  warmUpSteps(): (() => void)[] {
    const { shader } = this.#app.renderer as unknown as Renderer;
    return [
      () => shader.generateProgram(this.#discs.shader),
      () => shader.generateProgram(this.#blur),
      () => {
        this.resize(WARM_UP_SIZE);
        this.#renderDiscs(WARM_UP_SCENE, WARM_UP_SIZE);
      },
    ];
  }

  resize({ width, height }: Size): void {
    const { renderer, view } = this.#app;
    if (view.width !== width || view.height !== height) renderer.resize(width, height);
  }

  /** Compiles a look's shader, and runs it once. */
  warmUp(frame: Frame): void {
    this.render(frame, frame.look.gridFor(frame.scene, WARM_UP_SIZE.height, 'screen'));
    const { gl, CONTEXT_UID } = this.#app.renderer as unknown as Renderer;
    for (const { program } of this.#passes.get(frame.look)?.shaders ?? []) {
      const linked = program.glPrograms[CONTEXT_UID]?.program;
      // Pixi only logs this.
      if (!linked || !gl.getProgramParameter(linked, gl.LINK_STATUS))
        throw new Error("a look's shader did not compile");
    }
  }

  /** Draws the frame's scene in the top left corner of the canvas. */
  render({ look, scene }: Frame, grid: Grid): void {
    if (typeof look.gpu !== 'object') {
      this.#renderDiscs(scene as DiscScene, grid);
      return;
    }
    const job = look.gpu.job(scene, grid);
    const pass = this.#passes.get(look) ?? new JobPass(job);
    this.#passes.set(look, pass);
    pass.draw(this.#app.renderer as unknown as Renderer, job);
  }

  #renderDiscs(scene: DiscScene, size: Size): void {
    const plan = planRaster(scene, size);
    this.#discs.vertices.write(scene.discs, plan);
    Object.assign(this.#area, glowArea(scene, plan, size));
    this.#blur.enabled = plan.spreadY > 0;
    this.#blur.pixelSize = [plan.spreadX, plan.spreadY];
    this.#app.render();
  }

  destroy(): void {
    // Pixi caches programs for good, each with an entry for every context that ever ran it.
    const shaders = [...this.#passes.values()].flatMap((pass) => pass.shaders);
    for (const { program } of [...shaders, this.#discs.shader, this.#blur]) program.glPrograms = {};
    this.#app.destroy(false, { children: true });
  }
}
