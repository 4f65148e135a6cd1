// The game socket: three buttons, and four one-shot timers whose length each paddle sets.
#pragma once

#include "core/snapshot.h"

enum {
    GAME_PORT_PADDLES = 4,
    GAME_PORT_BUTTONS = 3
};

typedef struct {
    uint8_t positions[GAME_PORT_PADDLES];
    uint64_t expiry[GAME_PORT_PADDLES];
    bool buttons[GAME_PORT_BUTTONS];
} game_port;

// Paddles centred, buttons up.
void game_port_init(game_port *port);
void game_port_power_on(game_port *port);
void game_port_set_paddle(game_port *port, uint32_t index, uint8_t position);
void game_port_set_button(game_port *port, uint32_t index, bool down);
void game_port_trigger(game_port *port, uint64_t cycle);
// Inputs 1 to 3 are the buttons, and 4 to 7 the timers.
bool game_port_input(const game_port *port, uint32_t input, uint64_t cycle);
void game_port_snapshot(game_port *port, snapshot *s);
