; Changing the program's lines: their links, DELETE, RENUM and UNLIST.

; Sets every line's link. X = the last link, which is 0. Changes A, B and U.
RELINK  ldx <PROGRAM_START
relink_from
        ldd ,x
        beq @done
        leau ,x
        leax LINE_TEXT,x
        jsr pass_line
        leax 1,x
        stx ,u
        cmpx <STACK_LEVEL
        blo relink_from
        jsr NEW_PROGRAM         ; it has no end, so it is no program
        jmp out_of_memory
@done   rts

; Takes out the lines from X up to U. The variables must have been cleared. Keeps X.
remove_lines
        jsr close_gap
; Mends the links from the line at X on, and puts the variables, of which there are none, after the program. Keeps X.
program_changed
        pshs x
        bsr relink_from
        leax 2,x
        stx <VARIABLES_START
        stx <ARRAYS_START
        stx <FREE_START
        puls x,pc

; Reads "[first][-[last]]", where a comma may stand for the minus. D = the first, and RANGE_END the last.
eval_range
        ldx #NO_LINE
        clra
        clrb
        pshs d
        jsr <THIS_CHAR
        beq @done
        bsr @dash
        beq @last
        jsr eval_line
        std ,s
        tfr d,x
        bsr @dash
        bne @done
        ldx #NO_LINE
@last   jsr <THIS_CHAR
        beq @done
        jsr eval_line
        tfr d,x
@done   jsr end_of_statement
        stx <RANGE_END
        cmpx ,s
        blo ILLEGAL_CALL
        puls d,pc
@dash   lda #T_MINUS
        jsr accept
        bne skip_comma
        rts

do_delete
        beq ILLEGAL_CALL
        bsr eval_range
        std <SCAN_LINE
        jsr clear_variables
        ldd <SCAN_LINE
        bsr delete_range
        jmp ready

; Deletes the lines from D to RANGE_END.
delete_range
        jsr FIND_LINE
        pshs x
        ldd <RANGE_END
        jsr find_line_from
        bcc @remove
        leau ,x
@remove puls x
        jmp remove_lines

; Hides the lines from a number on from LIST, once and for all.
do_unlist
        jsr eval_line
        ldx UNLIST_LINE
        leax 1,x
        bne ILLEGAL_CALL
        std UNLIST_LINE
        rts

; RENUM [new][,old][,step]. Nothing is changed until the new numbers are known to be in order and in range.
do_renum
        ldx UNLIST_LINE
        leax 1,x
        bne protected
        ldy #DEFAULT_STEP
        sty <RENUM_STEP
        jsr first_argument
        beq @old
        jsr eval_line
        tfr d,y
@old    sty <RENUM_FIRST
        ldx <PROGRAM_START
        jsr next_argument
        beq @step
        jsr eval_line
        jsr FIND_LINE
@step   stx <RENUM_FROM
        jsr next_argument
        beq @check
        jsr eval_line
        std <RENUM_STEP
        beq ILLEGAL_CALL
@check  jsr end_of_statement
        ldd <RENUM_FIRST
        jsr FIND_LINE
        cmpx <RENUM_FROM
        blo ILLEGAL_CALL
        ldx <RENUM_FROM
        bra @fits
@later  cmpd #LAST_LINE
        bhi ILLEGAL_CALL
        ldx ,x
        addd <RENUM_STEP
        bcc @fits
        ldd #NO_LINE
@fits   ldu ,x
        bne @later

        ldx <PROGRAM_START
        leax -1,x
@item   clr <ZERO_IS_NO_LINE
@scan   jsr scan_item
        beq @numbers
        cmpa #T_ERROR
        beq @special
        cmpa #T_RESUME
        bne @constant
@special
        sta <ZERO_IS_NO_LINE
@constant
        cmpa #COLON
        beq @item
        cmpa #T_CONSTANT
        bne @scan
        cmpb #LINE_FORM&FORM_SIZE
        bne @item
        lda -3,x
        cmpa #LINE_FORM
        bne @item
        ldd -2,x
        bne @change
        tst <ZERO_IS_NO_LINE
        bne @item
@change bsr new_number
        std -2,x
        bcc @item
        pshs d,x
        ldb #ERR_UNDEFINED_LINE
        jsr print_error
        jsr print_blank
        puls d
        jsr PRINT_DECIMAL
        ldd <SCAN_LINE
        bsr new_number
        jsr print_in_line
        jsr NEW_LINE
        puls x
        bra @item

@numbers
        ldx <RENUM_FROM
        ldd <RENUM_FIRST
@number ldu ,x
        beq @done
        std LINE_NUMBER,x
        addd <RENUM_STEP
        leax ,u
        bra @number
@done   jsr clear_variables
        jmp ready

; D = the number that RENUM gives to line D. If there is no such line, D stays and C is set. Changes Y and U.
new_number
        pshs x
        jsr FIND_LINE
        bcs @done
        cmpx <RENUM_FROM
        blo @same
        pshs x
        ldx <RENUM_FROM
        ldd <RENUM_FIRST
        bra @test
@count  addd <RENUM_STEP
        ldx ,x
@test   cmpx ,s
        bne @count
        puls x
@same   andcc #~CARRY&$FF
@done   puls x,pc
