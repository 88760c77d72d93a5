const LONGEST_KEY = 1024;

/** Keeps what was worked out for short keys. When it is full it starts afresh, so that no input can make it grow. */
export class Memo<Made> {
  private readonly made = new Map<string, Made>();

  constructor(private readonly capacity: number) {}

  get(key: string, make: () => Made): Made {
    if (key.length > LONGEST_KEY) return make();
    const known = this.made.get(key);
    if (known !== undefined) return known;
    const fresh = make();
    if (this.made.size >= this.capacity) this.made.clear();
    this.made.set(key, fresh);
    return fresh;
  }
}
