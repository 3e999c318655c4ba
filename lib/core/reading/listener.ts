/** The function to call with each list whose elements are read. The first `read` hook sets it, so that reads cost nothing till then. */
export const reading: { listener: ((list: object) => void) | undefined } = { listener: undefined };
