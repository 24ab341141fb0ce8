/** `IMG20240101.jpg` has the look-alike G20240101. A site links to such a name, so it is shown and kept as it is. */
export const DATE_AFTER_WORD: RegExp = /(?<=[A-Za-z]{2})((?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d)/;
