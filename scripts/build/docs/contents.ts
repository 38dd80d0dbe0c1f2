// Which pages the docs have, and in what order.
import { readdirSync } from 'node:fs';
import type { LookOptions } from '../../../src/orbs/options.js';
import { presets } from '../../../src/orbs/presets.js';

export interface Chapter {
  title: string;
  /** Behind the title of each of its pages. */
  banner: LookOptions;
  /** Markdown files, from the top of the repository. */
  sources: string[];
}

export const README = 'README.md';

const inDocs = (...names: string[]): string[] => names.map((name) => `docs/${name}.md`);

const CHAPTERS: Chapter[] = [
  {
    title: 'Start',
    banner: { look: 'silk', hue: 268, seed: 'b' },
    sources: [README, ...inDocs('embedding', 'gallery', 'studio')],
  },
  {
    title: 'Pictures',
    banner: { look: 'dunes', hue: 278, seed: 'b' },
    sources: inDocs(
      'looks',
      'finishes',
      'colours',
      'picture-colours',
      'responding',
      'reference',
      'cards',
      'avatars',
    ),
  },
  {
    title: 'On a server',
    banner: { ...presets.abyss, grain: 0, seed: 'b' },
    sources: inDocs('card-recipes', 'command', 'service', 'other-services', 'operating', 'privacy'),
  },
  {
    title: 'Inside',
    banner: { look: 'curtains', hue: 178, seed: 'b' },
    sources: inDocs('architecture', 'performance', 'development'),
  },
];

/** A file in docs/ that no chapter lists goes at the end of the last. */
export function chapters(): Chapter[] {
  const listed = CHAPTERS.flatMap(({ sources }) => sources);
  const unlisted = readdirSync('docs')
    .map((name) => `docs/${name}`)
    .filter((source) => source.endsWith('.md') && !listed.includes(source));
  return CHAPTERS.map((chapter) =>
    chapter === CHAPTERS.at(-1)
      ? { ...chapter, sources: [...chapter.sources, ...unlisted] }
      : chapter,
  );
}

export function bannerFile({ title }: Chapter): string {
  return `banners/${title.toLowerCase().replaceAll(' ', '-')}.webp`;
}
