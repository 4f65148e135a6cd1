// The floppy interface: the MB8877, the latches beside it, and two of its four drives.
#include "machines/fm7/fm7.h"

// After the chip's own four.
enum {
    SIDE = 4,
    SELECT = 5,
    LINES = 7,
};

enum {
    DRIVE_BITS = 0x03,
    MOTOR = 0x80,
    HAS_FINISHED = 0x40,
    WANTS_DATA = 0x80,
};

// In milliseconds: for a driver to wait for the motor, and for a loader to deal with a sector.
enum {
    SPIN_UP = 2000,
    GRACE = 150,
};

// The chip moves a head only while it runs, so a board that is being looked at is not changed.
static mb8877_drive selected(const fm7 *board) {
    const fm7_floppy *floppy = &board->floppy;
    uint32_t number = floppy->select & DRIVE_BITS;
    bool is_fitted = number < FM7_FLOPPIES;
    return (mb8877_drive){
        .media = board->media,
        .number = number,
        .cylinder = is_fitted ? (uint8_t *)&floppy->cylinders[number] : NULL,
        .side = floppy->side,
        .is_ready = is_fitted && board->bays[number].present && floppy->select & MOTOR,
        .is_protected = is_fitted && board->bays[number].protected,
    };
}

void fm7_floppy_advance(fm7 *board) {
    mb8877_drive drive = selected(board);
    mb8877_run(&board->floppy.chip, &drive, fm7_ticks(FM7_FLOPPY_CLOCK, board->cpu.cycle));
}

uint64_t fm7_floppy_due(const fm7 *board) {
    uint64_t due = board->floppy.chip.due;
    return due == MB8877_NEVER ? FM7_NEVER : fm7_cycle_of(FM7_FLOPPY_CLOCK, due);
}

// Many programs never switch the motor off, so the lamp follows the controller's work.
bool fm7_floppy_is_lit(const fm7 *board, uint32_t drive) {
    bool is_in_use = fm7_floppy_is_working(board) || board->cpu.cycle < board->loading_cycle;
    return is_in_use && (board->floppy.select & (MOTOR | DRIVE_BITS)) == (MOTOR | drive);
}

bool fm7_floppy_is_turning(const fm7 *board) {
    return board->floppy.select & MOTOR;
}

bool fm7_floppy_is_working(const fm7 *board) {
    return (fm7_floppy_peek(board, MB8877_STATUS) & (MB8877_BUSY | MB8877_NOT_READY)) == MB8877_BUSY;
}

uint8_t fm7_floppy_peek(const fm7 *board, uint32_t which) {
    const fm7_floppy *floppy = &board->floppy;
    mb8877_drive drive = selected(board);
    switch (which) {
    case SIDE: return floppy->side | 0xFE;
    case SELECT: return floppy->select | (uint8_t) ~(MOTOR | DRIVE_BITS);
    case LINES: return 0x3F | (floppy->chip.wants_data ? WANTS_DATA : 0) | (floppy->chip.interrupts ? HAS_FINISHED : 0);
    default: return which < SIDE ? mb8877_peek(&floppy->chip, &drive, which) : FM7_NOTHING;
    }
}

static void note_work(fm7 *board) {
    if (fm7_floppy_is_working(board)) {
        fm7_note_loading(board, GRACE);
    }
}

void fm7_floppy_note_read(fm7 *board, uint32_t which) {
    if (which < SIDE) {
        mb8877_note_read(&board->floppy.chip, which);
        note_work(board);
    }
}

void fm7_floppy_write(fm7 *board, uint32_t which, uint8_t value) {
    if (which < SIDE) {
        mb8877_drive drive = selected(board);
        mb8877_write(&board->floppy.chip, &drive, which, value);
        note_work(board);
    } else if (which == SIDE) {
        board->floppy.side = value & 1;
    } else if (which == SELECT) {
        bool starts = value & ~board->floppy.select & MOTOR;
        board->floppy.select = value;
        if (starts && selected(board).is_ready) {
            fm7_note_loading(board, SPIN_UP);
        }
    }
}

void fm7_floppy_snapshot(fm7_floppy *floppy, snapshot *s, uint64_t now) {
    snapshot_begin(s, "F7FD", 1);
    mb8877_snapshot(&floppy->chip, s, fm7_ticks(FM7_FLOPPY_CLOCK, now));
    snapshot_require(s, snapshot_u8(s, &floppy->side) <= 1);
    snapshot_u8(s, &floppy->select);
    for (uint32_t drive = 0; drive < FM7_FLOPPIES; drive++) {
        snapshot_require(s, snapshot_u8(s, &floppy->cylinders[drive]) <= MB8877_LAST_CYLINDER);
    }
    snapshot_end(s);
}
