// The types of the elements' properties and attributes, derived from those of the options.

/** `null` leaves a prop unset, as `undefined` does. */
export type Nullable<Props> = { [Name in keyof Props]: Props[Name] | null };

/** A value, its attribute's text, or nothing. A choice is text already, and so stays checked. */
type Given<Value> =
  Value | (NonNullable<Value> extends string ? never : string & {}) | null | undefined;

/** `maxFps` is `max-fps`. */
type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

type GivenValues<Options> = { [Name in keyof Options]?: Given<Options[Name]> };

/** The names that every element has keep their types. */
export type OptionProperties<Options> = Omit<GivenValues<Options>, keyof HTMLElement>;

/** In a template, an option goes by its property's name or by its attribute's. */
export type OptionAttributes<Options> = GivenValues<Options> & {
  [Name in keyof Options as KebabCase<Name>]?: Given<Options[Name]>;
};
