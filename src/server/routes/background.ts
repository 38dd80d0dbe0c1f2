import { seedOption, wholeOption } from '../../core/options.js';
import type { ImageFormat } from '../../node/formats.js';
import { momentDeclarations, type RenderOrbsOptions } from '../../node/render-orbs.js';
import { lookDeclarations } from '../../orbs/options.js';
import { LIMITS } from '../limits.js';
import { checkPixels, encodingParameters, readParameters } from '../parameters.js';
import { MEDIA_TYPES, picture } from '../resource.js';
import { inFormat, type Route } from '../route.js';

const { width, height, time } = momentDeclarations;

const parameters = {
  ...lookDeclarations,
  // Not a random one: a URL always gives the same picture.
  seed: { ...seedOption, default: 'orbfield' },
  width: { ...width, ...wholeOption(1, LIMITS.side, width.default) },
  height: { ...height, ...wholeOption(1, LIMITS.side, height.default) },
  time,
  ...encodingParameters,
};

type Given = Omit<RenderOrbsOptions, 'format'> & { format?: ImageFormat | 'auto' };

export const backgroundRoute: Route = {
  method: 'GET',
  path: '/v1/background',
  summary: 'One moment of a background',
  parameters,
  answers: { 200: 'The picture' },
  gives: Object.values(MEDIA_TYPES),
  handle(call) {
    const { format = 'png', ...given } = readParameters<Given>(call.query, parameters);
    const options = { seed: parameters.seed.default, ...given };
    const size = { width: width.default as number, height: height.default as number, ...given };
    if (format !== 'svg') checkPixels(size.width, size.height, LIMITS.backgroundPixels);
    return inFormat(call, format, (chosen) =>
      picture(['background', options], chosen, () =>
        call.service.drawLarge({ kind: 'background', options: { ...options, format: chosen } }),
      ),
    );
  },
};
