// The FM-7's picture and sound.
#include "support/fm7_rig.h"
#include "support/test.h"

#define BLACK 0xFF000000U
#define BLUE 0xFFFF0000U
#define RED 0xFF0000FFU
#define YELLOW 0xFF00FFFFU
#define WHITE 0xFFFFFFFFU

static fm7 *const board = &fm7_board;

static void run_to_line(uint32_t frame, uint32_t line) {
    fm7_run(board, fm7_cycle_of(FM7_SUB_CLOCK, (frame * FM7_LINES + line) * FM7_LINE_CYCLES), false);
}

// As it is once a whole frame has been drawn.
static uint32_t dot(uint32_t x, uint32_t y) {
    rig_run(FM7_CLOCK_HZ / 30);
    return fm7_picture_take(&board->picture).pixels[y * FM7_WIDTH + x];
}

TEST(three_planes_go_through_the_palette_unless_they_are_hidden) {
    rig_start_idle();
    rig_watch();
    sub_write(0x0051, 0xC0);
    sub_write(0x4051, 0x60);
    sub_write(0x8051, 0x40);
    assert_int_equal(dot(8, 1), BLACK);
    sub_read(0xD408);
    assert_int_equal(dot(8, 1), BLUE);
    assert_int_equal(dot(9, 1), WHITE);
    assert_int_equal(dot(10, 1), RED);
    main_write(0xFD39, 6);
    assert_int_equal(dot(8, 1), YELLOW);
    main_write(0xFD37, 0x50);
    assert_int_equal(dot(9, 1), RED);
}

TEST(a_blocked_plane_is_still_shown) {
    rig_start_idle();
    rig_watch();
    sub_read(0xD408);
    sub_write(0x4000, 0x80);
    main_write(0xFD37, 0x02);
    sub_write(0x4000, 0);
    assert_int_equal(sub_read(0x4000), 0xFF);
    assert_int_equal(sub_read(0x8000), 0);
    assert_int_equal(dot(0, 0), RED);
}

TEST(the_offset_moves_the_picture_and_the_addresses_within_each_plane) {
    rig_start_idle();
    rig_watch();
    sub_read(0xD408);
    sub_write(0x4000 + 8 * 80, 0x80);
    sub_write(0x4000, 0x01);
    sub_write(0xD40E, 0xC2);
    sub_write(0xD40F, 0x9F);
    assert_int_equal(sub_read(0x4000), 0x80);
    assert_int_equal(dot(0, 0), RED);
    // The plane's first byte has come round to the end, in the middle of a line.
    assert_int_equal(sub_read(0x8000 - 640), 0x01);
    assert_int_equal(dot(64 * 8 + 7, 196), RED);
}

TEST(a_change_in_the_middle_of_a_frame_splits_it_and_only_changed_rows_are_given) {
    rig_start_idle();
    rig_watch();
    sub_read(0xD408);
    run_to_line(1, 0);
    fm7_picture_take(&board->picture);
    run_to_line(1, 50);
    main_write(0xFD38, 1);
    run_to_line(1, 60);
    main_write(0xFD38, 0);
    run_to_line(1, 199);
    assert_int_equal(fm7_picture_take(&board->picture).rows, 0);
    run_to_line(1, 200);
    machine_frame frame = fm7_picture_take(&board->picture);
    assert_int_equal(frame.top, 50);
    assert_int_equal(frame.rows, 10);
    assert_int_equal(frame.pixels[50 * FM7_WIDTH], BLUE);
    assert_int_equal(frame.pixels[60 * FM7_WIDTH], BLACK);
}

// The waves in the next quarter of a second, each known by its steep rise.
static uint32_t waves_heard(void) {
    synth_set_rate(&board->observers.synth, board->cpu.cycle, 48000, FM7_CLOCK_HZ);
    rig_run(FM7_CLOCK_HZ / 4);
    uint32_t count = synth_take(&board->observers.synth, board->cpu.cycle);
    const float *samples = board->observers.synth.middle.samples;
    uint32_t waves = 0;
    for (uint32_t i = 0; i + 3 < count; i++) {
        if (samples[i + 3] - samples[i] > 0.1F) {
            waves++;
            i += 8;
        }
    }
    return waves;
}

TEST(the_beeper_sounds_1200_hz_through_the_speaker_steadily_or_for_205_ms) {
    rig_start_idle();
    main_write(0xFD03, 0x80);
    assert_int_equal(waves_heard(), 0);
    main_write(0xFD03, 0x81);
    assert_in_range(waves_heard(), 299, 301);
    main_write(0xFD03, 0x41);
    assert_in_range(waves_heard(), 245, 247);
    sub_read(0xD403);
    assert_in_range(waves_heard(), 245, 247);
    assert_int_equal(waves_heard(), 0);
}

static void psg_command(uint8_t command, uint8_t data) {
    main_write(0xFD0E, data);
    main_write(0xFD0D, command);
    main_write(0xFD0D, 0);
}

TEST(the_psg_plays_76800_hz_over_its_period_and_can_be_read) {
    rig_start_idle();
    static const uint8_t settings[][2] = {{7, 0x3E}, {8, 15}, {0, 96}};
    for (size_t i = 0; i < COUNT(settings); i++) {
        psg_command(3, settings[i][0]);
        psg_command(2, settings[i][1]);
    }
    assert_in_range(waves_heard(), 199, 201);
    psg_command(1, 0);
    assert_int_equal(main_read(0xFD0E), 96);

    // A read that still stands does not spoil the next register's number.
    main_write(0xFD0D, 1);
    psg_command(3, 8);
    psg_command(1, 0);
    assert_int_equal(main_read(0xFD0E), 15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(three_planes_go_through_the_palette_unless_they_are_hidden),
        cmocka_unit_test(a_blocked_plane_is_still_shown),
        cmocka_unit_test(the_offset_moves_the_picture_and_the_addresses_within_each_plane),
        cmocka_unit_test(a_change_in_the_middle_of_a_frame_splits_it_and_only_changed_rows_are_given),
        cmocka_unit_test(the_beeper_sounds_1200_hz_through_the_speaker_steadily_or_for_205_ms),
        cmocka_unit_test(the_psg_plays_76800_hz_over_its_period_and_can_be_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
