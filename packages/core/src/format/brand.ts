/** A string that a parser has accepted. The property exists for the compiler alone. */
export type Branded<Name extends string> = string & { readonly __brand: Name };
