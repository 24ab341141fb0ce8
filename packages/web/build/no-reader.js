// In place of the reader of pictures, in the ordinary page.
export const createReader = undefined;
