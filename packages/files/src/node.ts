export { writeAtomically, type WriteOptions } from './node/atomic-file.js';
export { fromPath, type PathOptions } from './node/from-path.js';
export { walk, type Found } from './node/walk.js';
