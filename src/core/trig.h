// Sine and cosine for building filter tables. The C library's would add kilobytes to the download,
// and could differ in the last bit between the native and the WebAssembly build.
#pragma once

// Angles are in turns. The error is under 1e-7.
double trig_sine(double turns);
double trig_cosine(double turns);
