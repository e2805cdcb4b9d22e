/** Tells whether a full name lies in a namespace called `Internal`, at any depth. */
export function isInternalName(name: string): boolean {
  return /(?:^|\\)Internal\\/i.test(name);
}
