import 'orbfield/element';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.querySelector('#root'));

window.show = (props) => flushSync(() => root.render(createElement('orb-field', props)));
