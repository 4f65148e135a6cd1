// The FM-7's memory, its two processors together, and its small devices.
#include "support/fm7_rig.h"
#include "support/test.h"

static fm7 *const board = &fm7_board;

static uint32_t word_at(const bus *bus, uint16_t address) {
    return (uint32_t)bus->memory[address] << 8 | bus->memory[address + 1];
}

TEST(a_read_of_fd0f_shows_the_rom_and_a_write_the_ram) {
    fm7_roms.basic[0] = 0x11;
    rig_start_idle();
    main_write(0x8000, 0x22);
    assert_int_equal(main_read(0x8000), 0x11);
    main_write(0xFD0F, 0);
    assert_int_equal(main_read(0x8000), 0);
    main_write(0xFBFF, 0x33);
    assert_int_equal(fm7_peek(board, 0xFD0F), 0xFF);
    assert_int_equal(main_read(0xFBFF), 0x33);
    main_read(0xFD0B);
    assert_int_equal(main_read(0x8000), 0x11);
    rig_power_on(true);
    assert_int_equal(main_read(0x8000), 0);
}

TEST(the_top_of_memory_has_ram_between_the_boot_rom_and_the_reset_vector) {
    rig_start_idle();
    static const uint16_t addresses[] = {0xFC7F, 0xFD15, 0xFE00, 0xFFDF, 0xFFE0, 0xFFFD, 0xFFFE, 0xFFFF};
    static const uint8_t expected[] = {0x5A, 0xFF, 0x20, 0x00, 0x5A, 0x5A, 0xFE, 0x00};
    for (size_t i = 0; i < COUNT(addresses); i++) {
        main_write(addresses[i], 0x5A);
        assert_int_equal(main_read(addresses[i]), expected[i]);
    }
}

TEST(the_processors_pass_a_command_and_its_answer_by_the_handshake) {
    // clang-format off
    rig_start(BYTES(0x10, 0xCE, 0x70, 0x00,       //       LDS #$7000
                    0x8D, 0x11,                   //       BSR HALT
                    0x86, 0x14, 0xB7, 0xFC, 0x82, //       LDA #20, STA $FC82
                    0x7F, 0xFD, 0x05,             //       CLR $FD05
                    0x8D, 0x07,                   //       BSR HALT
                    0xB6, 0xFC, 0x83, 0x97, 0x10, //       LDA $FC83, STA <$10
                    0x20, 0xFE,                   //       BRA *
                    0xB6, 0xFD, 0x05, 0x2B, 0xFB, // HALT  LDA $FD05, BMI HALT
                    0x86, 0x80, 0xB7, 0xFD, 0x05, //       LDA #$80, STA $FD05
                    0x39),                        //       RTS
              BYTES(0x7F, 0xD3, 0x82,             // IDLE  CLR $D382
                    0x7D, 0xD4, 0x0A,             //       TST $D40A
                    0xB6, 0xD3, 0x82, 0x27, 0xFB, // WAIT  LDA $D382, BEQ WAIT
                    0x48, 0xB7, 0xD3, 0x83,       //       ASLA, STA $D383
                    0x20, 0xEF));                 //       BRA IDLE
    // clang-format on
    rig_run(1000);
    assert_int_equal(main_read(0x10), 40);
}

TEST(shared_ram_is_there_only_in_a_halt_and_busy_outlasts_it) {
    rig_start_idle();
    assert_int_equal(main_read(0xFD05), 0xFE);
    sub_read(0xD7FA);
    assert_int_equal(main_read(0xFD05), 0x7E);
    assert_int_equal(main_read(0xFD04), 0x7F);
    main_write(0xFCFF, 1);
    assert_int_equal(main_read(0xFCFF), 0xFF);
    main_write(0xFD05, 0x80);
    assert_int_equal(main_read(0xFCFF), 0);
    main_write(0xFCFF, 2);
    main_write(0xFD05, 0);
    assert_int_equal(sub_read(0xD3FF), 2);
    assert_int_equal(main_read(0xFD05), 0xFE);
}

TEST(a_wait_for_busy_that_counts_in_memory_is_not_passed_over_under_a_tap) {
    uint32_t counts[2];
    for (uint32_t is_tapped = 0; is_tapped < 2; is_tapped++) {
        // INC <$10, LDA $FD05, BMI back.
        rig_start(BYTES(0x0C, 0x10, 0xB6, 0xFD, 0x05, 0x2B, 0xF9), (const uint8_t *)"", 0);
        board->observers.debugger.stepping = is_tapped;
        fm7_tap(board, is_tapped);
        rig_run(1400);
        counts[is_tapped] = main_read(0x10);
    }
    assert_int_equal(counts[0], 100);
    assert_int_equal(counts[1], 100);
}

TEST(a_debugger_does_not_wait_for_busy_past_the_attention_that_follows_another) {
    uint64_t falls[2];
    for (uint32_t is_stepping = 0; is_stepping < 2; is_stepping++) {
        // The main processor takes the first attention and then waits: three NOPs, TST $FD04; LDA $FD05, BMI back.
        // The sub processor asks, counts to 100, and asks again.
        rig_start(BYTES(0x12, 0x12, 0x12, 0x7D, 0xFD, 0x04, 0xB6, 0xFD, 0x05, 0x2B, 0xFB),
                  BYTES(0xB6, 0xD4, 0x04, 0xC6, 100, 0x5A, 0x26, 0xFD, 0xB6, 0xD4, 0x04));
        board->observers.debugger.stepping = is_stepping;
        rig_run(3000);
        falls[is_stepping] = board->cpu.firq_cycle;
    }
    assert_in_range(falls[0], 450, 520);
    assert_int_equal(falls[1], falls[0]);
}

TEST(each_timer_interrupts_at_its_own_rate) {
    // The sub processor's NMI comes to $E1FC: INC $C000, RTI.
    memcpy(&fm7_roms.sub[0xE1FC - FM7_SUB_ROM], BYTES(0x7C, 0xC0, 0x00, 0x3B));
    // clang-format off
    rig_start(BYTES(0x10, 0xCE, 0x70, 0x00,       //       LDS #$7000
                    0x86, 0x04, 0xB7, 0xFD, 0x02, //       LDA #4, STA $FD02
                    0x13,                         // WAIT  SYNC
                    0xB6, 0xFD, 0x03, 0x97, 0x10, //       LDA $FD03, STA <$10
                    0x30, 0x01, 0x20, 0xF6),      //       LEAX 1,X, BRA WAIT
              BYTES(0x10, 0xCE, 0xD0, 0x00));     //       LDS #$D000
    // clang-format on
    rig_run(FM7_CLOCK_HZ + 100);
    assert_int_equal(mc6809_get(&board->cpu, MC6809_X), 491);
    assert_int_equal(main_read(0x10), 0xFB);
    assert_int_equal(sub_read(0xC000), 50);

    main_write(0xFD05, 0x80);
    rig_run(100 * FM7_MILLISECOND);
    main_write(0xFD05, 0);
    rig_run(1000);
    assert_int_equal(sub_read(0xC000), 51);
}

TEST(the_vram_flag_leaves_the_sub_processor_only_the_blanking) {
    for (uint8_t opcode = 0xB6; opcode <= 0xB7; opcode++) {
        // LDA or STA $D409, and then a count of 8 cycles a turn: LEAX 1,X, BRA back.
        rig_start((const uint8_t *)"", 0, BYTES(opcode, 0xD4, 0x09, 0x30, 0x01, 0x20, 0xFC));
        uint32_t frame = FM7_LINES * FM7_LINE_CYCLES;
        rig_run(fm7_cycle_of(FM7_SUB_CLOCK, 10 * frame));
        uint32_t turns = 10 * (frame - (opcode == 0xB6 ? FM7_HEIGHT * FM7_LINE_BYTES : 0)) / 8;
        assert_in_range(mc6809_get(&board->sub, MC6809_X), turns - 2, turns + 2);
    }
}

TEST(attention_break_and_cancel_pull_their_lines_until_they_are_ended) {
    rig_start_idle();
    sub_read(0xD404);
    rig_send(EVENT_LINE, FM7_LINE_BREAK, 1);
    assert_int_equal(main_read(0xFD04), 0xFC);
    assert_int_equal(main_read(0xFD04), 0xFD);
    assert_int_not_equal(board->cpu.firq_cycle, MC6809_NEVER);
    rig_send(EVENT_LINE, FM7_LINE_BREAK, 0);
    assert_int_equal(board->cpu.firq_cycle, MC6809_NEVER);

    main_write(0xFD05, 0x40);
    main_write(0xFD05, 0);
    assert_int_not_equal(board->sub.irq_cycle, MC6809_NEVER);
    sub_read(0xD402);
    assert_int_equal(board->sub.irq_cycle, MC6809_NEVER);
}

TEST(a_key_interrupts_one_processor_and_stays_readable) {
    rig_start_idle();
    rig_send(EVENT_KEY, KEY_NOW, 0x103);
    assert_true(board->sub.firq_cycle != MC6809_NEVER && board->cpu.irq_cycle == MC6809_NEVER);
    main_write(0xFD02, 1);
    assert_true(board->sub.firq_cycle == MC6809_NEVER && board->cpu.irq_cycle != MC6809_NEVER);
    assert_int_equal(main_read(0xFD03), 0xFE);
    assert_int_equal(sub_read(0xD400), 0xFF);
    assert_int_equal(sub_read(0xD401), 0x03);
    assert_int_equal(main_read(0xFD03), 0xFF);
    assert_int_equal(board->cpu.irq_cycle, MC6809_NEVER);
    assert_int_equal(main_read(0xFD01), 0x03);
}

TEST(keys_wait_their_turn_but_never_for_ever) {
    rig_start_idle();
    rig_run(100 * FM7_MILLISECOND);
    rig_send(EVENT_KEY, KEY_QUEUE, 'A');
    rig_send(EVENT_KEY, KEY_REPEAT, 'A');
    rig_send(EVENT_KEY, KEY_QUEUE, 'B');
    rig_send(EVENT_KEY, KEY_QUEUE, 'C');
    assert_int_equal(main_read(0xFD00), 0x7F);
    assert_int_equal(main_read(0xFD01), 'A');
    rig_run(19 * FM7_MILLISECOND);
    assert_int_equal(fm7_peek(board, 0xFD01), 'A');
    rig_run(99 * FM7_MILLISECOND);
    assert_int_equal(fm7_peek(board, 0xFD01), 'B');
    rig_run(7 * FM7_MILLISECOND);
    assert_int_equal(fm7_peek(board, 0xFD01), 'C');
}

TEST(the_printer_takes_a_byte_as_the_strobe_falls) {
    rig_start_idle();
    assert_int_equal(main_read(0xFD02) & 0x0B, 0x02);
    main_write(0xFD02, 2);
    main_write(0xFD01, 'P');
    main_write(0xFD00, 0x40);
    assert_int_equal(fm7_media.printed_count, 0);
    main_write(0xFD00, 0x00);
    main_write(0xFD00, 0x00);
    main_write(0xFD00, 0x40);
    assert_int_equal(fm7_media.printed_count, 1);
    assert_int_equal(fm7_media.printed, 'P');
    assert_int_equal(main_read(0xFD03), 0xFD);
    assert_int_equal(main_read(0xFD03), 0xFF);
}

TEST(a_joystick_answers_on_the_papers_line_until_the_strobe) {
    rig_start_idle();
    rig_send(EVENT_PADDLE, 0, 255);
    rig_send(EVENT_PADDLE, 1, 128);
    rig_send(EVENT_BUTTON, 0, 1);
    uint32_t closed = 0;
    for (uint32_t line = 1; line <= 0x20; line *= 2) {
        main_write(0xFD01, (uint8_t)~line);
        closed |= main_read(0xFD02) & 0x08 ? 0 : line;
    }
    assert_int_equal(closed, 0x21);
    main_write(0xFD01, 0xFD);
    main_write(0xFD00, 0x00);
    assert_int_equal(main_read(0xFD02) & 0x08, 0);
}

TEST(the_tape_plays_and_records_only_while_its_motor_is_on) {
    rig_start_idle();
    rig_send(EVENT_INSERT, FM7_DECK, 4);
    main_write(0xFD00, 0x41);
    rig_run(10 * RIG_HALF_WAVE);
    main_write(0xFD00, 0x42);
    assert_int_equal(fm7_media.edges, 1);
    rig_run(RIG_HALF_WAVE * 3 / 2);
    assert_int_equal(main_read(0xFD02) >> 7, 0);
    main_write(0xFD00, 0x40);
    assert_int_equal(main_read(0xFD02) >> 7, 1);
    rig_run(10 * RIG_HALF_WAVE);
    main_write(0xFD00, 0x42);
    static const uint8_t levels[] = {0, 1, 0, 1, 1};
    for (size_t i = 0; i < COUNT(levels); i++) {
        assert_int_equal(main_read(0xFD02) >> 7, levels[i]);
        rig_run(RIG_HALF_WAVE);
    }
}

TEST(the_kanji_rom_gives_a_row_in_two_halves) {
    static const uint8_t rom[FM7_KANJI_SIZE] = {[0x8022] = 0x12, 0x34};
    rig_start_idle();
    assert_int_equal(main_read(0xFD22), 0xFF);
    assert_true(fm7_kanji_fit(board, true, rom, sizeof rom));
    main_write(0xFD20, 0x40);
    main_write(0xFD21, 0x11);
    assert_int_equal(main_read(0xFD22), 0x12);
    assert_int_equal(main_read(0xFD23), 0x34);
}

TEST(reset_keeps_the_ram_and_power_does_not) {
    rig_start(BYTES(0x0C, 0x11), (const uint8_t *)"", 0); // INC <$11
    rig_run(100);
    main_write(0xFD39, 6);
    main_write(0xFD05, 0x80);
    rig_send(EVENT_RESET, 0, 0);
    rig_run(100);
    assert_int_equal(main_read(0xFD04), 0xFD);
    assert_int_equal(word_at(&board->bus, 0x10), 2);
    assert_int_equal(main_read(0xFD39), 0xF9);
    assert_int_equal(main_read(0xFC80), 0xFF);
    rig_send(EVENT_POWER, 0, 0);
    rig_run(100);
    assert_int_equal(word_at(&board->bus, 0x10), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_read_of_fd0f_shows_the_rom_and_a_write_the_ram),
        cmocka_unit_test(the_top_of_memory_has_ram_between_the_boot_rom_and_the_reset_vector),
        cmocka_unit_test(the_processors_pass_a_command_and_its_answer_by_the_handshake),
        cmocka_unit_test(shared_ram_is_there_only_in_a_halt_and_busy_outlasts_it),
        cmocka_unit_test(a_wait_for_busy_that_counts_in_memory_is_not_passed_over_under_a_tap),
        cmocka_unit_test(a_debugger_does_not_wait_for_busy_past_the_attention_that_follows_another),
        cmocka_unit_test(each_timer_interrupts_at_its_own_rate),
        cmocka_unit_test(the_vram_flag_leaves_the_sub_processor_only_the_blanking),
        cmocka_unit_test(attention_break_and_cancel_pull_their_lines_until_they_are_ended),
        cmocka_unit_test(a_key_interrupts_one_processor_and_stays_readable),
        cmocka_unit_test(keys_wait_their_turn_but_never_for_ever),
        cmocka_unit_test(the_printer_takes_a_byte_as_the_strobe_falls),
        cmocka_unit_test(a_joystick_answers_on_the_papers_line_until_the_strobe),
        cmocka_unit_test(the_tape_plays_and_records_only_while_its_motor_is_on),
        cmocka_unit_test(the_kanji_rom_gives_a_row_in_two_halves),
        cmocka_unit_test(reset_keeps_the_ram_and_power_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
