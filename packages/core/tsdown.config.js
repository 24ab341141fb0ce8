import library, { script } from '../../.config/tsdown.library.js';

export default [library, script('taiwan-id', 'src/script.ts')];
