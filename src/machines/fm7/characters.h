// The FM-7's 256 characters in Unicode. web/emulator/families/fm7/characters.ts has the same table.
#pragma once

#include <stdint.h>

// The codes below $20, and $7F. They are typed as ASCII's too, but for a line feed, since a newline is Return.
#define FM7_CONTROL_PICTURES "␀␁␂␃␄␅␆␇␈␉␊␋␌␍␎␏␐␑␒␓␔␕␖␗␘␙␚␛→←↑↓␡"

// From $80 up. The two blanks are a no-break space and a figure space.
// clang-format off
#define FM7_UPPER_HALF \
    "▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭╮╰╯" \
    "\u00A0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" \
    "═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▒\u2007"
// clang-format on

// Every character beyond ASCII that stands for a code.
#define FM7_MORE_CHARACTERS FM7_UPPER_HALF FM7_CONTROL_PICTURES "¥"

// Returns -1 if it has none.
int32_t fm7_code_of(uint32_t character);
uint32_t fm7_glyph_of(uint8_t code);
