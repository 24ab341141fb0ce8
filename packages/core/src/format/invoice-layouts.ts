import { DIGITS, LETTERS, repeat, type Layout } from './layout.js';

export const MOBILE_BARCODE: Layout = /* @__PURE__ */ ['/'].concat(
  /* @__PURE__ */ repeat(`${DIGITS}${LETTERS}.+-`, 7),
);
export const CITIZEN_CERTIFICATE: Layout = /* @__PURE__ */ [LETTERS, LETTERS].concat(
  /* @__PURE__ */ repeat(DIGITS, 14),
);
export const DONATION_CODE: Layout = /* @__PURE__ */ repeat(DIGITS, 7);
export const SHORTEST_DONATION_CODE = 3;
