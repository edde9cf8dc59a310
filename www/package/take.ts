// Results that are structs.

/** Copies these fields of a struct that lives in WebAssembly's memory, and frees it. */
export function take<Struct extends { free(): void }, Field extends keyof Struct>(struct: Struct, ...fields: Field[]) {
  const copy = {} as Pick<Struct, Field>;
  for (const field of fields) copy[field] = struct[field];
  struct.free();
  return copy;
}
