import { createCard } from 'orbfield/card';

window.card = createCard({ title: 'Hello, 世界' });
