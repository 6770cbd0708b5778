import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameReader, frameOf, withDecodedText } from './frames.js';

const OUTCOMES = [
  {},
  { value: { text: '1 0\n1 1/2\n', rows: 2 } },
  { value: { text: '', rows: 0 } },
  { value: [{ stderr: 'é\0\n😀' }] },
  { refusal: 'line\nbreak\0' },
];

test('outcomes arrive whole, wherever the stream is cut', () => {
  const stream = Buffer.concat(OUTCOMES.map(frameOf));
  fc.assert(
    fc.property(fc.array(fc.nat(stream.length), { size: 'medium' }), (cuts) => {
      const ends = [0, ...cuts.sort((a, b) => a - b), stream.length];
      const reader = new FrameReader();
      const read = ends
        .slice(1)
        .flatMap((end, i) => [...reader.read(stream.subarray(ends[i], end))]);
      expect(read.map(withDecodedText)).toEqual(OUTCOMES);
    }),
    { seed: 1 },
  );
});

test('a frame that is cut short gives nothing', () => {
  expect([...new FrameReader().read(frameOf(OUTCOMES[1]).subarray(0, -1))]).toEqual([]);
});
