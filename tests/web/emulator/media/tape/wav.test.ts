import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MediaError } from "../../../../../web/emulator/media/errors.ts";
import { isWav, readWav, tapeOfRecords, tapeRecords, writeWav } from "../../../../../web/emulator/media/tape/index.ts";
import { SEEDED } from "../../listing/support.ts";

const CLOCK = 1_020_484;
const DATA = Uint8Array.from({ length: 200 }, (_, at) => (at < 40 ? 0xff * (at % 20 < 10 ? 1 : 0) : at * at));
const SOUND = [{ bytes: DATA, isSound: true }];
/** With a second of leader, to be quick. */
const WAVES = [...tapeOfRecords([DATA]).halfWaves.subarray(-(1500 + 2 + 16 * 201))];

type Channel = (signal: number, seconds: number) => number;
interface Recording {
  rate?: number;
  bits?: number;
  float?: boolean;
  extensible?: boolean;
  channels?: Channel[];
  waves?: number[];
  /** Of the tape, as a share of the proper one. */
  speed?: number;
}

/** Half a sine for each half-wave, as comes off a tape, between a quarter of a second of nothing at each end. */
function signalOf(waves: number[], rate: number): number[] {
  const signal: number[] = Array(rate >> 2).fill(0);
  let start = signal.length;
  for (const [index, cycles] of [...waves, 500].entries()) {
    const length = (cycles * rate) / CLOCK;
    while (signal.length < start + length)
      signal.push((-1) ** index * Math.sin((Math.PI * (signal.length - start)) / length));
    start += length;
  }
  return signal.concat(Array(rate >> 2).fill(0));
}

function chunk(name: string, ...contents: Uint8Array[]): Buffer {
  const body = Buffer.concat(contents);
  return Buffer.concat([
    Buffer.from(name),
    Buffer.from(Uint32Array.of(body.length).buffer),
    body,
    Buffer.alloc(body.length & 1),
  ]);
}

function record(recording: Recording = {}): Buffer {
  const {
    rate = 22_050,
    bits = 16,
    float,
    extensible,
    channels = [(x) => x * 0.7],
    waves = WAVES,
    speed = 1,
  } = recording;
  const width = bits / 8;
  const signal = signalOf(waves, Math.round(rate / speed));
  const data = Buffer.alloc(signal.length * channels.length * width);
  let at = 0;
  for (const [frame, level] of signal.entries()) {
    for (const channel of channels) {
      const value = channel(level, frame / rate);
      const whole = Math.round(Math.max(-1, Math.min(1, value)) * (2 ** (bits - 1) - 1));
      if (float) at = bits === 32 ? data.writeFloatLE(value, at) : data.writeDoubleLE(value, at);
      else at = bits === 8 ? data.writeUInt8(whole + 128, at) : data.writeIntLE(whole, at, width);
    }
  }
  const [tag, frame] = [float ? 3 : 1, channels.length * width];
  const fields = [
    extensible ? 0xfffe : tag,
    channels.length,
    rate,
    rate >> 16,
    rate * frame,
    (rate * frame) >> 16,
    frame,
    bits,
  ];
  const extension = extensible ? [22, bits, 3, 0, tag, 0, 0, 0x10, 0x80, 0xaa00, 0x3800, 0x719b] : [];
  const format = new Uint8Array(Uint16Array.from([...fields, ...extension]).buffer);
  return chunk("RIFF", Buffer.from("WAVE"), chunk("fmt ", format), chunk("data", data));
}

function hiss(level: number): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return level * (state / 0x40000000 - 1);
  };
}

const hum = (seconds: number, hertz: number) => Math.sin(2 * Math.PI * hertz * seconds);
const recordsOf = (bytes: Uint8Array) => tapeRecords(readWav("tape.wav", bytes));

describe("a recording", () => {
  const [soft, loud] = [hiss(0.12), hiss(0.9)];

  it.each<[string, Recording]>([
    ...[8, 16, 24, 32].map((bits): [string, Recording] => [`of ${bits} bits`, { bits }]),
    ...[8000, 11_025, 44_100, 48_000, 96_000].map((rate): [string, Recording] => [`at ${rate} Hz`, { rate }]),
    ["of floats", { bits: 32, float: true }],
    ["of doubles", { bits: 64, float: true }],
    ["in the extensible format", { bits: 24, extensible: true }],
    ["of extensible floats", { bits: 32, float: true, extensible: true }],
    ["in stereo", { channels: [(x) => x, (x) => x] }],
    ["with a dead left channel", { channels: [() => 0, (x) => x] }],
    ["with only loud noise on the left", { channels: [loud, (x) => x / 20] }],
    ["with opposite channels", { channels: [(x) => x, (x) => -x] }],
    ["that is inverted", { channels: [(x) => -x] }],
    ["that is quiet", { channels: [(x) => x / 1000] }],
    ["that is quiet, in 8 bits", { bits: 8, channels: [(x) => x / 40] }],
    ["that is clipped and lopsided, at 8 kHz", { rate: 8000, channels: [(x) => x * 20 + 2] }],
    ["with an offset larger than itself", { channels: [(x) => x / 10 + 0.6] }],
    ["with hum louder than itself", { channels: [(x, t) => x / 10 + 0.6 * hum(t, 50) + 0.1 * hum(t, 150)] }],
    ["with hiss", { rate: 44_100, channels: [(x) => x / 4 + soft()] }],
    ["that fades and swells", { channels: [(x, t) => x * (0.5 + 0.45 * hum(t, 7))] }],
    ["that runs slow", { speed: 0.9 }],
    ["that runs fast", { speed: 1.1 }],
    ["with a click in the leader", { waves: [...WAVES.slice(0, 900), 100, 150, 400, ...WAVES.slice(900)] }],
  ])("%s is read", (_form, recording) => {
    expect(recordsOf(record(recording))).toEqual(SOUND);
  });

  const plain = record();
  const withSize = (size: number) => {
    const bytes = Buffer.from(plain);
    for (const at of [4, 40]) bytes.writeUInt32LE(size, at);
    return bytes;
  };
  const before = (extra: Uint8Array) => Buffer.concat([plain.subarray(0, 36), extra, plain.subarray(36)]);

  it.each([
    ["sizes of zero", withSize(0)],
    ["the sizes of a stream", withSize(0xffffffff)],
    ["sizes that are too small", withSize(1000)],
    ["its end cut off", plain.subarray(0, -1001)],
    ["a chunk of odd length", before(chunk("LIST", Buffer.from("data!")))],
    ["one that lacks its padding", before(chunk("LIST", Buffer.from("odd")).subarray(0, -1))],
    ["a chunk after the sound", Buffer.concat([plain, chunk("id3 ", plain)])],
  ])("in a file with %s is read", (_form, bytes) => {
    expect(isWav(bytes)).toBe(true);
    expect(recordsOf(bytes)).toEqual(SOUND);
  });

  it("keeps a damaged record as it is, and data in a format of its own", () => {
    const flipped = WAVES.map((cycles, at) => (at === 2002 || at === 2003 ? 750 - cycles : cycles));
    expect(recordsOf(record({ waves: flipped }))).toMatchObject([{ isSound: false }]);

    const fast = Array.from({ length: 2000 }, (_, at) => (at % 6 < 2 ? 170 : 85));
    const { halfWaves } = readWav(
      "tape.wav",
      record({ rate: 48_000, waves: [...WAVES, ...WAVES.slice(0, 500), ...fast] }),
    );
    const start = halfWaves.findLastIndex((cycles, at) => cycles > 600 && at < halfWaves.length - 100) + 1;
    const errors = fast.map((cycles, at) => Math.abs(cycles - (halfWaves[start + at] ?? 0)));
    expect(Math.max(...errors)).toBeLessThan(CLOCK / 48_000);
  });

  it.each([
    ["is sound, but not an Apple II tape", record({ channels: [() => 0] })],
    ["is sound, but not an Apple II tape", record({ channels: [loud] })],
    ["is sound, but not an Apple II tape", record({ channels: [(_, t) => hum(t, 770)] })],
    ["is sound, but not an Apple II tape", record({ speed: 1.6 })],
    ["is a WAV file that ends before its sound starts", plain.subarray(0, 30)],
    ["is a WAV file with compressed sound", Buffer.from(plain).fill(0x11, 20, 21)],
    ["is a WAV file with a damaged header", Buffer.from(plain).fill(0, 22, 24)],
    ["has 4000 samples a second", record({ rate: 4000 })],
  ])("is refused with the cause: %s", (cause, bytes) => {
    expect(() => readWav("tape.wav", bytes)).toThrow(`tape.wav ${cause}`);
  });

  it("is read or refused, whatever its header says", () => {
    const pokes = fc.array(fc.tuple(fc.integer({ min: 12, max: 43 }), fc.nat(255)));
    const property = fc.property(pokes, fc.nat(3000), (changes, length) => {
      const bytes = Uint8Array.from(plain.subarray(0, length));
      for (const [at, value] of changes) bytes[at] = value;
      expect(() => readWav("tape.wav", bytes)).toThrow(MediaError);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});

describe("a tape written as sound", () => {
  it("gives back any records", () => {
    const bytes = fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 300 }), fc.constant(new Uint8Array(99).fill(0xff)));
    const property = fc.property(fc.array(bytes, { minLength: 1, maxLength: 2 }), (records) => {
      expect(recordsOf(writeWav(tapeOfRecords(records)))).toEqual(records.map((bytes) => ({ bytes, isSound: true })));
    });
    fc.assert(property, { ...SEEDED, numRuns: 10 });
  });

  it("has a true header, and a leader of 770 Hz for ten seconds", () => {
    const file = Buffer.from(writeWav(tapeOfRecords([DATA])));
    expect(file.subarray(8, 40)).toEqual(record({ rate: 44_100, waves: [] }).subarray(8, 40));
    expect([file.readUInt32LE(4), file.readUInt32LE(40)]).toEqual([file.length - 8, file.length - 44]);
    let rises = 0;
    for (let at = 44 + 44_100; at < 44 + 21 * 44_100; at += 2) {
      if (file.readInt16LE(at) > 0 && file.readInt16LE(at - 2) <= 0) rises++;
    }
    expect(Math.abs(rises / 7700 - 1)).toBeLessThan(0.02);
  });
});
