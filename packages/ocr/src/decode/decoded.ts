import type { Grey } from '../grey.js';
import type { Reading } from '../types.js';

export type Decoded = { readonly grey: Grey; readonly pages: number } | Extract<Reading, { refusal: string }>;
