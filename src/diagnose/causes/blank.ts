import type { Detector } from '../clues.js'

/** A form sends a field that was left blank as an empty text. */
export const blank: Detector = ({ text }) => (text?.trim() === '' ? { name: 'blank' } : undefined)
