import { avatarEditor } from './avatar/editor.js';
import { backgroundEditor } from './background/editor.js';
import { cardEditor } from './card/editor.js';
import { openStudio } from './shell.js';

openStudio([backgroundEditor, cardEditor, avatarEditor]);
