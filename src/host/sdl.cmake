# Sound and game controllers: one SDL2 module for the whole page, loaded at the first key, click or controller.
# It shares no code with the machines, and starts neither SDL's video nor its keyboard.

add_executable(windfall-sdl ${CMAKE_CURRENT_LIST_DIR}/sdl_sound.c ${CMAKE_CURRENT_LIST_DIR}/sdl_controller.c)
# EM_JS needs GNU C.
set_target_properties(windfall-sdl PROPERTIES SUFFIX ".js" C_EXTENSIONS ON)
target_compile_options(windfall-sdl PRIVATE -Os -sUSE_SDL=2)
target_link_options(windfall-sdl PRIVATE
  -Os
  --no-entry
  -Wl,--wrap=emscripten_get_gamepad_status # see sdl_controller.c
  -sUSE_SDL=2
  -sMODULARIZE=1
  -sEXPORT_ES6=1
  -sUSE_ES6_IMPORT_META=0 # it is given its WebAssembly, which a bundler would otherwise take in twice
  -sENVIRONMENT=web
  -sFILESYSTEM=0
  -sDYNAMIC_EXECUTION=0 # the page's content security policy forbids eval
  -sINITIAL_MEMORY=1MB
  -sINCOMING_MODULE_JS_API=wasmBinary)
