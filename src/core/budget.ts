/** Work that may still be done, in steps of 10 to 20 ns. No clock is read. */
export class Budget {
  constructor(public left: number) {}

  get isUsedUp(): boolean {
    return this.left < 0
  }

  /** Pays for work. False once there is nothing left to pay with. */
  spend(steps: number): boolean {
    this.left -= steps
    return this.left >= 0
  }
}
