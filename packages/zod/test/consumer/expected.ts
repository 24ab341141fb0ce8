import type { BusinessNumber, MobileBarcode, PersonalId, TaiwanId } from '@taiwan-id/zod';

export type Same<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

export interface Expected {
  input: { id: string; anyFormat: string; either: string; company?: string | undefined; barcode: string };
  output: {
    id: TaiwanId;
    anyFormat: PersonalId;
    either: TaiwanId | BusinessNumber;
    company?: BusinessNumber | undefined;
    barcode: MobileBarcode;
  };
}

export function expectParsed(parse: (typed: Expected['input']) => Expected['output']): void {
  const typed = {
    id: 'a123456789',
    anyFormat: 'A800000014',
    either: '0459-5252',
    company: ' ',
    barcode: '/abc+123',
  };
  const parsed = Object.values(parse(typed)).filter(Boolean).join();
  if (parsed !== 'A123456789,A800000014,04595252,/ABC+123') throw new Error(`The form gave ${parsed}.`);
}
