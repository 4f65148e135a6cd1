// The FM-7's picture: three planes of 640 by 200 dots, through a palette.
//
// Each line is taken as the beam leaves it. Those that have changed become pixels when it leaves the last, so the shell
// never sees half a frame.
#pragma once

#include "core/machine.h"

enum {
    FM7_WIDTH = 640,
    FM7_HEIGHT = 200,
    FM7_LINE_BYTES = FM7_WIDTH / 8,
    FM7_PLANES = 3, // blue, red and green
    FM7_PLANE_SIZE = 0x4000,
    FM7_COLOURS = 8,
    FM7_HIDDEN_SHIFT = 4, // in `pages`
};

typedef struct {
    uint16_t offset; // of scrolling. The sub processor's addresses have it too
    uint8_t pages;   // a bit for each plane that is blocked, and above them for each that is hidden
    uint8_t palette[FM7_COLOURS];
    bool is_on;
} fm7_video;

typedef struct {
    uint8_t planes[FM7_PLANES][FM7_LINE_BYTES];
    uint8_t colours[FM7_COLOURS];
} fm7_line;

// No part of the state.
typedef struct {
    uint64_t due;       // when the beam leaves the next line, or never if there is no monitor
    uint64_t next_line; // counted from cycle 0
    monitor_kind monitor;
    uint32_t inks[FM7_COLOURS];
    fm7_line lines[FM7_HEIGHT];
    bool has_changed[FM7_HEIGHT];
    uint32_t top; // the rows that have been painted since the last frame was taken
    uint32_t end;
    uint32_t pixels[FM7_WIDTH * FM7_HEIGHT];
} fm7_picture;

void fm7_video_reset(fm7_video *video);
// Where the sub processor's address is in VRAM.
uint32_t fm7_video_locate(const fm7_video *video, uint16_t address);
void fm7_video_snapshot(fm7_video *video, snapshot *s);

// To be followed by a redraw.
void fm7_picture_set_monitor(fm7_picture *picture, monitor_kind monitor);
// Takes the lines that the beam has left by this cycle, which is on the sub processor's clock.
void fm7_picture_advance(fm7_picture *picture, const fm7_video *video, const uint8_t *vram, uint64_t cycle);
// Paints all of it as it is now, as after a snapshot is loaded.
void fm7_picture_redraw(fm7_picture *picture, const fm7_video *video, const uint8_t *vram, uint64_t cycle);
machine_frame fm7_picture_take(fm7_picture *picture);
