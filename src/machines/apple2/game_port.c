#include "machines/apple2/game_port.h"

#include <string.h>

enum {
    CENTRE = 127,
    FULL_TRAVEL = 255,
    // The firmware counts a timer in a loop of 11 cycles.
    CYCLES_PER_STEP = 11,
    SHORTEST_CYCLES = 5,
    // A real control at its end runs well past the firmware's count of 255, and some games need that.
    FULL_TRAVEL_CYCLES = 3300,
    FIRST_BUTTON_INPUT = 1,
    FIRST_TIMER_INPUT = 4,
};

void game_port_init(game_port *port) {
    *port = (game_port){.positions = {CENTRE, CENTRE, CENTRE, CENTRE}};
}

void game_port_power_on(game_port *port) {
    memset(port->expiry, 0, sizeof port->expiry);
}

void game_port_set_paddle(game_port *port, uint32_t index, uint8_t position) {
    if (index < GAME_PORT_PADDLES) {
        port->positions[index] = position;
    }
}

void game_port_set_button(game_port *port, uint32_t index, bool down) {
    if (index < GAME_PORT_BUTTONS) {
        port->buttons[index] = down;
    }
}

// A timer that is still running ignores the trigger.
void game_port_trigger(game_port *port, uint64_t cycle) {
    for (uint32_t i = 0; i < GAME_PORT_PADDLES; i++) {
        uint32_t position = port->positions[i];
        uint32_t cycles = position == FULL_TRAVEL ? FULL_TRAVEL_CYCLES : position * CYCLES_PER_STEP + SHORTEST_CYCLES;
        if (cycle >= port->expiry[i]) {
            port->expiry[i] = cycle + cycles;
        }
    }
}

bool game_port_input(const game_port *port, uint32_t input, uint64_t cycle) {
    return input < FIRST_TIMER_INPUT ? port->buttons[input - FIRST_BUTTON_INPUT]
                                     : cycle < port->expiry[input - FIRST_TIMER_INPUT];
}

void game_port_snapshot(game_port *port, snapshot *s) {
    snapshot_begin(s, "GAME", 1);
    snapshot_bytes(s, port->positions, GAME_PORT_PADDLES);
    for (uint32_t i = 0; i < GAME_PORT_PADDLES; i++) {
        snapshot_cycle(s, &port->expiry[i]);
    }
    for (uint32_t i = 0; i < GAME_PORT_BUTTONS; i++) {
        snapshot_bool(s, &port->buttons[i]);
    }
    snapshot_end(s);
}
