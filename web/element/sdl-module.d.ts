/** What Emscripten builds from src/host/sdl_*.c. */
declare module "@build/wasm/windfall-sdl.js" {
  export interface SdlModule {
    SDL2?: { audioContext: AudioContext };
    fillSound?: (block: Float32Array) => void;
    _sdl_sound_open(sampleRate: number): number;
    _sdl_controller_open(): number;
    _sdl_controller_poll(): number;
    _sdl_controller_axis(axis: number): number;
    _sdl_controller_buttons(): number;
  }

  export default function createModule(options: { wasmBinary: Uint8Array }): Promise<SdlModule>;
}
