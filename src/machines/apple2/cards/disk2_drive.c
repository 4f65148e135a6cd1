#include "machines/apple2/cards/disk2_drive.h"

#include <string.h>

enum {
    // The four magnets repeat every two tracks, with a resting place at each and between each pair.
    PLACES = 8,
    NOWHERE = PLACES,

    TURN_CYCLES = 204097, // 300 turns a minute
    USUAL_BIT_TIME = 32,
    SLACK_PARTS = 20,
};

// Opposite magnets cancel. Two neighbours hold the head between them, on a quarter track.
static const uint8_t resting_places[] = {NOWHERE, 0, 2, 1, 4, NOWHERE, 3, 2, 6, 7, NOWHERE, 0, 5, 6, 4, NOWHERE};

int32_t disk2_drive_pull(uint32_t quarter, uint32_t phases) {
    uint32_t place = resting_places[phases];
    uint32_t ahead = (place - quarter) % PLACES;
    if (place == NOWHERE || ahead == 0 || ahead == PLACES / 2) {
        return 0;
    }
    // The head has a stop at each end of its travel.
    return ahead < PLACES / 2 ? quarter < DISK2_QUARTER_TRACKS - 1 : -(quarter > 0);
}

// The disk turns at one speed, so a track written by a slower drive has more bits, closer together, and some
// programs time a turn. A track whose length is far from a real one's keeps the stated time, and so does
// a disk that states an unusual one, which its maker has chosen to suit its program.
static uint32_t bit_time(uint32_t bit_count, uint32_t eighths) {
    uint32_t stated = eighths * (DISK2_TICKS / 8);
    uint32_t fitted = (TURN_CYCLES * DISK2_TICKS + bit_count / 2) / bit_count;
    uint32_t slack = stated / SLACK_PARTS;
    return eighths == USUAL_BIT_TIME && fitted + slack >= stated && fitted <= stated + slack ? fitted : stated;
}

void disk2_drive_fetch(disk2_drive *drive, const media_host *host, uint32_t number, uint32_t stated_time) {
    uint32_t count = host->fetch(number, drive->quarter, drive->bits);
    if (count == 0) {
        count = DISK2_BLANK_BITS;
        memset(drive->bits, 0, DISK2_BLANK_BITS / 8);
    }
    // Rounding down at every step would turn the disk backwards a little in each seek.
    uint64_t before = drive->bit_count;
    drive->position = before ? (uint32_t)(((uint64_t)drive->position * count + before / 2) / before % count) : 0;
    drive->bit_count = count;
    drive->bit_time = bit_time(count, stated_time ? stated_time : USUAL_BIT_TIME);
    drive->written = false;
}

void disk2_drive_store(disk2_drive *drive, const media_host *host, uint32_t number) {
    if (drive->written) {
        host->store(number, drive->quarter, drive->bits, drive->bit_count);
        drive->written = false;
    }
}

void disk2_drive_snapshot(disk2_drive *drive, snapshot *s) {
    uint8_t quarter = snapshot_u8(s, &drive->quarter);
    uint32_t position = snapshot_u32(s, &drive->position);
    uint32_t count = snapshot_u32(s, &drive->bit_count);
    snapshot_require(s, quarter < DISK2_QUARTER_TRACKS && position < count);
}
