/** Only from here up can two code units count as one character, for any validator. */
export const MAY_COMBINE = /[^\0-\u02FF]/

/** Whether a text has `count` characters without the validator being asked how it counts. */
export const surelyHas = (text: string, count: number): boolean =>
  text.length >= count && (text.length >= 2 * count || count <= 1 || !MAY_COMBINE.test(text))
