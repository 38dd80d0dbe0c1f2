import { createApp } from 'vue';
import Hero from './Hero.vue';

createApp(Hero).mount('#hero');
