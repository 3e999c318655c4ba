export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected a throw from ${action}`);
}

export function expectError(action, code, message = /./) {
  expect(thrownBy(action)).toMatchObject({ code, message: expect.stringMatching(message) });
}
