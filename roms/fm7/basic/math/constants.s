; Made by tools/rom/fit-series.ts. `polynomial` and `odd_series` give the layout of a series.

; sin(x pi/2) / x, in x squared, up to 1. Relative error 7.5e-11.
sine_series
        fcb 5,1
        fcb $00,$00,$1C,$CA
        fcb $00,$05,$40,$50
        fcb $00,$99,$68,$97
        fcb $0A,$33,$5E,$03
        fcb $52,$AE,$F3,$94
        fcb $C9,$0F,$DA,$A2
        fcb 1

; atan(x) / x, in x squared, up to 0.25. Relative error 2.5e-10.
arctangent_series
        fcb 6,1
        fcb $09,$CB,$BE,$58
        fcb $14,$58,$98,$82
        fcb $1B,$FB,$0B,$CB
        fcb $24,$88,$4E,$07
        fcb $33,$32,$CB,$1F
        fcb $55,$55,$53,$BA
        fcb $FF,$FF,$FF,$FF
        fcb 0

; log2((1 + x) / (1 - x)) / x, in x squared, up to 0.0295. Relative error 7.8e-10.
log_series
        fcb 3,0
        fcb $1B,$A1,$F7,$B9
        fcb $24,$E8,$E0,$2C
        fcb $3D,$8E,$1C,$C6
        fcb $B8,$AA,$3B,$27
        fcb 2

; 2 to the power x, up to 1. Relative error 2.6e-9.
power_series
        fcb 6,0
        fcb $00,$07,$2A,$3C
        fcb $00,$28,$9A,$9A
        fcb $01,$3D,$54,$D8
        fcb $07,$19,$FD,$42
        fcb $1E,$BF,$DF,$1D
        fcb $58,$B9,$09,$E8
        fcb $80,$00,$00,$05
        fcb 1

; Doubles.
quarter_pi
        fcb $80,$49,$0F,$DA,$A2,$21,$68,$C2

binary_log_of_e
        fcb $81,$38,$AA,$3B,$29,$5C,$17,$F1

; Fractions.
log_of_two
        fcb $B1,$72,$17,$F8

two_over_pi
        fcb $A2,$F9,$83,$6E,$4E,$44,$15,$29,$FC,$27,$57,$D1,$F5,$34,$DD,$C0,$DB,$62,$95,$99,$3C,$43,$90
