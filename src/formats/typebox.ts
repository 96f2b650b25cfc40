import type * as TypeBox from '@sinclair/typebox'
import { loadTypeBox } from './load-typebox.cjs'

export const typeBuilder = (): typeof TypeBox.Type => (loadTypeBox() as typeof TypeBox).Type
