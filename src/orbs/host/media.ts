export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';
export const FORCED_COLORS = '(forced-colors: active)';
