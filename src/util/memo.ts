const LONGEST_KEY = 200

/**
 * Keeps results by a text that a client may have chosen. It takes no long key, and starts again
 * when it is full.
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
