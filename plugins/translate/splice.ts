// Carries changes of a decoded text over to the bytes that it came from, leaving all other bytes alone.
import { decodeText } from 'picoglot';

/** Offsets are into the decoded text, each next to an ASCII character or at one of its ends. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

const [CR, LF] = [0x0d, 0x0a];

/**
 * In every encoding that we read, an ASCII character is one code unit of the same value. So the two can be
 * walked side by side without knowing how the rest was decoded. The edits' own text must be ASCII.
 */
export function spliceBytes(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const { text, encoding } = decodeText(bytes);
  const width = encoding.startsWith('utf-32') ? 4 : encoding.startsWith('utf-16') ? 2 : 1;
  const order = encoding.endsWith('be') ? 'BE' : 'LE';
  const unitAt = (at: number): number =>
    at + width <= bytes.length ? bytes[`readUInt${order}`](at, width) : -1;
  const encode = (units: readonly number[]): Buffer => {
    const encoded = Buffer.alloc(units.length * width);
    for (const [index, unit] of units.entries()) encoded[`writeUInt${order}`](unit, index * width, width);
    return encoded;
  };

  const bom = width === 1 ? Buffer.from('\uFEFF') : encode([0xfeff]);
  let [offset, at] = [0, 0];
  while (bytes.subarray(at, at + bom.length).equals(bom)) at += bom.length;
  const skipTo = (target: number): number => {
    for (; offset < target; offset++) {
      if (text.charCodeAt(offset) < 0x80)
        at += unitAt(at) === CR && unitAt(at + width) === LF ? 2 * width : width;
      else while (unitAt(at) >= 0x80) at += width;
    }
    return at;
  };
  /** That of the line at `from`, or of the line before for a last line that has none. */
  const lineEndNear = (from: number): number[] => {
    for (const step of [width, -width]) {
      for (let unit = from; unit >= 0 && unit <= bytes.length; unit += step) {
        if (unitAt(unit) === CR) return unitAt(unit + width) === LF ? [CR, LF] : [CR];
        if (unitAt(unit) === LF) return unit > 0 && unitAt(unit - width) === CR ? [CR, LF] : [LF];
      }
    }
    return [LF];
  };

  const parts: Buffer[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const start = skipTo(edit.start);
    const lineEnd = edit.text.includes('\n') ? lineEndNear(start) : [];
    const units = [...Buffer.from(edit.text)].flatMap((unit) => (unit === LF ? lineEnd : unit));
    parts.push(bytes.subarray(done, start), encode(units));
    done = skipTo(edit.end);
  }
  return Buffer.concat([...parts, bytes.subarray(done)]);
}
