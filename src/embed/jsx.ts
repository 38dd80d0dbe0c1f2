// biome-ignore-all lint/suspicious/noTsIgnore: only a project without React's types has the errors
// Our tags in React's JSX. The directives are doc comments, which stay in the declaration file.

/** @ts-ignore React may be missing. */
import type { ClassAttributes, HTMLAttributes } from 'react';

/** The attributes of each tag. An element's module adds its own. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by merging
export interface OrbfieldTags {}

type ReactProps<Host, Attributes> = Attributes &
  ClassAttributes<Host> &
  Omit<HTMLAttributes<Host>, keyof Attributes> & {
    /** React 18 does not turn `className` into this on a custom element. */
    class?: string;
  };

type ReactTags = {
  [Tag in keyof OrbfieldTags]: ReactProps<HTMLElementTagNameMap[Tag], OrbfieldTags[Tag]>;
};

/** @ts-ignore React may be installed without its types. */
declare module 'react' {
  namespace JSX {
    // Inherited, so that a project's own declaration of a tag overrides ours without a clash.
    interface IntrinsicElements extends ReactTags {}
  }
}
