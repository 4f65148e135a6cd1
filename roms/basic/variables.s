; Names and simple variables. Bit 7 of a name's two bytes gives the type: 0,0 real; 0,1 string; 1,1 integer; 1,0 FN.

VARIABLE_SIZE   = 7
NAME_SIZE       = 2

; Evaluate the variable named at TXTPTR. A simple one that does not exist reads as empty and is not created.
load_variable:
        ldx name_mode
        bne @after_error
        jsr parse_name
        bne @simple
        jsr array_element
        jmp @load
@after_error:                   ; ONERR has trapped an error in FOR, DEF or STORE, whose name_mode still holds
        ldx #0
        jsr parse_name
        bit name_mode
        bvc @plain
        jsr whole_array
        jmp @load
@plain:
        lda #0
        sta name_mode
@simple:
        jsr search_variables
        bcs @load
        lda #<zero_value
        ldy #>zero_value
@load:
        sta fac_string
        sty fac_string+1
        bit string_flag
        bmi string_loaded
        bit integer_flag
        bpl MOVFM
; Load FAC from the integer whose address is in fac_integer.
LOAD_INTEGER:
        ldx #0
        ldy #1
        lda (fac_integer),y
        tay
        lda (fac_integer,x)
        jmp GIVAYF
string_loaded:
        ldx #0
        stx fac_guard
        rts

; What a variable that does not exist holds. The last three bytes never affect a value, but A=B stores them where PEEK
; can see them, so they are the ones that Applesoft is seen to store.
zero_value:
        .byte 0, 0, $A5, $6B, $A4

; Find or create the variable or array element named at TXTPTR.
; Out: Y,A = variable_value = its value's address; variable_name, string_flag and integer_flag describe it.
PTRGET:
        ldx #0
; The same, declaring an array if bit 7 of X is set.
find_or_declare:
        jsr parse_name
        bne @no_subscripts
        lda name_mode
        beq array_element
@no_subscripts:
        bit name_mode
        bvs whole_array
; The same for the simple variable whose name is in variable_name. Out: also entry = its place in the table.
FIND_PLAIN_VARIABLE:
        lda #0
        sta name_mode
FIND_VARIABLE:
        jsr search_variables
        bcs return
        lda #VARIABLE_SIZE
        jsr open_gap
        ldx move_to+1           ; the move has left this a page below the arrays' new place
        inx
        stx arrays+1
        lda move_to
        sta arrays
        ldy #VARIABLE_SIZE - 1
        lda #0
@empty:
        sta (entry),y
        dey
        bne @empty
        jsr store_name
        jmp variable_found

; Look for the simple variable named in variable_name.
; Out: C = 1 and the results of FIND_VARIABLE; or C = 0 and entry = the end of the table.
search_variables:
        lda variables
        ldx variables+1
        ldy #0
        hot
@page:
        stx entry+1
@entry:
        sta entry
        cmp arrays
        bne @compare
        cpx arrays+1
        beq return_carry_clear
@compare:
        lda (entry),y
        eor variable_name
        bne @next
        iny
        lda (entry),y
        dey
        eor variable_name+1
        beq variable_found
@next:
        lda #VARIABLE_SIZE
        clc
        adc entry
        bcc @entry
        inx
        always bcs @page
variable_found:
        lda #NAME_SIZE
; Set variable_value and Y,A to A bytes past `entry`, or X (high), A (low) bytes past it. Out: C = 1.
value_at_byte:
        ldx #0
value_at:
        clc
        adc entry
        sta variable_value
        txa
        adc entry+1
        bcs MEMERR
        sta variable_value+1
        tay
        lda variable_value
        sec
        rts
        endhot

; Write variable_name at `entry`. Out: Y = 1.
store_name:
        ldy #0
        lda variable_name
        sta (entry),y
        iny
        lda variable_name+1
        sta (entry),y
        rts

; Read the name at TXTPTR into variable_name, string_flag and integer_flag. In: X = the new dim_flag.
; Out: A = the character after it; Z = 1 if that opens a parenthesis.
parse_name:
        hot
        stx dim_flag
        jsr CHRGOT
        sta variable_name
        jsr ISLETC
        bcc SYNERR
        ldx #0                  ; the second character
        stx string_flag
        stx integer_flag
@next:
        jsr CHRGET
        bcc @part
        jsr ISLETC
        bcc @suffix
@part:
        cpx #0
        bne @next
        tax
        always bne @next
@suffix:
        cmp #'$'
        beq @string
        cmp #'%'
        beq @integer
@named:
        stx variable_name+1
        cmp #'('
        rts
        endhot
@integer:
        bit name_mode
        bmi SYNERR
        lda #HIGH_BIT
        sta integer_flag
        ora variable_name
        sta variable_name
        skip2
@string:
        dec string_flag
        txa
        ora #HIGH_BIT
        tax
        jsr CHRGET
        jmp @named

; Out: C = 1 if A is a capital letter. Keeps A, X, Y.
ISLETC:
        cmp #'Z' + 1
        bcs @other
        cmp #'A'
        rts
@other:
        clc
        rts
