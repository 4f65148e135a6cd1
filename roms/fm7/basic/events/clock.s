; TIME and DATE. The sub system keeps the time, and BASIC the date. Each is three numbers, held as six digits from 0 to 9.

; TIME$="hh:mm:ss"; TIME "hh:mm:ss" for the alarm; TIME ON, OFF or STOP
do_time ldx #TIME_EVENT
        jsr is_switch
        bne @set
        jmp switch_event
@set    cmpa #'$'
        beq @clock
        bsr eval_digits
        ldx #TIMER_ALARM
        bsr pack_time
        lda #SETS_ALARM
        jmp set_timers
@clock  bsr eval_assigned_digits

; Sets the clock from the digits at U. Changes A, B, X and U.
SET_CLOCK
        ldx #TIMER_CLOCK
        bsr pack_time
        lda #SETS_CLOCK
        jmp set_timers

; Stores the digits at U as a time of the sub system's at X. Changes A, B, X and U.
pack_time
        bsr take_number
        cmpb #24
        bsr @store
        bsr @sixty
        bsr @sixty
        clr ,x
        rts
@sixty  bsr take_number
        cmpb #60
@store  bhs bad_digits
        stb ,x+
        rts

; Gives in D the number whose two digits are at U, which advances.
take_number
        lda ,u++
        ldb #10
        mul
        addb -1,u
        rts

; Evaluates "$=" and then goes on as eval_digits.
eval_assigned_digits
        lda #'$'
        jsr expect
        jsr expect_equals

; Evaluates a string of three pairs of digits, with any character between them, to digits at U = TIME_DIGITS.
eval_digits
        jsr eval_string
        cmpb #8
        bne bad_digits
        ldu #TIME_DIGITS
@pair   ldd ,x
        subd #'0'*256+'0'
        cmpa #9
        bhi bad_digits
        cmpb #9
        bhi bad_digits
        std ,u++
        leax 3,x
        cmpu #TIME_DIGITS+6
        bne @pair
        leau -6,u
        rts
bad_digits
        jmp ILLEGAL_CALL

; DATE$="yy/mm/dd"
do_date bsr eval_assigned_digits
        bsr days_in_month
        bcc bad_digits
        pshs a
        bsr take_number
        decb
        cmpb ,s+
        bhs bad_digits
        ldx #TIME_DIGITS
        ldu #DATE_DIGITS
        ldb #6
        jmp copy_to_u

; Takes the year and the month from the digits at U. Then A = that month's days, B = the month less 1, and X = the year's
; table. C is clear if there is no such month. Every fourth year is a leap year.
days_in_month
        bsr take_number
        ldx #common_year
        bitb #3
        bne @month
        ldx #leap_year
@month  bsr take_number
        decb
        lda b,x
        cmpb #12
        rts

common_year
        fcb 31,28,31,30,31,30,31,31,30,31,30,31
leap_year
        fcb 31,29,31,30,31,30,31,31,30,31,30,31

; At midnight.
next_day
        ldu #DATE_DIGITS
        bsr days_in_month
        bsr @advance
        bne @done
        lda #12
        bsr @advance
        bne @done
        bsr take_number
        incb
        cmpb #100
        bne @back
        clrb
@back   leau -2,u
        bra put_number
; Adds 1 to the number at U. If it was A it becomes 1, U moves to the number before it, and Z is set.
@advance
        pshs a
        bsr take_number
        cmpb ,s+
        blo @within
        ldb #1
        bsr @back
        leau -4,u
        clra
@done   rts
@within incb
        bra @back

; Stores B as two digits at U, which advances. Z is set only if B is 0. Changes A and B.
put_number
        lda #$FF
@tens   inca
        subb #10
        bcc @tens
        addb #10
        std ,u++
        rts

; Reads the clock to the digits at U = TIME_DIGITS. Changes A, B and X.
READ_TIME
        ldu #TIME_DIGITS

; Reads the clock to the digits at U, and leaves its numbers in the message. Changes A, B and X.
READ_CLOCK
        pshs u
        ldd #CMD_GETIME*256+MSG_DATA
        jsr send_command
        ldx #TIMER_CLOCK
@number ldb ,x+
        bsr put_number
        cmpx #TIMER_CLOCK+3
        bne @number
        puls u,pc

; TIME$, and TIME, the seconds since midnight.
fn_time pshs a
        bsr READ_TIME
        puls a
        ldb #':'
        cmpa #'$'
        beq digits_to_string
        lda TIMER_CLOCK
        ldb #60
        mul
        addb TIMER_CLOCK+1
        adca #0
        std <FAC2+WORD
        ldd #60
        jsr FROM_WORD
        jsr MULTIPLY_INTEGERS
        jsr TO_SINGLE
        jsr PUSH_FAC1
        ldb TIMER_CLOCK+2
        jsr FROM_BYTE
        jsr POP_FAC2
        clr <VALUE_IS_DOUBLE
        jsr WIDEN
        jmp ADD_VALUES

; DATE$, and DATE, the day of the year.
fn_date ldu #DATE_DIGITS
        ldb #'/'
        cmpa #'$'
        beq digits_to_string
        bsr days_in_month
        pshs b
        bsr take_number
@month  dec ,s
        bmi @done
        addb ,x+
        adca #0
        bra @month
@done   leas 1,s
        jmp FROM_WORD

; Steps past the $, and makes a string of the digits at U with B between their pairs.
digits_to_string
        jsr <NEXT_CHAR
        pshs b,u
        ldb #8
        jsr make_string
        ldu 1,s
        leay 8,x
@pair   ldd ,u++
        addd #'0'*256+'0'
        std ,x++
        pshs y
        cmpx ,s++
        beq @done
        ldb ,s
        stb ,x+
        bra @pair
@done   puls b,u,pc
