/** A character that Node refuses to send in a header's value. */
export const ILLEGAL_IN_VALUE = /[^\t\x20-\x7E\x80-\xFF]/
