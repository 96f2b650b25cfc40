/** The bounds on what explaining may cost and on what a response may hold. */
export const MAX_DEPTH = 64
export const MAX_BYTES = 65_536
export const DEFAULT_MAX_ERRORS = 100
export const MAX_RECEIVED_LENGTH = 200
export const MAX_PATH_LENGTH = 1000
export const MAX_MESSAGE_LENGTH = 1000
export const MAX_CHOICES_IN_PARAMS = 50
export const MAX_CHOICES_IN_MESSAGE = 10
