// The docs are whole without this. It adds the buttons that copy code.
import { copyOnClick } from '../copy-button.js';

for (const code of document.querySelectorAll<HTMLElement>('.code pre')) {
  const button = document.createElement('button');
  button.type = 'button';
  button.textContent = 'Copy';
  copyOnClick(button, code);
  code.after(button);
}
