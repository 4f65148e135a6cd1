# The C tests, run through CTest; CMakeLists.txt includes this in a native build.

function(import_library name header library)
  find_path(${name}_HEADERS ${header})
  find_library(${name}_LIBRARY ${library})
  if(NOT ${name}_HEADERS OR NOT ${name}_LIBRARY)
    message(FATAL_ERROR "The C tests need the ${name} library and its headers.")
  endif()
  add_library(${name} INTERFACE)
  target_include_directories(${name} SYSTEM INTERFACE ${${name}_HEADERS})
  target_link_libraries(${name} INTERFACE ${${name}_LIBRARY})
endfunction()

import_library(cmocka cmocka.h cmocka)
import_library(cJSON cjson/cJSON.h cjson)
import_library(zlib zlib.h z)

set(here ${CMAKE_CURRENT_LIST_DIR})
add_library(test_support STATIC
  ${here}/support/board.c ${here}/support/flat_machine.c ${here}/support/flat_mc6809.c
  ${here}/support/flat_z80.c ${here}/support/fm7_rig.c ${here}/support/media.c)
target_include_directories(test_support PUBLIC ${here})
target_link_libraries(test_support PUBLIC windfall_core cmocka)

foreach(path
    chips/ay8910_test
    chips/mos6522_test
    chips/z80_ctc_test
    chips/z80_pio_test
    core/snapshot_test
    core/synth_test
    cpu/cmos_test
    cpu/executors_test
    cpu/interrupts_test
    cpu/mc6809_test
    cpu/undocumented_test
    cpu/z80_test
    machines/apple2/board_test
    machines/apple2/determinism_test
    machines/apple2/disk2_test
    machines/apple2/drives_test
    machines/apple2/hanzi_test
    machines/apple2/mockingboard_test
    machines/apple2/iie_test
    machines/apple2/video_test
    machines/fm7/fm7_board_test
    machines/fm7/fm7_determinism_test
    machines/fm7/fm7_floppy_test
    machines/fm7/fm7_output_test)
  get_filename_component(name ${path} NAME)
  add_executable(${name} ${here}/${path}.c)
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# Each fuzz target has a short seeded run. With WINDFALL_LIBFUZZER it also has a long one: see `npm run fuzz`.
foreach(name machine_fuzz snapshot_fuzz trainer_fuzz fm7_fuzz)
  add_library(${name}_target OBJECT ${here}/fuzz/${name}.c ${here}/fuzz/rig.c ${here}/fuzz/twins.c)
  target_link_libraries(${name}_target PUBLIC test_support)
  add_executable(${name} ${here}/fuzz/short_run.c)
  target_link_libraries(${name} PRIVATE ${name}_target)
  if(name STREQUAL fm7_fuzz)
    add_test(NAME ${name} COMMAND ${name} 120)
  else()
    add_test(NAME ${name} COMMAND ${name} 1500)
  endif()
  set_tests_properties(${name} PROPERTIES TIMEOUT 300)
  if(WINDFALL_LIBFUZZER)
    add_executable(${name}_long)
    target_link_libraries(${name}_long PRIVATE ${name}_target -fsanitize=fuzzer)
  endif()
endforeach()

# Run by tests/web/emulator/native.test.ts.
add_executable(replay ${here}/host/replay.c)
target_link_libraries(replay PRIVATE test_support)

# Not CTest tests, since their data is not in the project: see `npm run test:cpu`.
foreach(name mc6809_vectors mos6502_vectors z80_vectors)
  add_executable(${name} ${here}/cpu/${name}.c)
  target_link_libraries(${name} PRIVATE test_support cJSON zlib)
endforeach()
