/** Puts a new prototype directly behind `holder`, so that what `holder` itself defines, now or later, wins. */
export function insertLayer(holder: object): object {
  const layer = Object.create(Object.getPrototypeOf(holder) as object | null) as object;
  Object.setPrototypeOf(holder, layer);
  return layer;
}
