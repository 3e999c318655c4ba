/** Another copy of the package, as when two dependencies each bring their own. */
export async function secondCopy() {
  let copy;
  await jest.isolateModulesAsync(async () => void (copy = await import('retinue')));
  return copy;
}
