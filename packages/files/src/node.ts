export { writeAtomically, type WriteOptions } from './node/write/atomic-file.js';
export { fromPath, type PathOptions } from './node/from-path.js';
export { redactOnThread, scanOnThread } from './node/on-thread.js';
export type { FolderRecord } from './records.js';
export { redactFolder, type RedactFolderOptions } from './node/redact-folder.js';
export type { FileFailure, FileStart } from './node/file-scan.js';
export { scanPaths, type ScanPathsOptions } from './node/scan-paths.js';
