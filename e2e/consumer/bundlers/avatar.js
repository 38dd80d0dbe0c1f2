import 'orbfield/avatar/element';
import { createAvatar } from 'orbfield/avatar';

window.createAvatar = createAvatar;
