/** Written to dist/fonts/ by scripts/fonts.ts. */
declare module '#fonts' {
  export const catalogue: import('./card/fonts/coverage.js').Subset[];
}

declare module 'unicode-name' {
  export function unicodeReadableName(character: string): string | undefined;
}

/** Made by scripts/build/landing-cards.ts. */
declare module 'virtual:card-samples' {
  export const samples: import('./site/card-sample.js').CardSample[];
}
