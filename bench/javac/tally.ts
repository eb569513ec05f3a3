/** How often our answers to one kind of question are javac's. */
export class Tally {
  readonly differences: string[] = [];
  readonly unknown: string[] = [];
  private agreed = 0;

  constructor(private readonly title: string) {}

  add(place: string, expected: string, answer: string | null): void {
    if (answer === expected) this.agreed++;
    else if (answer === null) this.unknown.push(`${this.title}: ${place}\tunknown\t${expected}`);
    else this.differences.push(`${this.title}: ${place}\n  javac    ${expected}\n  javelint ${answer}`);
  }

  toString(): string {
    const total = this.agreed + this.unknown.length + this.differences.length;
    const share = total === 0 ? "-" : `${((100 * this.agreed) / total).toFixed(3)}%`;
    const rest = `${String(this.unknown.length)} unknown, ${String(this.differences.length)} different`;
    return `${this.title.padEnd(20)}${String(this.agreed).padStart(7)} of ${String(total).padEnd(7)} ${share.padStart(8)}  ${rest}`;
  }
}
