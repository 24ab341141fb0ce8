// Compiled and run from the tarballs by test:install.
import * as ours from '@taiwan-id/zod';
import * as z from 'zod/v4';
import { expectParsed, type Expected, type Same } from './expected.js';

const released: ours.TaiwanIdOptions = {};

export const form = z.object({
  id: ours.taiwanId(),
  anyFormat: ours.taiwanId(released),
  either: ours.personalOrBusiness(),
  company: ours.businessNumber({ optional: true }),
  barcode: ours.mobileBarcode({ optional: false }),
});

export const types: [
  Same<z.input<typeof form>, Expected['input']>,
  Same<z.output<typeof form>, Expected['output']>,
  Same<z.output<ReturnType<typeof ours.businessNumber>>, ours.BusinessNumber>,
] = [true, true, true];

expectParsed((typed) => form.parse(typed));
