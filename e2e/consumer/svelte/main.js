import { mount } from 'svelte';
import Hero from './Hero.svelte';

mount(Hero, { target: document.querySelector('#hero') });
