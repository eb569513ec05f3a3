/** Adds up time by name. Time spent in a nested measurement counts only for the inner name. */
export class Timing {
  readonly milliseconds = new Map<string, number>();
  private current: string | null = null;
  private since = 0;

  measure<Value>(name: string, work: () => Value): Value {
    const outer = this.switchTo(name);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }

  add(name: string, milliseconds: number): void {
    this.milliseconds.set(name, (this.milliseconds.get(name) ?? 0) + milliseconds);
  }

  private switchTo(name: string | null): string | null {
    const previous = this.current;
    const now = performance.now();
    if (previous !== null) this.add(previous, now - this.since);
    this.current = name;
    this.since = now;
    return previous;
  }
}

export function timed<Value>(timing: Timing | undefined, name: string, work: () => Value): Value {
  return timing ? timing.measure(name, work) : work();
}
