const LONGEST_KEY = 200

/**
 * A cache whose keys a client may have chosen. To bound its memory, it stores no long key and is
 * emptied when it is full.
 */
export class Memo<Value> {
  private readonly values = new Map<string, Value>()

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    return this.values.get(key)
  }

  keep(key: string, value: Value): Value {
    if (this.values.size >= this.capacity) this.values.clear()
    if (key.length <= LONGEST_KEY) this.values.set(key, value)
    return value
  }
}
