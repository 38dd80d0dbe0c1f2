import { clamp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import { MAX_ORBS } from '../../scene/settings.js';
import { BLUR_OFFSETS, type RasterPlan, smallDiscFade } from './recipe.js';
import type { Disc, DiscScene } from './scene.js';

/** Floats per vertex, in buffer order. */
export const DISC_ATTRIBUTES = { aTexel: 2, aShape: 3, aColor: 4 };

export const DISC_VERTEX_SHADER = `
attribute vec2 aTexel;
attribute vec3 aShape;
attribute vec4 aColor;
uniform mat3 projectionMatrix;
varying vec3 vShape;
varying vec4 vColor;
void main() {
  gl_Position = vec4((projectionMatrix * vec3(aTexel, 1.0)).xy, 0.0, 1.0);
  vShape = aShape;
  vColor = aColor;
}`;

// vShape: the offset from the centre, then where the rim starts, in units of the outer radius.
export const DISC_FRAGMENT_SHADER = `precision highp float;
varying vec3 vShape;
varying vec4 vColor;
void main() {
  gl_FragColor = vColor * (1.0 - smoothstep(vShape.z, 1.0, length(vShape.xy)));
}`;

const FLOATS_PER_VERTEX = Object.values(DISC_ATTRIBUTES).reduce((sum, size) => sum + size);

/** A square as two triangles. */
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;

/** The vertices of a scene's discs, in a buffer that is reused from frame to frame. */
export class DiscVertices {
  readonly data = new Float32Array(MAX_ORBS * CORNERS.length * FLOATS_PER_VERTEX);
  count = 0;

  get used(): Float32Array {
    return this.data.subarray(0, this.count * FLOATS_PER_VERTEX);
  }

  write(discs: Disc[], { scaleX, scaleY, rim }: RasterPlan): void {
    const { data } = this;
    let next = 0;
    for (const { x, y, radius, color } of discs) {
      const outer = radius + rim;
      const [red, green, blue, alpha] = color;
      const opacity = alpha * smallDiscFade(radius, rim);
      for (const [cornerX, cornerY] of CORNERS) {
        data[next++] = (x + cornerX * outer) * scaleX;
        data[next++] = (y + cornerY * outer) * scaleY;
        data[next++] = cornerX;
        data[next++] = cornerY;
        data[next++] = (radius - rim) / outer;
        data[next++] = red * opacity;
        data[next++] = green * opacity;
        data[next++] = blue * opacity;
        data[next++] = opacity;
      }
    }
    this.count = next / FLOATS_PER_VERTEX;
  }
}

const BLUR_REACH = BLUR_OFFSETS.reduce((sum, offset) => sum + offset);

/** The whole texels that the blurred discs can touch. Blurring only these halves the usual cost. */
export function glowArea(
  { discs }: DiscScene,
  plan: RasterPlan,
  size: Size,
): Size & { x: number; y: number } {
  function span(axis: 'x' | 'y', scale: number, spread: number, limit: number): [number, number] {
    const margin = plan.rim * scale + BLUR_REACH * spread + 1;
    const start = Math.min(...discs.map((disc) => disc[axis] - disc.radius)) * scale - margin;
    const end = Math.max(...discs.map((disc) => disc[axis] + disc.radius)) * scale + margin;
    return [clamp(Math.floor(start), 0, limit), clamp(Math.ceil(end), 0, limit)];
  }
  const [left, right] = span('x', plan.scaleX, plan.spreadX, size.width);
  const [top, bottom] = span('y', plan.scaleY, plan.spreadY, size.height);
  return { x: left, y: top, width: right - left, height: bottom - top };
}
