# The emulator's core. A native build makes the tests; under emcmake it makes the WebAssembly modules.
cmake_minimum_required(VERSION 3.16)
project(windfall C)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(common_sources
  src/core/bays.c
  src/core/bus.c
  src/core/snapshot.c
  src/core/synth.c
  src/core/trig.c
  src/machines/machines.c
  src/host/exports.c)
set(apple2_sources
  src/chips/ay8910.c
  src/chips/mos6522.c
  src/cpu/mos6502.c
  src/cpu/mos6502_sprint.c
  src/cpu/mos6502_step.c
  src/machines/apple2/board.c
  src/machines/apple2/cards/block_card.c
  src/machines/apple2/cards/disk2.c
  src/machines/apple2/cards/disk2_drive.c
  src/machines/apple2/cards/disk2_poll.c
  src/machines/apple2/cards/language_card.c
  src/machines/apple2/cards/mockingboard.c
  src/machines/apple2/cassette.c
  src/machines/apple2/debugging.c
  src/machines/apple2/display.c
  src/machines/apple2/drives.c
  src/machines/apple2/game_port.c
  src/machines/apple2/iie/iou.c
  src/machines/apple2/iie/mmu.c
  src/machines/apple2/iie/text.c
  src/machines/apple2/io.c
  src/machines/apple2/keyboard.c
  src/machines/apple2/keyboard_poll.c
  src/machines/apple2/models/apple2.c
  src/machines/apple2/models/apple2e.c
  src/machines/apple2/models/apple2plus.c
  src/machines/apple2/models/xmf1.c
  src/machines/apple2/rom_reads.c
  src/machines/apple2/scanner.c
  src/machines/apple2/slots.c
  src/machines/apple2/state.c
  src/machines/apple2/strays.c
  src/machines/apple2/video.c
  src/machines/apple2/xmf/gate_array.c
  src/machines/apple2/xmf/hanzi.c
  src/machines/apple2/xmf/hanzi_rom.c
  src/machines/apple2/xmf/hanzi_search.c
  src/machines/apple2/xmf/text.c)
set(tp801_sources
  src/chips/z80_ctc.c
  src/chips/z80_pio.c
  src/cpu/z80.c
  src/cpu/z80_extended.c
  src/cpu/z80_step.c
  src/machines/tp801/bench.c
  src/machines/tp801/board.c
  src/machines/tp801/digits.c
  src/machines/tp801/io.c
  src/machines/tp801/keypad.c
  src/machines/tp801/model.c
  src/machines/tp801/picture.c
  src/machines/tp801/sockets.c
  src/machines/tp801/state.c
  src/machines/tp801/tape.c)
set(fm7_sources
  src/chips/ay8910.c
  src/chips/mb8877.c
  src/chips/sector_track.c
  src/cpu/mc6809.c
  src/cpu/mc6809_interrupts.c
  src/cpu/mc6809_sprint.c
  src/cpu/mc6809_step.c
  src/machines/fm7/board.c
  src/machines/fm7/characters.c
  src/machines/fm7/floppy.c
  src/machines/fm7/kanji.c
  src/machines/fm7/keyboard.c
  src/machines/fm7/main_bus.c
  src/machines/fm7/model.c
  src/machines/fm7/run.c
  src/machines/fm7/screen_text.c
  src/machines/fm7/sound.c
  src/machines/fm7/state.c
  src/machines/fm7/strays.c
  src/machines/fm7/sub_system.c
  src/machines/fm7/tape.c
  src/machines/fm7/video.c
  src/machines/fm7/waiting.c)
set(warnings -Wall -Wextra -Wpedantic -Wvla)

if(EMSCRIPTEN)
  include(emscripten.cmake)
else()
  add_library(windfall_core OBJECT ${common_sources} ${apple2_sources} ${tp801_sources} ${fm7_sources})
  target_compile_definitions(windfall_core PUBLIC MACHINES_APPLE2=1 MACHINES_TP801=1 MACHINES_FM7=1)
  target_include_directories(windfall_core PUBLIC src)
  target_compile_options(windfall_core PUBLIC ${warnings})
  option(WINDFALL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" ON)
  target_compile_options(windfall_core PUBLIC -O1 -g -ffp-contract=off)
  target_link_libraries(windfall_core PUBLIC m)
  if(WINDFALL_SANITIZE)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(windfall_core PUBLIC ${sanitizers})
    target_link_options(windfall_core PUBLIC ${sanitizers})
  endif()
  option(WINDFALL_LIBFUZZER "Let libFuzzer see which paths the core takes; needs Clang" OFF)
  if(WINDFALL_LIBFUZZER)
    # Tracing each comparison and each call through a pointer would cost most of the speed.
    target_compile_options(windfall_core PRIVATE -O2 -fsanitize-coverage=inline-8bit-counters,pc-table)
  endif()
  enable_testing()
  include(tests/src/tests.cmake)
endif()
