/** Reads little-endian values in order, and throws at the end of the data. */
export class Bytes {
  private at = 0;

  constructor(private readonly data: Buffer) {}

  get left(): number {
    return this.data.length - this.at;
  }

  take(count: number): Buffer {
    if (count < 0 || count > this.left) throw new Error('its data is cut short');
    return this.data.subarray(this.at, (this.at += count));
  }

  byte(): number {
    return this.data[this.at++] ?? this.take(1).readUInt8();
  }

  word(): number {
    return this.byte() | (this.byte() << 8);
  }

  signedWord(): number {
    return (this.word() << 16) >> 16;
  }

  long(): number {
    return this.word() + this.word() * 0x10000;
  }

  /** Up to a zero byte. */
  name(): string {
    let name = '';
    for (let code = this.byte(); code !== 0; code = this.byte()) name += String.fromCharCode(code);
    return name;
  }
}
