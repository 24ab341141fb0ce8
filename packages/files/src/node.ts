export { writeAtomically, type WriteOptions } from './node/atomic-file.js';
export { fromPath } from './node/from-path.js';
export { walk, type Found } from './node/walk.js';
