import library, { script } from '../../.config/tsdown.library.js';

export default [library, ...['en', 'zh-TW'].map((tag) => script(tag, `src/${tag}.ts`))];
