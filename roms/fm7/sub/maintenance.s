; The command by which programs load and run their own code.
        setdp WORK_PAGE

PASSWORD_SIZE   equ 8           ; the FM-7 does not look at it
STEP_END        equ $90
STEP_COPY       equ $91
STEP_JUMP       equ $92
STEP_CALL       equ $93

; TEST: obeys a list of steps. A copy may overwrite the stack, so nothing here returns through it.
do_test leax PASSWORD_SIZE,x
@step   lda ,x+
        cmpa #STEP_COPY
        beq @copy
        cmpa #STEP_CALL
        beq @call
        cmpa #STEP_END
        beq @end
        cmpa #STEP_JUMP
        bne bad_command
        ldx ,x
        bra @step

@copy   leau 6,x
        stu step_pointer
        ldy 4,x
        ldu 2,x
        ldx ,x
@byte   lda ,x+
        sta ,u+
        leay -1,y
        bne @byte
        ldx step_pointer
        bra @step

@call   ldu ,x++
        pshs x
        jsr ,u
        lda #WORK_PAGE
        tfr a,dp
        puls x
        bra @step

@end    clr CANCELLED
        jmp succeed
