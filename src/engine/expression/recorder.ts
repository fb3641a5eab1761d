import { OP, type Tape } from './tape.ts';

/** Collects instructions, and gives a repeated one the slot of the first. */
export class Recorder {
  private readonly variableCount: number;
  private readonly constants: number[] = [];
  private readonly code: number[] = [];
  private readonly numbers: number[] = [];
  private readonly known = new Map<string, number>();

  constructor(variableCount: number) {
    this.variableCount = variableCount;
  }

  /** Constants have negative ids until `finish` knows how many there are. */
  constant(value: number): number {
    return this.once(String(value), () => -this.constants.push(value));
  }

  emit(op: number, a: number, b: number, p = 1, q = 1, r = 0): number {
    if (op === OP.multiply && a > b) return this.emit(op, b, a);
    return this.once(`${op} ${a} ${b} ${p} ${q} ${r}`, () => {
      this.numbers.push(p, q, r);
      return this.variableCount + this.code.push(op, a, b) / 3 - 1;
    });
  }

  finish(outputs: number[]): Tape {
    const { variableCount, constants } = this;
    const slotOf = (id: number): number => {
      if (id < 0) return variableCount - id - 1;
      return id < variableCount ? id : id + constants.length;
    };
    return {
      variableCount,
      constants,
      firstResult: variableCount + constants.length,
      length: this.code.length / 3,
      code: Int32Array.from(this.code, (entry, i) => (i % 3 === 0 ? entry : slotOf(entry))),
      numbers: Float64Array.from(this.numbers),
      outputs: Int32Array.from(outputs, slotOf),
    };
  }

  private once(key: string, create: () => number): number {
    const id = this.known.get(key) ?? create();
    this.known.set(key, id);
    return id;
  }
}
