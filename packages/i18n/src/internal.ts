// Gives @taiwan-id/zod the English sentences, so that a form does not bundle the rest of that locale. It is not part
// of the contract, so zod pins this package's version.
export { enMessages } from './en-messages.js';
export type { Messages } from './locale.js';
