import { quoteAttribute, quoteScript } from '../../escape.js';
import { commandSnippet, NEEDS_PACKAGE, type Snippet } from '../code-dialog.js';
import { commandLine, jsxProps, objectLiteral } from '../write-code.js';
import { attributesOf } from './attributes.js';
import { type AvatarStore, changedOptions, idOf } from './settings.js';

export function avatarSnippets(store: AvatarStore): Record<string, Snippet> {
  const scriptUrl = new URL('../embed/avatar.js', location.href).href;
  const id = (): string => idOf(store.state);
  const options = (): [string, unknown][] => changedOptions(store.state);

  function html(): string {
    const attributes = attributesOf([['seed', id()], ...options()]).map(([name, text]) =>
      text === '' && name !== 'seed' ? name : `${name}=${quoteAttribute(text)}`,
    );
    return `<script type="module" src=${quoteAttribute(scriptUrl)}></script>

<orb-avatar
  ${attributes.join('\n  ')}
></orb-avatar>`;
  }

  function react(): string {
    const renamed = options().map(([name, value]): [string, unknown] => [
      name === 'style' ? 'avatarStyle' : name,
      value,
    ]);
    return `import { OrbAvatar } from 'orbfield/react';

<OrbAvatar
  ${jsxProps([['seed', id()], ...renamed]).join('\n  ')}
/>`;
  }

  function javascript(): string {
    const given = options().length > 0 ? `, ${objectLiteral(options())}` : '';
    return `import { createAvatar } from 'orbfield/avatar';

const svg = createAvatar(${quoteScript(id())}${given});`;
  }

  return {
    html: { label: 'HTML', advice: 'Add a src, and a photo shows over it.', code: html },
    javascript: { label: 'JavaScript', advice: NEEDS_PACKAGE, code: javascript },
    react: { label: 'React', advice: NEEDS_PACKAGE, code: react },
    command: commandSnippet(() =>
      commandLine('avatar', [...options(), ['out', 'avatar.png']], id()),
    ),
  };
}
