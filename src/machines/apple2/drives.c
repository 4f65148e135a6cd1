#include "machines/apple2/drives.h"

#include "machines/apple2/apple2.h"

static bool is_possible(uint32_t drive, bool present, uint32_t measure) {
    if (!present) {
        return measure == 0;
    }
    return drive > DRIVE_FLOPPY2 || (measure > 0 && measure <= UINT8_MAX);
}

void drives_apply(apple2 *apple, const event *event) {
    uint32_t drive = event->target;
    if (drive >= DRIVE_COUNT) {
        return;
    }
    drive_bay *bay = &apple->drives.bays[drive];
    disk2_catch_up(apple);
    disk2_store(apple);
    if (event->kind == EVENT_PROTECT) {
        bay->protected = bay->present && event->value;
        return;
    }
    if (event->kind != EVENT_REWIND) {
        bool present = event->kind == EVENT_INSERT && is_possible(drive, true, event->value);
        *bay = (drive_bay){.present = present, .measure = present ? event->value : 0};
        disk2_fetch(apple);
    }
    if (drive == DRIVE_TAPE) {
        apple->cassette = (cassette){0};
    }
}

void drives_store(void *machine) {
    disk2_store(machine);
}

bool drives_are_loading(const apple2 *apple) {
    uint64_t now = apple->cpu.cycle;
    bool busy = now < apple->loading.busy_until || cassette_is_playing(apple);
    return busy && now >= apple->loading.heard_until && !keyboard_is_waiting(&apple->keyboard, now);
}

uint32_t drives_reading(const void *machine, uint32_t drive, drive_reading which) {
    const apple2 *apple = machine;
    bool light = which == DRIVE_ACTIVE;
    if (drive >= DRIVE_COUNT) {
        return 0;
    }
    if (which == DRIVE_PROTECTED) {
        return apple->drives.bays[drive].protected;
    }
    if (drive <= DRIVE_FLOPPY2) {
        return light ? disk2_is_turning(apple, drive) : disk2_quarter_track(apple, drive);
    }
    if (drive == DRIVE_TAPE) {
        return light ? cassette_is_playing(apple) : apple->cassette.index;
    }
    uint32_t unit = drive - DRIVE_HARD1;
    return light ? apple->cpu.cycle < apple->block_card.lit_until[unit] : apple->block_card.heads[unit];
}

void drives_snapshot(apple2 *apple, snapshot *s) {
    drives *drives = &apple->drives;
    bool any = false;
    for (uint32_t drive = 0; drive < DRIVE_COUNT; drive++) {
        any |= drives->bays[drive].present;
        if (s->pass == SNAPSHOT_LOADING) {
            drives->bays[drive] = (drive_bay){0};
        }
    }
    if (!snapshot_begin_optional(s, "BAYS", 1, any)) {
        snapshot_require(s, drives->seal.size == 0);
        return;
    }
    media_seal stated = drives->seal;
    uint32_t size = snapshot_u32(s, &stated.size);
    if (drives->seal.size < size) {
        snapshot_fail(s, SNAPSHOT_CUT_SHORT);
    }
    snapshot_require(s, snapshot_u32(s, &stated.hash) == drives->seal.hash && size == drives->seal.size);
    for (uint32_t drive = 0; drive < DRIVE_COUNT; drive++) {
        drive_bay *bay = &drives->bays[drive];
        bool present = snapshot_bool(s, &bay->present);
        snapshot_bool(s, &bay->protected);
        snapshot_require(s, is_possible(drive, present, snapshot_u32(s, &bay->measure)));
    }
    snapshot_end(s);
}
