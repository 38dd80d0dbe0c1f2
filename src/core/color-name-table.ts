import names from 'color-name';

/** A CSS colour keyword in lower case, as `#rrggbb`. */
export function namedColor(name: string): string | undefined {
  if (!Object.hasOwn(names, name)) return;
  const bytes = names[name as keyof typeof names];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
