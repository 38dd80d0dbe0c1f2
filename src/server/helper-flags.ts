const LOADING_FLAG = /^(-r|--require|--import|--loader|--experimental-loader)$/;
const PLUG_AND_PLAY = /(^|[\\/])\.pnp\.(c?js|loader\.mjs)$/;

/** As Node splits NODE_OPTIONS: at spaces outside double quotes, inside which a backslash escapes. */
function wordsOf(text: string): string[] {
  const unquote = (_: string, inside: string): string => inside.replace(/\\(.)/g, '$1');
  const words = text.match(/(?:"(?:\\.|[^"\\])*"|[^ "])+/g) ?? [];
  return words.map((word) => word.replace(/"((?:\\.|[^"\\])*)"/g, unquote));
}

/**
 * Those of Node's flags without which the helper would find no package: Yarn's Plug'n'Play hooks.
 * The rest stay behind. A debugger or a monitoring agent would want the service's port again.
 */
export function packageHooks(nodeOptions: string, execArgv: string[]): string[] {
  const words = [...wordsOf(nodeOptions), ...execArgv].flatMap(
    (word) => /^(--[\w-]+)=(.*)/.exec(word)?.slice(1) ?? word,
  );
  return words.flatMap((flag, index) => {
    const file = words[index + 1] ?? '';
    return LOADING_FLAG.test(flag) && PLUG_AND_PLAY.test(file) ? [flag, file] : [];
  });
}
