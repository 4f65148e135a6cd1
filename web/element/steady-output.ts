/** The least time, in samples, by which a block can be scheduled ahead and still be sure to start on time. */
const LEAST_LEAD = 128;
const FIRST_LEAD = 512;
const BLOCKS_PER_READING = 128;
const INAUDIBLE = 1e-4;

/**
 * The context as SDL2 is to see it.
 *
 * SDL2 fills the blocks of a ScriptProcessorNode. Chromium silences 128 samples of such a node whenever its two threads
 * touch a block at once, which is heard as a click every second or so. So the node's own output is muted, and a copy of
 * each block is scheduled to start where the last one ends.
 */
export function withSteadyOutput(context: AudioContext): AudioContext {
  const output = new GainNode(context);
  const muted = new GainNode(context, { gain: 0 });
  muted.connect(output).connect(context.destination);
  let nextSample = 0;
  let leastLead = Number.POSITIVE_INFINITY;
  let blocks = 0;

  const play = (block: AudioBuffer) => {
    const { length, sampleRate } = block;
    const now = Math.round(context.currentTime * sampleRate);
    if (nextSample - now < LEAST_LEAD) nextSample = now + FIRST_LEAD;
    leastLead = Math.min(leastLead, nextSample - now);
    const samples = block.getChannelData(0);
    const audible = samples.some((sample) => Math.abs(sample) > INAUDIBLE);
    if (++blocks % BLOCKS_PER_READING === 0) {
      // Lead that a stall left behind is given back where that cannot be heard, or where it has grown large.
      if (!audible || leastLead > 2 * FIRST_LEAD) nextSample -= Math.max(0, leastLead - 2 * LEAST_LEAD);
      leastLead = Number.POSITIVE_INFINITY;
    }
    if (audible) {
      const buffer = new AudioBuffer({ length, sampleRate });
      buffer.copyToChannel(samples, 0);
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(output);
      source.start(nextSample / sampleRate);
    }
    nextSample += length;
  };

  const createScriptProcessor: AudioContext["createScriptProcessor"] = (...settings) => {
    const node = context.createScriptProcessor(...settings);
    // Added after SDL2 has set its own handler, so that it finds each block filled.
    queueMicrotask(() => node.addEventListener("audioprocess", ({ outputBuffer }) => play(outputBuffer)));
    return node;
  };

  return new Proxy(context, {
    get(_, name) {
      if (name === "destination") return muted;
      if (name === "createScriptProcessor") return createScriptProcessor;
      const value = Reflect.get(context, name);
      return typeof value === "function" ? value.bind(context) : value;
    },
  });
}
