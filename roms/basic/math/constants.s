; Packed constants. Their bytes decide the last bits of every result, so they are Applesoft's even where a closer value exists.

; The pins of constant_one and constant_root_two fix the pages of these two blocks, so a low byte names a constant.
; The lists hold coefficients, highest power first. They fill the upper half of one page and run into the next.
        rigid
series_lists:
log_list:
        .byte $7F, $5E, $56, $CB, $79
        .byte $80, $13, $9B, $0B, $64
        .byte $80, $76, $38, $93, $16
        .byte $82, $38, $AA, $3B, $20
exp_list:
        .byte $71, $34, $58, $3E, $56
        .byte $74, $16, $7E, $B3, $1B
        .byte $77, $2F, $EE, $E3, $85
        .byte $7A, $1D, $84, $1C, $2A
        .byte $7C, $63, $59, $58, $0A
        .byte $7E, $75, $FD, $E7, $C6
        .byte $80, $31, $72, $18, $10
        .byte $81, $00, $00, $00, $00
sine_list:
        .byte $84, $E6, $1A, $2D, $1B
        .byte $86, $28, $07, $FB, $F8
        .byte $87, $99, $68, $89, $01
        .byte $87, $23, $35, $DF, $E1
        .byte $86, $A5, $5D, $E7, $28
        .byte $83, $49, $0F, $DA, $A2
arctangent_list:
        .byte $76, $B3, $83, $BD, $D3
        .byte $79, $1E, $F4, $A6, $F5
        .byte $7B, $83, $FC, $B0, $10
        .byte $7C, $0C, $1F, $67, $CA
        .byte $7C, $DE, $53, $CB, $C1
        .byte $7D, $14, $64, $70, $4C
        .byte $7D, $B7, $EA, $51, $7A
        .byte $7D, $63, $30, $88, $7E
        .byte $7E, $92, $44, $99, $3A
        .byte $7E, $4C, $CC, $91, $C7
        .byte $7F, $AA, $AA, $AA, $13
constant_one:                   ; also ends the list above
        .byte $81, $00, $00, $00, $00
factors:
log2_e:
        .byte $81, $38, $AA, $3B, $29
thousand_million:
        .byte $9E, $6E, $6B, $28, $00
most_nine_digits:               ; 999999999.25
        .byte $9E, $6E, $6B, $27, $FD
rnd_multiplier:
        .byte $98, $35, $44, $7A, $68
        endrigid

rnd_increment:
        .byte $68, $28, $B1, $46, $20

        rigid
constant_root_two:
        .byte $81, $35, $04, $F3, $34
most_eight_digits:              ; 99999999.90625
        .byte $9B, $3E, $BC, $1F, $FD
constant_ln_two:
        .byte $80, $31, $72, $17, $F8
        endrigid

constant_root_half:
        .byte $80, $35, $04, $F3, $34
constant_quarter:
        .byte $7F, $00, $00, $00, $00
constant_half:
        .byte $80, $00, $00, $00, $00
constant_ten:
        .byte $84, $20, $00, $00, $00
constant_half_pi:
        .byte $81, $49, $0F, $DA, $A2
constant_two_pi:
        .byte $83, $49, $0F, $DA, $A2

; -32768.00049, the one number of 32768 or more in size that converts to an integer. It gives 32767.
almost_lowest_integer:
        .byte $90, $80, $00, $00, $20
