/**
 * Finds a code unit from U+0300 up. Below that, every validator counts each unit as one character.
 */
export const MAY_COMBINE = /[^\0-\u02FF]/

/** Whether a text has at least `count` characters, however the validator counts them. */
export const surelyHasLength = (text: string, count: number): boolean =>
  text.length >= count && (text.length >= 2 * count || count <= 1 || !MAY_COMBINE.test(text))
