// Game controllers, read as one two-button stick. Call sdl_controller_open once, then sdl_controller_poll before each
// reading. Every controller steers the same stick, so whichever one a person picks up works.

#include <SDL2/SDL.h>
#include <emscripten/emscripten.h>
#include <emscripten/html5.h>
#include <stdbool.h>

enum {
    AXIS_COUNT = 2
};

typedef struct {
    SDL_GameControllerAxis stick;
    SDL_GameControllerButton pad_low;
    SDL_GameControllerButton pad_high;
} axis_source;

static const axis_source axis_sources[AXIS_COUNT] = {
    {SDL_CONTROLLER_AXIS_LEFTX, SDL_CONTROLLER_BUTTON_DPAD_LEFT, SDL_CONTROLLER_BUTTON_DPAD_RIGHT},
    {SDL_CONTROLLER_AXIS_LEFTY, SDL_CONTROLLER_BUTTON_DPAD_UP, SDL_CONTROLLER_BUTTON_DPAD_DOWN},
};

// SDL reports only changes, and takes the first position of a stick to be where it rests. But a browser shows a
// controller only once it has been moved, so that first push would be lost. The linker therefore passes SDL's readings
// through here, and a new controller is shown to SDL at rest once before its true state.
static bool showing_rest;

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
EMSCRIPTEN_RESULT __real_emscripten_get_gamepad_status(int index, EmscriptenGamepadEvent *state);

EMSCRIPTEN_RESULT __wrap_emscripten_get_gamepad_status(int index, EmscriptenGamepadEvent *state) {
    const EMSCRIPTEN_RESULT result = __real_emscripten_get_gamepad_status(index, state);
    if (showing_rest && result == EMSCRIPTEN_RESULT_SUCCESS) {
        state->timestamp = 0;
        SDL_zeroa(state->digitalButton);
        for (size_t axis = 0; axis < SDL_arraysize(state->axis); axis++) {
            state->axis[axis] = SDL_FLT_EPSILON; // Centred, yet a change from an exact 0.
        }
    }
    return result;
}
// NOLINTEND(bugprone-reserved-identifier)

static int is_down(SDL_GameController *controller, SDL_GameControllerButton button) {
    return SDL_GameControllerGetButton(controller, button) != 0;
}

// The controller at a place in SDL's list, opened when it is first seen; NULL if SDL has no layout for the device.
static SDL_GameController *controller_at(int index) {
    SDL_GameController *controller = SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(index));
    if (controller == NULL && SDL_IsGameController(index)) {
        controller = SDL_GameControllerOpen(index);
        showing_rest = true;
        SDL_GameControllerUpdate();
        showing_rest = false;
        SDL_GameControllerUpdate();
    }
    return controller;
}

// The direction pad gives full travel, and wins over the stick beside it.
static int read_axis(SDL_GameController *controller, const axis_source *source) {
    const int direction = is_down(controller, source->pad_high) - is_down(controller, source->pad_low);
    return direction != 0 ? direction * SDL_JOYSTICK_AXIS_MAX : SDL_GameControllerGetAxis(controller, source->stick);
}

// Returns 0 if the browser offers no controllers.
EMSCRIPTEN_KEEPALIVE int sdl_controller_open(void) {
    // SDL has no window here, so it would otherwise take the page to be in the background.
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    return SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER) == 0;
}

// Takes a fresh reading and returns the number of devices plugged in.
EMSCRIPTEN_KEEPALIVE int sdl_controller_poll(void) {
    SDL_Event event;
    while (SDL_PollEvent(&event)) {
        if (event.type == SDL_CONTROLLERDEVICEREMOVED) {
            SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event.cdevice.which));
        }
    }
    return SDL_NumJoysticks();
}

// Axis 0 runs left to right and axis 1 top to bottom, from -1 to 1. The controller pushed furthest decides.
EMSCRIPTEN_KEEPALIVE float sdl_controller_axis(int axis) {
    int furthest = 0;
    for (int index = 0; axis >= 0 && axis < AXIS_COUNT && index < SDL_NumJoysticks(); index++) {
        SDL_GameController *controller = controller_at(index);
        const int position = controller != NULL ? read_axis(controller, &axis_sources[axis]) : 0;
        if (SDL_abs(position) > SDL_abs(furthest)) {
            furthest = position;
        }
    }
    return (float)furthest / (float)SDL_JOYSTICK_AXIS_MAX;
}

// Bit 0 is set while A or X is down, and bit 1 while B or Y is.
EMSCRIPTEN_KEEPALIVE int sdl_controller_buttons(void) {
    int buttons = 0;
    for (int index = 0; index < SDL_NumJoysticks(); index++) {
        SDL_GameController *controller = controller_at(index);
        if (controller != NULL) {
            buttons |= is_down(controller, SDL_CONTROLLER_BUTTON_A) | is_down(controller, SDL_CONTROLLER_BUTTON_X);
            buttons |= (is_down(controller, SDL_CONTROLLER_BUTTON_B) | is_down(controller, SDL_CONTROLLER_BUTTON_Y))
                       << 1;
        }
    }
    return buttons;
}
