; The 6502's instruction set, in the tables that the disassembler and mini-assemblers in RAM read.

LETTER_BITS     = 5
PIECE_COUNT     = 6

; A format is the operand's length, plus the pieces of punctuation around it.
FORMAT_LENGTH   = %00000011
PIECE_DOLLAR    = %10000000 ; $
PIECE_OPEN      = %01000000 ; ($
PIECE_HASH      = %00100000 ; #$
PIECE_X         = %00010000 ; ,X
PIECE_CLOSE     = %00001000 ; )
PIECE_Y         = %00000100 ; ,Y
FORMAT_RELATIVE = PIECE_DOLLAR | PIECE_X | PIECE_CLOSE | PIECE_Y | 1 ; a mark: no operand is written so

; The addressing modes, numbered as in FMT2.
BAD             = 0
IMM             = 1
ZPG             = 2
ABS             = 3
IMP             = 4
ACC             = 5
IZX             = 6
IZY             = 7
ZPX             = 8
ABX             = 9
ABY             = 10
IND             = 11
ZPY             = 12
REL             = 13

.macro modes m0, m1, m2, m3, m4, m5, m6, m7
        .byte m0 | m1 << 4, m2 | m3 << 4, m4 | m5 << 4, m6 | m7 << 4
.endmacro

; The mode of each even opcode, then of the opcodes that end in %01, by their middle three bits.
FMT1:
        ;     x0   x2   x4   x6   x8   xA   xC   xE
        modes IMP, BAD, BAD, ZPG, IMP, ACC, BAD, ABS ; 0x
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; 1x
        modes ABS, BAD, ZPG, ZPG, IMP, ACC, ABS, ABS ; 2x
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; 3x
        modes IMP, BAD, BAD, ZPG, IMP, ACC, ABS, ABS ; 4x
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; 5x
        modes IMP, BAD, BAD, ZPG, IMP, ACC, IND, ABS ; 6x
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; 7x
        modes BAD, BAD, ZPG, ZPG, IMP, IMP, ABS, ABS ; 8x
        modes REL, BAD, ZPX, ZPY, IMP, IMP, BAD, BAD ; 9x
        modes IMM, IMM, ZPG, ZPG, IMP, IMP, ABS, ABS ; Ax
        modes REL, BAD, ZPX, ZPY, IMP, IMP, ABX, ABY ; Bx
        modes IMM, BAD, ZPG, ZPG, IMP, IMP, ABS, ABS ; Cx
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; Dx
        modes IMM, BAD, ZPG, ZPG, IMP, IMP, ABS, ABS ; Ex
        modes REL, BAD, BAD, ZPX, IMP, BAD, BAD, ABX ; Fx
        modes IZX, ZPG, IMM, ABS, IZY, ZPX, ABY, ABX

; The format of each mode.
FMT2:
        .byte 0                                         ; BAD
        .byte PIECE_HASH | 1                            ; IMM
        .byte PIECE_DOLLAR | 1                          ; ZPG
        .byte PIECE_DOLLAR | 2                          ; ABS
        .byte 0                                         ; IMP
        .byte 0                                         ; ACC
        .byte PIECE_OPEN | PIECE_X | PIECE_CLOSE | 1    ; IZX
        .byte PIECE_OPEN | PIECE_CLOSE | PIECE_Y | 1    ; IZY
        .byte PIECE_DOLLAR | PIECE_X | 1                ; ZPX
        .byte PIECE_DOLLAR | PIECE_X | 2                ; ABX
        .byte PIECE_DOLLAR | PIECE_Y | 2                ; ABY
        .byte PIECE_OPEN | PIECE_CLOSE | 2              ; IND
        .byte PIECE_DOLLAR | PIECE_Y | 1                ; ZPY
        .byte FORMAT_RELATIVE                           ; REL

; The first and second characters of the pieces, from PIECE_Y up.
CHAR1:
        .byte ',' | HIGH, ')' | HIGH, ',' | HIGH, '#' | HIGH, '(' | HIGH, '$' | HIGH
CHAR2:
        .byte 'Y' | HIGH, 0, 'X' | HIGH, '$' | HIGH, '$' | HIGH, 0

; One byte of each of eight mnemonics. A mnemonic is three letters, counted from ?, in the top 15 bits of a word.
.macro mnemonic_row shift, names
        .repeat 8, i
        packed_name .set 0
        .repeat 3, j
        packed_name .set packed_name << LETTER_BITS | (.strat(names, 4 * i + j) - '?')
        .endrepeat
        .byte <(packed_name << 1 >> shift)
        .endrepeat
.endmacro

.macro mnemonics shift
        mnemonic_row shift, "BRK PHP BPL CLC JSR PLP BMI SEC" ; %xxxxx000
        mnemonic_row shift, "RTI PHA BVC CLI RTS PLA BVS SEI"
        mnemonic_row shift, "??? DEY BCC TYA LDY TAY BCS CLV"
        mnemonic_row shift, "CPY INY BNE CLD CPX INX BEQ SED"
        mnemonic_row shift, "??? BIT JMP JMP STY LDY CPY CPX" ; %xxx..100
        mnemonic_row shift, "TXA TXS TAX TSX DEX ??? NOP ???" ; %1xxx1010
        mnemonic_row shift, "ASL ROL LSR ROR STX LDX DEC INC" ; %xxx...10
        mnemonic_row shift, "ORA AND EOR ADC STA LDA CMP SBC" ; %xxx...01
.endmacro

MNEML:
        mnemonics 8
MNEMR:
        mnemonics 0
