; MON. The program's registers stay on the stack while it runs, in the order in which RTI would take them.

SAVED_PC        equ 10
BYTES_IN_ROW    equ 8
ROWS_IN_DUMP    equ 8

do_mon  jsr MONITOR_HOOK

; Both keep the registers for R and G. A program that G has started can come back by a jump, and its RTS goes on in BASIC.
MONITOR
MONITOR_AGAIN
        pshs cc,a,b,dp,x,y,u,pc
        ldx #MONITOR_AGAIN
        stx SAVED_PC,s
        clra
        tfr a,dp
        sta <FILE_NUMBER
monitor_prompt
        jsr NEW_LINE
        lda #'*'
        bsr ask_monitor
        bsr next_letter
        leau ,s
        cmpa #'R'
        beq edit_registers
        pshs a
        bsr read_hex
        puls a
        bcs monitor_prompt
        bne @given
        ldy MONITOR_ADDRESS
        cmpa #'G'
        beq @go
@given  cmpa #'D'
        beq dump_memory
        cmpa #'M'
        beq edit_memory
        cmpa #'G'
        bne monitor_prompt
        sty SAVED_PC,s
@go     puls cc,a,b,dp,x,y,u,pc

; Prints A and reads a line, with X at its start. BREAK, CTRL-C and CTRL-X stop BASIC as BREAK does anywhere. Keeps Y and U.
ask_monitor
        jsr WRITE_BYTE
        pshs y,u
        jsr READ_LINE
        bcs @leave
        leax 1,x
        puls y,u,pc
@leave  jmp STOP_PROGRAM

; Gives in A the next character at X that is not a blank, as a capital. X stays at the line's end.
next_letter
        lda ,x
        beq @done
        leax 1,x
        cmpa #BLANK
        beq next_letter
@done   jmp TO_UPPER

; Reads the rest of the line at X as a number, whose last four digits go to Y. Z is set if it is empty, and C if it is
; no number. Changes A and B.
read_hex
        ldy #0
        clr ,-s
@digit  bsr next_letter
        tsta
        beq @end
        suba #'0'
        cmpa #10
        blo @add
        suba #'A'-'0'
        cmpa #6
        bhs @wrong
        adda #10
@add    pshs a
        tfr y,d
        rept 4
        aslb
        rola
        endr
        orb ,s+
        tfr d,y
        inc ,s
        bra @digit
@end    clra
        tst ,s+
        rts
@wrong  coma
        puls a,pc

dump_memory
        ldb #ROWS_IN_DUMP*BYTES_IN_ROW
@row    pshs b,y
        jsr NEW_LINE
        ldy 1,s
        bsr print_address
        puls b,y
@byte   bsr print_blank
        lda ,y+
        bsr PRINT_HEX_BYTE
        decb
        bitb #BYTES_IN_ROW-1
        bne @byte
        tstb
        bne @row
        sty MONITOR_ADDRESS
        bra monitor_prompt

edit_memory
        bsr print_address
        leau ,y
        bsr edit_byte
        bcs monitor_prompt
        leay ,u
        bra edit_memory

edit_registers
        ldy #register_names
@next   lda ,y+
        beq monitor_prompt
        jsr WRITE_BYTE
        lda ,y+
        jsr WRITE_BYTE
        cmpy #register_names+8
        bhi @word
        bsr edit_byte
        bra @edited
@word   bsr edit_word
@edited bcc @next
        bra monitor_prompt

register_names
        fcn "CCA B DPX Y U PC"

; Each shows what is at U, stores what is typed if anything is, and advances U. C is set if that is no fit number.
; Changes A, B and X.
edit_byte
        bsr print_blank
        lda ,u+
        bsr PRINT_HEX_BYTE
        bsr ask_value
        bls @done
        cmpd #$100
        bhs @wide
        stb -1,u
        clra
@done   rts
@wide   coma
        rts

edit_word
        bsr print_blank
        ldd ,u++
        bsr PRINT_HEX_WORD
        bsr ask_value
        bls @done
        std -2,u
@done   rts

; Asks for a number, which it gives in D with the flags of read_hex. Changes X.
ask_value
        pshs y
        lda #'-'
        bsr ask_monitor
        bsr read_hex
        tfr y,d
        puls y,pc

; Prints Y, and makes it the address to go on from. Changes A and B.
print_address
        sty MONITOR_ADDRESS
        tfr y,d

; Each changes A.
PRINT_HEX_WORD
        bsr PRINT_HEX_BYTE
        tfr b,a
PRINT_HEX_BYTE
        pshs a
        lsra
        lsra
        lsra
        lsra
        bsr @digit
        puls a
@digit  anda #$0F
        cmpa #10
        blo @print
        adda #'A'-'9'-1
@print  adda #'0'
        jmp WRITE_BYTE
