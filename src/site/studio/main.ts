import { backgroundEditor } from './background/editor.js';
import { openStudio } from './shell.js';

openStudio([backgroundEditor]);
