export const STYLES = ['orb', 'shapes', 'identicon', 'pixels', 'initials', 'creature'];
export const SHAPES = ['square', 'circle', 'squircle', 'hexagon', 'octagon'];
export const BACKGROUNDS =
  'themed transparent navy ring polka-dot striped checkerboard grid sunrise ocean starry'.split(
    ' ',
  );

export const KINDS = 'blob cat dog fox bird robot alien monster ghost slime wizard skull'.split(
  ' ',
);
export const EXPRESSIONS = 'default happy grumpy surprised sleepy winking cool crying'.split(' ');
export const ACCESSORIES =
  'none glasses hat headphones crown bowtie eyepatch scarf halo horns'.split(' ');

const nth = (list, index) => list[index % list.length];

const OWN_OPTIONS = {
  orb: () => ({}),
  shapes: (n) => ({
    complexity: 1 + (n % 10),
    shapeTypes: nth([['circle'], ['line', 'square'], undefined], n),
  }),
  identicon: (n) => ({
    columns: 1 + (n % 16),
    rows: 1 + (n % 7),
    multicolor: n % 4 === 0,
    inverted: n % 3 === 0,
    padding: nth([undefined, 0, [1, 2, 3, 4]], n),
    width: nth([undefined, 300], n),
  }),
  pixels: (n) => ({ complexity: 1 + (n % 10), cell: nth(['square', 'square', 'circle'], n) }),
  initials: (n) => ({
    name: nth(['Émile Zola', '王小明', 'محمد العلي', '🦊 & co', ''], n),
    letters: 1 + (n % 3),
  }),
  creature: (n) => ({
    kind: nth(KINDS, n),
    expression: nth(EXPRESSIONS, Math.floor(n / 3)),
    accessory: nth(ACCESSORIES, Math.floor(n / 12)),
  }),
};

/** Seeds and options that reach all of a style: half at its defaults, half with everything varied. */
export function samplesOf(style) {
  const plain = Array.from({ length: 120 }, (_, n) => [`user ${n}`, { style }]);
  const varied = plain.map((_, n) => [
    nth([n, { id: n, tags: ['é'] }], n),
    {
      style,
      shape: nth(SHAPES, n),
      background: nth(BACKGROUNDS, n),
      animated: n % 2 === 0,
      namespace: nth([undefined, 'two'], n >> 1),
      ...nth(
        [{}, { hue: n * 3 }, { hue: [330, 30] }, { colors: ['teal', 'oklch(0.7 0.2 20)'] }],
        n >> 2,
      ),
      ...OWN_OPTIONS[style](n),
    },
  ]);
  return [...plain, ...varied];
}
