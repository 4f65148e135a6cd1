; The arithmetic's scratch. Nothing here lasts from one call to the next, so parts that never run together share bytes.
;
; Every result is rounded to the nearest, and a tie away from zero. That needs only the floor of the exact result
; and one bit more, so no routine has to know whether a remainder was left.

LEFT_SIZE       equ $11         ; word: an integer without its sign
RIGHT_SIZE      equ $13         ; word
BIT_COUNT       equ $16
BIG             equ $18         ; BIG_SIZE bytes: a long product, or a number on its way to decimal
BIG_SIZE        equ 24
SMALL_FACTOR    equ $30
PARTIAL         equ $5E         ; five bytes: a short product, a shifted addend or a divisor
SERIES_VARIABLE equ $63         ; four bytes
SERIES_TERMS    equ $67
SERIES_SUBTRACTS equ $68
QUADRANT_AT     equ $69         ; word: where in BIG an angle's whole quarter turns are
POWER_SIGN      equ $6B
WHOLE_POWER     equ $6C
DECIMAL_DIGITS  equ $5E         ; seventeen bytes, each 0 to 9
BIG_START       equ $6F         ; word: the address of a long number's highest byte
BIG_END         equ $71         ; word: the address past its lowest
LONG_EXPONENT   equ $73         ; word: FAC1's exponent with a high byte in front
HELD_SIGN       equ $7D         ; FAC1's sign, while GUARD has its place
BYTE_CARRY      equ $7E
SHIFT_COUNT     equ $7F
DIGIT_COUNT     equ $80         ; significant digits
POINT_PLACE     equ $81         ; signed: how many of them come before the point
PRECISION       equ $8C         ; how many digits the type shows
DIGIT_INDEX     equ $8D         ; signed: the next to be written
DIGITS_BEFORE   equ $8E         ; to be written before the point
DIGITS_AFTER    equ $8F         ; to be written after it, counting the point

SHOWN_PLACE     equ $11         ; signed: where the point is written, counted as POINT_PLACE is

; While a number is read.
READ_TYPE       equ $8C
READ_FLAGS      equ $8D
READ_POWER      equ $8E         ; word: of ten

; More fields of a FAC.
SINGLE_GUARD    equ 4           ; the byte below a single's mantissa
GUARD           equ 8           ; and below a double's, which makes a "long" mantissa of 64 bits

EXPONENT_BIAS   equ $80
TOP_BIT         equ $80
MATH_CARRY      equ $01         ; in CC
MATH_OVERFLOW   equ $02
MATH_ZERO       equ $04

; FORMAT_FLAGS
FORMAT_FIELD    equ $80
FORMAT_COMMAS   equ $40
FORMAT_STARS    equ $20
FORMAT_YEN      equ $10
FORMAT_PLUS     equ $08
FORMAT_TRAILING equ $04
FORMAT_EXPONENT equ $01
