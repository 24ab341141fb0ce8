import type { ParseIssue } from '@taiwan-id/core';

export interface Column {
  readonly file: string;
  readonly sheet: string | undefined;
  /** From 1. */
  readonly column: number;
  readonly header: string | undefined;
}

export interface Place {
  readonly column: Column;
  readonly line: number;
}

export type Fault =
  | ParseIssue
  | { readonly code: 'invalid-length'; readonly padded: string }
  | { readonly code: 'empty' }
  | { readonly code: 'not-allowed' }
  | { readonly code: 'untidy'; readonly canonical: string }
  | { readonly code: 'duplicate'; readonly first: Place | undefined };

export interface Problem extends Place {
  readonly value: string;
  readonly fault: Fault;
}
