#include "machines/fm7/video.h"

#include "machines/fm7/clocks.h"

#include <string.h>

enum {
    BLUE = 1,
    RED = 2,
    GREEN = 4,
    OFFSET_BITS = 0x3FE0,
};

void fm7_video_reset(fm7_video *video) {
    *video = (fm7_video){.palette = {0, 1, 2, 3, 4, 5, 6, 7}};
}

uint32_t fm7_video_locate(const fm7_video *video, uint16_t address) {
    return address - address % FM7_PLANE_SIZE + (address + video->offset) % FM7_PLANE_SIZE;
}

void fm7_video_snapshot(fm7_video *video, snapshot *s) {
    snapshot_begin(s, "F7VD", 1);
    snapshot_require(s, (snapshot_u16(s, &video->offset) & ~OFFSET_BITS) == 0);
    snapshot_u8(s, &video->pages);
    snapshot_bytes(s, video->palette, FM7_COLOURS);
    snapshot_bool(s, &video->is_on);
    snapshot_end(s);
}

// The monochrome output has eight even steps, in the order of the colours.
void fm7_picture_set_monitor(fm7_picture *picture, monitor_kind monitor) {
    static const uint8_t phosphors[][3] = {{0x33, 0xFF, 0x55}, {0xFF, 0xB0, 0x00}, {0xFF, 0xFF, 0xFF}};
    static const uint8_t guns[] = {RED, GREEN, BLUE};
    bool is_monochrome = monitor >= MONITOR_GREEN && monitor <= MONITOR_WHITE;
    picture->monitor = monitor;
    for (uint32_t colour = 0; colour < FM7_COLOURS; colour++) {
        picture->inks[colour] = 0xFF000000U;
        for (uint32_t i = 0; i < 3; i++) {
            uint32_t level = is_monochrome      ? phosphors[monitor - MONITOR_GREEN][i] * colour / (FM7_COLOURS - 1)
                             : colour & guns[i] ? 0xFF
                                                : 0;
            picture->inks[colour] |= level << 8 * i;
        }
    }
}

// Returns the bits that have changed. Lines, the offset and the planes are all whole numbers of these words.
static uint64_t copy_word(uint8_t *to, const uint8_t *from) {
    uint64_t before;
    uint64_t after;
    memcpy(&before, to, sizeof before);
    memcpy(&after, from, sizeof after);
    memcpy(to, &after, sizeof after);
    return before ^ after;
}

static void take_line(fm7_picture *picture, const fm7_video *video, const uint8_t *vram, uint32_t y,
                      const uint8_t *colours) {
    fm7_line *line = &picture->lines[y];
    uint64_t changes = copy_word(line->colours, colours);
    for (uint32_t column = 0; column < FM7_LINE_BYTES; column += sizeof changes) {
        const uint8_t *blue = &vram[(y * FM7_LINE_BYTES + column + video->offset) % FM7_PLANE_SIZE];
        for (uint32_t plane = 0; plane < FM7_PLANES; plane++) {
            changes |= copy_word(&line->planes[plane][column], &blue[plane * FM7_PLANE_SIZE]);
        }
    }
    picture->has_changed[y] |= changes != 0;
}

static void choose_colours(const fm7_video *video, uint8_t *colours) {
    for (uint32_t index = 0; index < FM7_COLOURS; index++) {
        colours[index] = video->is_on ? video->palette[index & ~(video->pages >> FM7_HIDDEN_SHIFT)] % FM7_COLOURS : 0;
    }
}

static void paint_line(const fm7_picture *picture, const fm7_line *line, uint32_t *pixel) {
    uint32_t inks[FM7_COLOURS];
    for (uint32_t index = 0; index < FM7_COLOURS; index++) {
        inks[index] = picture->inks[line->colours[index]];
    }
    for (uint32_t column = 0; column < FM7_LINE_BYTES; column++) {
        uint32_t blue = line->planes[0][column];
        uint32_t red = (uint32_t)line->planes[1][column] << 1;
        uint32_t green = (uint32_t)line->planes[2][column] << 2;
        for (uint32_t bit = 8; bit-- > 0;) {
            *pixel++ = inks[(blue >> bit & BLUE) | (red >> bit & RED) | (green >> bit & GREEN)];
        }
    }
}

static void paint(fm7_picture *picture) {
    for (uint32_t y = 0; y < FM7_HEIGHT; y++) {
        if (picture->has_changed[y]) {
            picture->has_changed[y] = false;
            paint_line(picture, &picture->lines[y], &picture->pixels[y * FM7_WIDTH]);
            picture->top = picture->end == 0 || y < picture->top ? y : picture->top;
            picture->end = y >= picture->end ? y + 1 : picture->end;
        }
    }
}

void fm7_picture_advance(fm7_picture *picture, const fm7_video *video, const uint8_t *vram, uint64_t cycle) {
    uint8_t colours[FM7_COLOURS];
    choose_colours(video, colours);
    for (; picture->next_line < cycle / FM7_LINE_CYCLES; picture->next_line++) {
        uint32_t y = picture->next_line % FM7_LINES;
        if (y < FM7_HEIGHT) {
            take_line(picture, video, vram, y, colours);
        }
        if (y == FM7_HEIGHT - 1) {
            paint(picture);
            picture->next_line += FM7_LINES - FM7_HEIGHT;
        }
    }
    picture->due = (picture->next_line + 1) * FM7_LINE_CYCLES;
}

void fm7_picture_redraw(fm7_picture *picture, const fm7_video *video, const uint8_t *vram, uint64_t cycle) {
    picture->next_line = cycle / FM7_LINE_CYCLES;
    picture->due = picture->monitor == MONITOR_NONE ? FM7_NEVER : cycle;
    if (picture->monitor == MONITOR_NONE) {
        return;
    }
    uint8_t colours[FM7_COLOURS];
    choose_colours(video, colours);
    for (uint32_t y = 0; y < FM7_HEIGHT; y++) {
        take_line(picture, video, vram, y, colours);
        picture->has_changed[y] = true;
    }
    paint(picture);
}

machine_frame fm7_picture_take(fm7_picture *picture) {
    machine_frame frame = {picture->pixels, picture->top, picture->end - picture->top};
    picture->top = picture->end = 0;
    return frame;
}
