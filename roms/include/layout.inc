; What firmware source tells the packer, which cuts the code into pieces and fits them between the pinned addresses.
; docs/rom-building.md describes the rules.

; Target of a conditional return, as in `bcc return`. The packer aims each such branch at an RTS in reach.
return:
        rts

; A branch that is always taken, as in `always bne loop`. Nothing falls through it.
.macro always branch
        branch
.endmacro

; Hide the next statement, of one byte or of two, in the operand of a BIT. N, V and Z change.
.macro skip1
        .byte $24
.endmacro
.macro skip2
        .byte $2C
.endmacro

; The statements between these stay together exactly as written, with no branch crossing a page.
.macro rigid
.endmacro
.macro endrigid
.endmacro

; The statements between these run often, so the packer avoids adding jumps to them.
.macro hot
.endmacro
.macro endhot
.endmacro
