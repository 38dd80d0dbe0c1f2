import 'orbfield/element';
import { h, render } from 'vue';

window.show = (props) => render(h('orb-field', props), document.querySelector('#root'));
