/** Orders by UTF-16 code units, as Java does, so that no result depends on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
