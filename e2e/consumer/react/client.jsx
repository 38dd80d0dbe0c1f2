import { createRoot, hydrateRoot } from 'react-dom/client';
import { app } from './app.jsx';

const container = document.querySelector('#root');
if (container.hasChildNodes()) {
  window.root = hydrateRoot(container, app);
} else {
  window.root = createRoot(container);
  window.root.render(app);
}
