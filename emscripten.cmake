# The WebAssembly modules; CMakeLists.txt includes this under emcmake.

# A machine's module stands alone: it imports only the functions of core/media.h, and needs no JavaScript from Emscripten.
# Its memory never grows, so the shell may keep views of it.
function(add_machine_module name family memory)
  add_executable(${name} ${common_sources} ${${family}_sources})
  string(TOUPPER ${family} capitals)
  set_target_properties(${name} PROPERTIES SUFFIX ".wasm")
  target_include_directories(${name} PRIVATE src)
  target_compile_definitions(${name} PRIVATE MACHINES_${capitals}=1 ${ARGN})
  target_compile_options(${name} PRIVATE ${warnings} -Os -mbulk-memory -mnontrapping-fptoint)
  target_link_options(${name} PRIVATE
    -O3 --no-entry -mbulk-memory -sSTANDALONE_WASM -sMALLOC=none -sSTACK_SIZE=64KB -sINITIAL_MEMORY=${memory})
endfunction()

# No board loads or tests for what another adds.
add_machine_module(apple2 apple2 2304KB APPLE2_HAS_IIE=0 APPLE2_HAS_XMF=0 MOS6502_HAS_CMOS=0)
add_machine_module(apple2e apple2 2304KB APPLE2_HAS_XMF=0)
add_machine_module(xmf1 apple2 4032KB APPLE2_HAS_IIE=0 TRANSFER_SIZE=0xC0000)
add_machine_module(tp801 tp801 2560KB)
add_machine_module(fm7 fm7 3328KB TRANSFER_SIZE=0x68000)

# Only the code that runs for every instruction is worth making larger to be faster.
set_source_files_properties(src/cpu/mc6809_sprint.c src/cpu/mc6809_step.c src/cpu/mos6502_sprint.c src/cpu/z80_step.c
  PROPERTIES COMPILE_OPTIONS -O3)

include(src/host/sdl.cmake OPTIONAL)
