# The WebAssembly modules; CMakeLists.txt includes this under emcmake.

# A machine's module stands alone: it imports only the functions of core/media.h, and needs no JavaScript from Emscripten.
# Its memory never grows, so the shell may keep views of it.
add_executable(apple2 $<TARGET_OBJECTS:windfall_core>)
set_target_properties(apple2 PROPERTIES SUFFIX ".wasm")
target_link_options(apple2 PRIVATE
  -O3 --no-entry -mbulk-memory -sSTANDALONE_WASM -sMALLOC=none -sSTACK_SIZE=64KB -sINITIAL_MEMORY=2MB)

# Only the code that runs for every instruction or every pixel is worth making larger to be faster.
target_compile_options(windfall_core PRIVATE -Os -mbulk-memory -mnontrapping-fptoint)
set_source_files_properties(src/cpu/mos6502_sprint.c PROPERTIES COMPILE_OPTIONS -O3)

include(src/host/sdl.cmake OPTIONAL)
