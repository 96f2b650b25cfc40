/** An allowance of work, in steps of 10 to 20 ns. No clock is read. */
export class Budget {
  spent = 0

  constructor(protected granted: number) {}

  get left(): number {
    return this.granted - this.spent
  }

  get isUsedUp(): boolean {
    return this.spent > this.granted
  }

  /** Pays for work. False once there is nothing left to pay with. */
  spend(steps: number): boolean {
    this.spent += steps
    return this.spent <= this.granted || this.refill()
  }

  /** Asked when the steps have run out. True if enough more have been granted. */
  protected refill(): boolean {
    return false
  }
}
