// Every subpath exports the types in its functions' signatures, so that a declaration file can name them.
export type { ExpectedChars, ParseIssue, ParseResult } from './issue.js';
export type { NormalizeOption } from './parser.js';
