'use client';

import {
  type CSSProperties,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
  useEffect,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { checkOption } from '../core/options.js';
import { randomSeed } from '../core/random.js';
import { isSimulatedDom } from '../core/simulated-dom.js';
import { createOrbs } from '../orbs/handle/create-orbs.js';
import type { Orbs } from '../orbs/handle/orbs.js';
import { LAYER_TAG } from '../orbs/host/layer.js';
import { REDUCED_MOTION } from '../orbs/host/media.js';
import { type OrbsOptions, orbsDeclarations } from '../orbs/options.js';
import type { PresetName } from '../orbs/presets.js';
import type { Nullable } from './option-types.js';
import { stillMarkup } from './server-still.js';
import { withoutUnset } from './without-unset.js';
import { changesBetween, presetOption, withPreset } from './wrapper.js';

/** The options, a preset, and anything that a `div` takes. */
export interface OrbFieldProps extends OrbsOptions, HTMLAttributes<HTMLDivElement> {
  /** A ready-made look. Options given beside it win. */
  preset?: PresetName;
}

type Props = Nullable<OrbFieldProps>;

const HANDOVER_MS = 400;

/** Holds the server's still without setting `position`, which a class may be doing. */
const HOLDS_STILL: CSSProperties = { willChange: 'position', isolation: 'isolate' };

const STILL_STYLE: CSSProperties = {
  position: 'absolute',
  inset: 0,
  zIndex: -1,
  margin: 0,
  padding: 0,
  overflow: 'hidden',
  borderRadius: 'inherit',
  pointerEvents: 'none',
};

// React 18 warns about layout effects on a server.
const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const neverChanges = (): (() => void) => () => {};

/** Whether this component began life as a server's HTML. */
function useIsFromServer(): boolean {
  const hydrating = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  return useState(hydrating)[0];
}

function splitProps({
  preset,
  ...props
}: OrbFieldProps): [OrbsOptions, HTMLAttributes<HTMLDivElement>] {
  const entries = Object.entries(props);
  const isOption = ([name]: [string, unknown]): boolean => Object.hasOwn(orbsDeclarations, name);
  const given = Object.fromEntries(entries.filter(isOption));
  return [
    withPreset(preset && checkOption('preset', presetOption, preset), given),
    Object.fromEntries(entries.filter((entry) => !isOption(entry))),
  ];
}

/** Fades from the server's still to the real background, and returns the fade. */
function handOver(box: HTMLElement, still: HTMLElement): Animation | undefined {
  // In a host's unit tests, a fade would end in an update that no test expects.
  if (isSimulatedDom()) return;
  const duration = matchMedia(REDUCED_MOTION).matches ? 0 : HANDOVER_MS;
  const layer = box.querySelector(`:scope > ${LAYER_TAG}`)?.shadowRoot?.firstElementChild;
  layer?.animate({ opacity: [0, 1] }, { duration, easing: 'ease-out' });
  return still.animate({ opacity: [1, 0] }, { duration, easing: 'ease-in', fill: 'forwards' });
}

function dismiss(orbs: { current: Orbs | undefined }): void {
  orbs.current?.destroy();
  orbs.current = undefined;
}

/** A `div` with orbs behind its children. Its `ref` is the background's handle. */
export const OrbField: ForwardRefExoticComponent<Props & RefAttributes<Orbs>> =
  /* @__PURE__ */ forwardRef<Orbs, Props>(function OrbField(props, ref): ReactElement {
    const [given, { style, children, ...attributes }] = splitProps(withoutUnset(props));
    const isFromServer = useIsFromServer();
    // A server and a browser can agree on an id, but not on a random number.
    const id = useId();
    const [fallbackSeed] = useState(() => (isFromServer ? id : randomSeed()));
    const options = { ...given, seed: given.seed ?? fallbackSeed };
    const [markup, setMarkup] = useState(() => (isFromServer ? stillMarkup(options) : undefined));

    const box = useRef<HTMLDivElement>(null);
    const still = useRef<HTMLDivElement>(null);
    const orbs = useRef<Orbs | undefined>(undefined);
    const applied = useRef<OrbsOptions>(options);

    // Suspense and Activity end the other effects when they hide the field, and it must outlast that.
    useInsertionEffect(() => () => dismiss(orbs), []);

    useEffect(() => {
      const target = box.current;
      return () => {
        // Before React 19.2, a field that is removed while it is hidden skips the cleanup above.
        if (!target?.isConnected) dismiss(orbs);
      };
    }, []);

    useBrowserLayoutEffect(() => {
      const target = box.current as HTMLDivElement;
      orbs.current ??= createOrbs(target, applied.current);
      const dropStill = (): void => setMarkup(undefined);
      const fade = still.current && handOver(target, still.current);
      if (!fade) return dropStill();
      // The host may cancel the page's animations.
      Object.assign(fade, { onfinish: dropStill, oncancel: dropStill });
      return () => {
        fade.oncancel = null;
        fade.cancel();
      };
    }, []);

    useBrowserLayoutEffect(() => {
      const changes = changesBetween(applied.current, options);
      if (changes) orbs.current?.update(changes);
      applied.current = options;
    });

    useImperativeHandle(ref, () => orbs.current as Orbs, []);

    return createElement(
      'div',
      { ...attributes, ref: box, style: markup ? { ...HOLDS_STILL, ...style } : style },
      children,
      markup &&
        createElement('div', {
          ref: still,
          style: STILL_STYLE,
          // Engines may round the last digit of a sine differently.
          suppressHydrationWarning: true,
          // Numbers and colours only, never a user's text
          dangerouslySetInnerHTML: { __html: markup },
        }),
    );
  });
