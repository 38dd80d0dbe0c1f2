import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const pages = ['vanilla', 'vue', 'svelte', 'pixi8', 'card'];

export default {
  base: './',
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === 'orb-field' } } }),
    svelte({ configFile: false }),
  ],
  build: {
    outDir: 'out/vite',
    rolldownOptions: { input: pages.map((page) => `${page}/index.html`) },
  },
};
