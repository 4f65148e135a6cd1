#include "machines/fm7/keyboard.h"

#include "machines/fm7/characters.h"
#include "machines/fm7/clocks.h"

#include <string.h>

enum {
    SHORTEST_STAY = 20 * FM7_MILLISECOND,
    LONGEST_STAY = 100 * FM7_MILLISECOND,
    // Between two lines the sub system may keep only the newest key, so typing ahead waits for the next line so long.
    LINE_STAY = 500 * FM7_MILLISECOND,
    BREAK_STAY = 50 * FM7_MILLISECOND,
    // The ninth bit may be read just after the code.
    TAKING_CYCLES = 32,

    // A program waits for a key once it has looked this often and this closely. Line input does nothing else.
    LINE_POLLS = 3,
    WAIT_POLLS = 16,
    WAIT_GAP = 30 * FM7_MILLISECOND,
    INTERRUPT_WAIT = 1000 * FM7_MILLISECOND,
    // One that looks more seldom, as a game does, is not waiting, but is given scripted keys at this pace.
    SLOW_GAP = 500 * FM7_MILLISECOND,
};

void fm7_keyboard_cancel(fm7_keyboard *keyboard) {
    keyboard->count = 0;
    keyboard->script_start = keyboard->script_count = 0;
}

void fm7_keyboard_reset(fm7_keyboard *keyboard) {
    keyboard->is_pending = false;
    keyboard->break_end = 0;
    keyboard->asker = FM7_NOBODY;
    fm7_keyboard_cancel(keyboard);
    fm7_keyboard_end_wait(keyboard);
}

static void present(fm7_keyboard *keyboard, uint64_t cycle, uint16_t code) {
    keyboard->code = code;
    keyboard->key_cycle = cycle;
    keyboard->is_pending = true;
    fm7_keyboard_end_wait(keyboard);
}

static bool is_polled(const fm7_keyboard *keyboard, uint64_t cycle) {
    if (keyboard->is_pending || cycle > keyboard->poll_cycle + WAIT_GAP || fm7_keyboard_breaks(keyboard)) {
        return false;
    }
    switch (keyboard->asker) {
    case FM7_LINE_INPUT: return keyboard->polls >= LINE_POLLS;
    case FM7_KEY_INPUT: return keyboard->polls >= WAIT_POLLS;
    case FM7_LATCH: return keyboard->polls >= WAIT_POLLS && cycle >= keyboard->key_cycle + SHORTEST_STAY;
    default: return keyboard->polls >= WAIT_POLLS && cycle >= keyboard->key_cycle + LONGEST_STAY;
    }
}

static bool is_free(const fm7_keyboard *keyboard, uint64_t cycle) {
    uint32_t stay = keyboard->is_pending ? LONGEST_STAY : keyboard->asker == FM7_LINE_INPUT ? LINE_STAY : SHORTEST_STAY;
    return cycle >= keyboard->key_cycle + stay || is_polled(keyboard, cycle);
}

void fm7_keyboard_hold_break(fm7_keyboard *keyboard, bool is_down) {
    if (is_down && !keyboard->is_break_down) {
        fm7_keyboard_cancel(keyboard);
        fm7_keyboard_end_wait(keyboard);
    }
    keyboard->is_break_down = is_down;
}

void fm7_keyboard_press(fm7_keyboard *keyboard, uint64_t cycle, uint16_t code, key_mode mode) {
    if (code == FM7_BREAK_KEY) {
        fm7_keyboard_cancel(keyboard);
        fm7_keyboard_end_wait(keyboard);
        keyboard->key_cycle = cycle;
        keyboard->break_end = cycle + BREAK_STAY;
    } else if (mode == KEY_NOW || (keyboard->count == 0 && is_free(keyboard, cycle))) {
        present(keyboard, cycle, code & FM7_LAST_KEY);
    } else if (mode != KEY_REPEAT && keyboard->count < FM7_KEY_ROOM) {
        keyboard->queue[keyboard->count++] = code & FM7_LAST_KEY;
    }
}

void fm7_keyboard_script(fm7_keyboard *keyboard, uint32_t character) {
    int32_t code = fm7_code_of(character);
    if (code >= 0 && keyboard->script_count < FM7_SCRIPT_ROOM) {
        keyboard->script[(keyboard->script_start + keyboard->script_count++) % FM7_SCRIPT_ROOM] = (uint8_t)code;
    }
}

void fm7_keyboard_advance(fm7_keyboard *keyboard, uint64_t cycle) {
    if (cycle >= keyboard->break_end) {
        keyboard->break_end = 0;
    }
    if (keyboard->count > 0 && is_free(keyboard, cycle)) {
        present(keyboard, cycle, keyboard->queue[0]);
        memmove(keyboard->queue, keyboard->queue + 1, --keyboard->count * sizeof *keyboard->queue);
    }
}

bool fm7_keyboard_poll(fm7_keyboard *keyboard, uint64_t cycle, fm7_asker asker) {
    if (keyboard->is_pending || cycle < keyboard->take_cycle + TAKING_CYCLES) {
        return true;
    }
    // What is looked for after BREAK shows only when the firmware has dealt with that.
    if (fm7_keyboard_breaks(keyboard)) {
        return false;
    }
    if (keyboard->polls == 0 || cycle > keyboard->poll_cycle + SLOW_GAP) {
        keyboard->interest_cycle = cycle;
    }
    if (keyboard->polls == 0 || cycle > keyboard->poll_cycle + WAIT_GAP) {
        keyboard->polls = 0;
        keyboard->wait_cycle = cycle;
    }
    bool is_settled = keyboard->polls == WAIT_POLLS && keyboard->asker == asker;
    keyboard->polls += keyboard->polls < WAIT_POLLS;
    keyboard->poll_cycle = cycle;
    keyboard->asker = asker;
    if (keyboard->script_count == 0 || keyboard->count > 0) {
        return !is_settled;
    }
    if (is_polled(keyboard, cycle) || cycle >= keyboard->interest_cycle + SLOW_GAP) {
        present(keyboard, cycle, keyboard->script[keyboard->script_start]);
        keyboard->script_start = (keyboard->script_start + 1) % FM7_SCRIPT_ROOM;
        keyboard->script_count--;
    }
    return true;
}

bool fm7_keyboard_take(fm7_keyboard *keyboard, uint64_t cycle) {
    bool has_acted = fm7_keyboard_poll(keyboard, cycle, FM7_LATCH);
    if (keyboard->is_pending) {
        keyboard->is_pending = false;
        keyboard->take_cycle = cycle;
    }
    return has_acted;
}

bool fm7_keyboard_is_waiting(const fm7_keyboard *keyboard, uint64_t cycle) {
    bool is_sure = keyboard->asker != FM7_INTERRUPT || cycle >= keyboard->wait_cycle + INTERRUPT_WAIT;
    return is_sure && is_polled(keyboard, cycle) && keyboard->count == 0 && keyboard->script_count == 0;
}

// It goes on while line input deals with a key.
bool fm7_keyboard_is_in_line(const fm7_keyboard *keyboard, uint64_t cycle) {
    return keyboard->asker == FM7_LINE_INPUT && cycle <= keyboard->poll_cycle + LINE_STAY;
}

void fm7_keyboard_snapshot(fm7_keyboard *keyboard, snapshot *s) {
    snapshot_begin(s, "F7KB", 1);
    snapshot_cycle(s, &keyboard->key_cycle);
    snapshot_cycle(s, &keyboard->take_cycle);
    snapshot_cycle(s, &keyboard->break_end);
    snapshot_require(s, snapshot_u16(s, &keyboard->code) <= FM7_LAST_KEY);
    snapshot_bool(s, &keyboard->is_pending);
    snapshot_bool(s, &keyboard->is_break_down);
    snapshot_require(s, snapshot_u8(s, &keyboard->asker) <= FM7_INTERRUPT);
    snapshot_require(s, snapshot_u8(s, &keyboard->polls) <= WAIT_POLLS);
    snapshot_cycle(s, &keyboard->wait_cycle);
    snapshot_cycle(s, &keyboard->interest_cycle);
    snapshot_cycle(s, &keyboard->poll_cycle);
    uint16_t count = snapshot_u16(s, &keyboard->count);
    for (uint32_t i = 0; snapshot_require(s, count <= FM7_KEY_ROOM) && i < count; i++) {
        snapshot_require(s, snapshot_u16(s, &keyboard->queue[i]) <= FM7_LAST_KEY);
    }
    uint32_t length = snapshot_u32(s, &keyboard->script_count);
    if (snapshot_require(s, length <= FM7_SCRIPT_ROOM)) {
        uint32_t before_wrap = (uint32_t)fm7_earlier(length, FM7_SCRIPT_ROOM - keyboard->script_start);
        snapshot_bytes(s, &keyboard->script[keyboard->script_start], before_wrap);
        snapshot_bytes(s, keyboard->script, length - before_wrap);
    }
    snapshot_end(s);
}
