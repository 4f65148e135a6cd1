// Game controllers, read as one two-button stick. Call sdl_controller_open once, then sdl_controller_poll before each
// reading. Every controller steers the same stick, so whichever one a person picks up works.

#include <SDL2/SDL.h>
#include <emscripten/emscripten.h>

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

static int is_down(SDL_GameController *controller, SDL_GameControllerButton button) {
    return SDL_GameControllerGetButton(controller, button) != 0;
}

// The controller at a place in SDL's list, opened when it is first seen; NULL if SDL has no layout for the device.
static SDL_GameController *controller_at(int index) {
    SDL_GameController *controller = SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(index));
    return controller != NULL ? controller : SDL_GameControllerOpen(index);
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
