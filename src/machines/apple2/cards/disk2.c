#include "machines/apple2/cards/disk2.h"

#include "core/compiler.h"
#include "machines/apple2/apple2.h"

#include <string.h>

// Address bits 3 to 1 choose a switch, and bit 0 is its new value.
enum {
    PHASES = 0x0F,
    PHASE1 = 0x02,
    MOTOR = 0x10,
    DRIVE2 = 0x20,
    LOAD = 0x40,  // Q6
    WRITE = 0x80, // Q7
};

enum {
    MOTOR_OFF_CYCLES = 1020484,
    // A quarter track takes this long, so a magnet that is on for only an instant moves nothing.
    STEP_CYCLES = 1200,

    WRITE_BIT_TIME = 4 * DISK2_TICKS,
    // This puts the loads of a program's write loop midway between two bits.
    FIRST_WRITE_TIME = 3 * DISK2_TICKS,

    // With no flux to hear, the MC3470 amplifier turns itself up until it hears noise.
    SOUND_ZEROS = 3,
    NOISE_IN_256 = 77,

    // A longer stretch that nobody read is passed over. This much holds a whole sector, and so
    // enough sync bytes to frame the latch as if every bit had gone through it.
    FRAMING_BITS = 4096,

    ONE_THEN_ZERO = 2,
    ZERO_DELAY = 3 * DISK2_TICKS / 4,
};

static uint32_t chosen(const disk2 *card) {
    return card->switches & DRIVE2 ? DRIVE_FLOPPY2 : DRIVE_FLOPPY1;
}

static bool motor_runs(const disk2 *card, uint64_t cycle) {
    return (card->switches & MOTOR) || cycle < card->stop_cycle;
}

// The drive's board wires phase 1 in with the switch that feels for the notch.
static bool is_protected(const apple2 *apple) {
    return apple->drives.bays[chosen(&apple->disk2)].protected || (apple->disk2.switches & PHASE1);
}

// The generator is Marsaglia's xorshift.
static uint32_t next_noise(disk2 *card) {
    card->noise ^= card->noise << 13;
    card->noise ^= card->noise >> 17;
    card->noise ^= card->noise << 5;
    return card->noise >> 24;
}

// A byte is whole when its first 1 reaches bit 7. It stays in the latch through any zeros that
// follow and through the next 1; the bit after that clears the latch and puts both in. So a byte
// can be read for two bit times, and for longer if it is a sync byte.
static void read_bits(disk2 *card, disk2_drive *drive, uint64_t count) {
    uint32_t position = drive->position;
    uint32_t latch = card->latch;
    uint32_t zeros = card->zeros;
    bool started = card->started;
    if (UNLIKELY(count > FRAMING_BITS)) {
        position = (uint32_t)((position + count - FRAMING_BITS) % drive->bit_count);
        count = FRAMING_BITS;
    }
    for (; count > 0; count--) {
        uint32_t bit = drive->bits[position >> 3] >> (~position & 7) & 1;
        position = position + 1 == drive->bit_count ? 0 : position + 1;
        zeros = (zeros + 1) & (bit - 1);
        if (UNLIKELY(zeros > SOUND_ZEROS)) {
            zeros = SOUND_ZEROS;
            bit = next_noise(card) < NOISE_IN_256;
        }
        if (!(latch & DISK2_BYTE_READY)) {
            latch = latch << 1 | bit;
        } else if (started) {
            card->last_byte = (uint8_t)latch;
            latch = ONE_THEN_ZERO | bit;
            started = false;
        } else {
            started = bit;
        }
    }
    drive->position = position;
    card->latch = (uint8_t)latch;
    card->zeros = (uint8_t)zeros;
    card->started = started;
}

// The latch is shifted out, and zeros follow until the program loads it again.
NEVER_INLINE static void write_bits(apple2 *apple, disk2_drive *drive, uint64_t count) {
    disk2 *card = &apple->disk2;
    bool recording = count > 0 && apple->drives.bays[chosen(card)].present && !is_protected(apple);
    drive->written |= recording;
    // Once the latch is empty and a whole turn is erased, further turns change nothing.
    uint64_t enough = drive->bit_count + (uint64_t)8;
    if (count > enough) {
        count = enough + (count - enough) % drive->bit_count;
    }
    for (; count > 0; count--) {
        if (recording) {
            uint8_t *byte = &drive->bits[drive->position >> 3];
            uint32_t mask = 0x80 >> (drive->position & 7);
            *byte = (uint8_t)(card->latch & DISK2_BYTE_READY ? *byte | mask : *byte & ~mask);
        }
        card->latch = (uint8_t)(card->latch << 1);
        drive->position = (drive->position + 1) % drive->bit_count;
    }
}

// With Q6 high and Q7 low the sequencer is held at its start, and shifts the write-protect signal
// in from the left, twice a cycle. Protected programs use this to lose bits and frame bytes anew.
static void sense_protection(apple2 *apple, uint32_t latch, uint64_t cycles) {
    uint32_t fill = is_protected(apple) ? 0xFF00 : 0;
    apple->disk2.latch = (uint8_t)((fill | latch) >> (cycles < 4 ? 2 * cycles : 8));
    apple->disk2.started = false;
    apple->disk2.last_byte = 0;
}

static void turn(apple2 *apple, uint64_t cycles) {
    disk2 *card = &apple->disk2;
    disk2_drive *drive = &card->drives[chosen(card)];
    uint32_t bit_time = card->switches & WRITE ? WRITE_BIT_TIME : drive->bit_time;
    uint64_t time = cycles * DISK2_TICKS;
    uint64_t count = time < card->wait ? 0 : 1 + (time - card->wait) / bit_time;
    card->wait = (uint16_t)(card->wait + count * bit_time - time);

    if (card->switches & WRITE) {
        write_bits(apple, drive, count);
        return;
    }
    uint32_t latch = card->latch;
    read_bits(card, drive, count);
    if (card->switches & LOAD) {
        sense_protection(apple, latch, cycles);
    }
}

NEVER_INLINE static void step(apple2 *apple) {
    disk2 *card = &apple->disk2;
    disk2_drive *drive = &card->drives[chosen(card)];
    int32_t pull = disk2_drive_pull(drive->quarter, card->switches & PHASES);
    if (pull) {
        disk2_drive_store(drive, apple->drives.host, chosen(card));
        drive->quarter = (uint8_t)(drive->quarter + pull);
        disk2_drive_fetch(drive, apple->drives.host, chosen(card), apple->drives.bays[chosen(card)].measure);
        // The new track's bits are not in step with the old one's. Without this, a loader that misses a byte by
        // a fraction of a cycle, and starts again, would miss it every time.
        card->wait += (uint16_t)(card->switches & WRITE ? 0 : next_noise(card) * (WRITE_BIT_TIME / 256));
    }
    bool moving = disk2_drive_pull(drive->quarter, card->switches & PHASES) != 0;
    card->step_cycle = moving ? card->step_cycle + STEP_CYCLES : 0;
}

// A drive that is not enabled has neither motor nor magnets, and the sequencer has no clock.
static uint64_t enabled_until(const disk2 *card, uint64_t now) {
    return motor_runs(card, now) ? now : card->stop_cycle;
}

void disk2_catch_up(apple2 *apple) {
    disk2 *card = &apple->disk2;
    uint64_t end = enabled_until(card, apple->cpu.cycle);
    while (card->cycle < end) {
        bool stepping = card->step_cycle > card->cycle && card->step_cycle <= end;
        uint64_t until = stepping ? card->step_cycle : end;
        turn(apple, until - card->cycle);
        card->cycle = until;
        if (stepping) {
            step(apple);
        }
    }
    card->cycle = apple->cpu.cycle;
}

static bool is_worth_hurrying(apple2 *apple) {
    const disk2 *card = &apple->disk2;
    return motor_runs(card, card->cycle) &&
           loading_has_hope(&apple->loading, card->cycle, apple->drives.bays[chosen(card)].present);
}

NEVER_INLINE static void set_switches(apple2 *apple, uint32_t switches) {
    disk2 *card = &apple->disk2;
    uint32_t changed = switches ^ card->switches;
    bool starting = !motor_runs(card, card->cycle) && (switches & MOTOR);
    card->switches = (uint8_t)switches;
    if (changed & MOTOR) {
        card->stop_cycle = switches & MOTOR ? 0 : card->cycle + MOTOR_OFF_CYCLES;
    }
    // A head that is already on its way keeps its pace.
    bool moving = card->step_cycle > card->cycle &&
                  disk2_drive_pull(card->drives[chosen(card)].quarter, (switches ^ changed) & PHASES);
    if (starting || (changed & DRIVE2) || ((changed & PHASES) && !moving)) {
        card->step_cycle = card->cycle + STEP_CYCLES;
    }
    if (changed & switches & WRITE) {
        card->wait = FIRST_WRITE_TIME;
        card->started = false;
        card->last_byte = 0;
    }

    loading *loading = &apple->loading;
    if (!is_worth_hurrying(apple)) {
        return;
    }
    // A program may wait for the motor even though it had not yet stopped.
    if ((changed & switches & MOTOR) || (changed & DRIVE2)) {
        loading_spin_up(loading, card->cycle);
    } else if (changed & (PHASES | WRITE)) {
        loading_progress(loading, card->cycle);
    }
    if ((changed & MOTOR) && !(switches & MOTOR)) {
        loading_finish(loading, card->cycle);
    }
}

void disk2_access(apple2 *apple, uint16_t address, int32_t value) {
    disk2 *card = &apple->disk2;
    disk2_catch_up(apple);
    uint32_t bit = 1U << (address >> 1 & 7);
    uint32_t switches = address & 1 ? card->switches | bit : card->switches & ~bit;
    if (switches != card->switches) {
        set_switches(apple, switches);
    }
    if (!motor_runs(card, card->cycle)) {
        return;
    }
    if (value != APPLE2_READ && (switches & LOAD) && (switches & WRITE)) {
        card->latch = (uint8_t)value;
    }
    if (is_worth_hurrying(apple)) {
        loading_poll(&apple->loading, card->cycle);
    }
}

// A zero is known only when its pulse has failed to come, so it clears the latch a little later than a one does.
// Programs that look for a zero after a byte, by reading it twice, depend on that.
uint8_t disk2_latch(const disk2 *card) {
    bool overdue =
        card->latch != ONE_THEN_ZERO || card->drives[chosen(card)].bit_time >= card->wait + (uint32_t)ZERO_DELAY;
    return overdue || card->last_byte == 0 ? card->latch : card->last_byte;
}

uint32_t disk2_cycles_to_byte(const disk2 *card) {
    if ((card->switches & (LOAD | WRITE)) || card->step_cycle > card->cycle) {
        return 0;
    }
    // The leading 1 has to reach bit 7, and the first of those shifts is `wait` away.
    uint32_t later_shifts = (uint32_t)__builtin_clz(card->latch | 1U) - 25;
    return (card->wait + later_shifts * card->drives[chosen(card)].bit_time) / DISK2_TICKS;
}

// Reset also clears the timer that keeps the motor running.
void disk2_reset(apple2 *apple) {
    disk2_catch_up(apple);
    apple->disk2.switches = 0;
    apple->disk2.stop_cycle = 0;
}

// Catching up in two steps is exact while writing, but not while reading, which may pass over bits.
void disk2_store(apple2 *apple) {
    disk2 *card = &apple->disk2;
    if (card->switches & WRITE) {
        disk2_catch_up(apple);
    }
    for (uint32_t drive = DRIVE_FLOPPY1; drive <= DRIVE_FLOPPY2; drive++) {
        disk2_drive_store(&card->drives[drive], apple->drives.host, drive);
    }
}

void disk2_fetch(apple2 *apple) {
    for (uint32_t drive = DRIVE_FLOPPY1; drive <= DRIVE_FLOPPY2; drive++) {
        disk2_drive_fetch(&apple->disk2.drives[drive], apple->drives.host, drive, apple->drives.bays[drive].measure);
    }
}

void disk2_init(apple2 *apple) {
    disk2 *card = &apple->disk2;
    memset(card, 0, sizeof *card);
    card->wait = WRITE_BIT_TIME;
    card->noise = 0x9E3779B9; // anything but zero
    disk2_fetch(apple);
}

bool disk2_is_turning(const apple2 *apple, uint32_t drive) {
    return chosen(&apple->disk2) == drive && motor_runs(&apple->disk2, apple->cpu.cycle);
}

uint32_t disk2_quarter_track(const apple2 *apple, uint32_t drive) {
    const disk2 *card = &apple->disk2;
    uint32_t quarter = card->drives[drive].quarter;
    if (drive == chosen(card) && card->step_cycle > card->cycle) {
        uint64_t end = enabled_until(card, apple->cpu.cycle);
        int32_t pull = 1;
        for (uint64_t cycle = card->step_cycle; cycle <= end && pull; cycle += STEP_CYCLES) {
            pull = disk2_drive_pull(quarter, card->switches & PHASES);
            quarter += (uint32_t)pull;
        }
    }
    return quarter;
}

void disk2_snapshot(apple2 *apple, snapshot *s) {
    disk2 *card = &apple->disk2;
    if (!snapshot_begin_optional(s, "DSK2", 1, slots_find(&apple->slots, CARD_DISK2))) {
        if (s->pass == SNAPSHOT_LOADING) {
            disk2_init(apple);
        }
        return;
    }
    snapshot_cycle(s, &card->cycle);
    snapshot_cycle(s, &card->stop_cycle);
    snapshot_cycle(s, &card->step_cycle);
    snapshot_u8(s, &card->switches);
    snapshot_u8(s, &card->latch);
    snapshot_u8(s, &card->last_byte);
    snapshot_bool(s, &card->started);
    snapshot_u8(s, &card->zeros);
    snapshot_u16(s, &card->wait);
    snapshot_u32(s, &card->noise);
    disk2_drive_snapshot(&card->drives[0], s);
    disk2_drive_snapshot(&card->drives[1], s);
    snapshot_end(s);
}
