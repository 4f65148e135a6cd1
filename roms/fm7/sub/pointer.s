; GCURS: the user moves a cross with the cursor keys, and presses RETURN at each point.
        setdp WORK_PAGE

MOST_POINTED    equ 10
CROSS_REACH_X   equ 8
CROSS_REACH_Y   equ 4
SHIFTED_STEP    equ 20

cross_x         equ LOCALS
cross_y         equ LOCALS+2
cross_step      equ LOCALS+4    ; a digit sets it, with 0 for 10
points_left     equ LOCALS+5
next_point      equ LOCALS+6

do_gcurs
        ldd ,x++
        stb points_left
        decb
        cmpb #MOST_POINTED
        bhs bad_point_count
        clrb
        jsr set_pen
        jsr check_point
        std cross_y
        ldd ,x
        std cross_x
        lda #1
        sta cross_step
        ldx #DATA
        stx next_point
        ldx #WANTS_KEY
        stx key_watch

@show   bsr draw_cross
@wait   ldb CANCELLED
        bne swap_under_cross
        jsr take_key
        bcs @wait
        pshs a
        bsr swap_under_cross
        puls a
        cmpa #CR
        beq @point
        bsr steer
        bra @show
@point  ldu next_point
        ldx #cross_x
        ldb #4
        jsr copy_bytes
        stu next_point
        dec points_left
        bne @show
        rts

; Exchanges the bytes that the cross covers with their copies. Changes all.
swap_under_cross
        ldy #$FF
; The same if Y = $FF. If it is 0, only makes the copies.
visit_under_cross
        sty temporary
        ldx cross_x
        ldb cross_y+1
        jsr dot_at
        leax -CROSS_REACH_Y*LINE_BYTES-1,x
        ldu #BUFFER
        lda VRAM_ACCESS
@line   bsr @byte
        bsr @byte
        bsr @byte
        leax LINE_BYTES-3,x
        cmpu #BUFFER+(2*CROSS_REACH_Y+1)*3*3
        bne @line
        sta VRAM_ACCESS
        rts
@byte   tfr x,d
        anda #(PLANE-1)>>8
@plane  tfr d,y
        pshs d
        lda ,y
        ldb ,u
        sta ,u+
        tst temporary+1
        beq @next
        stb ,y
@next   puls d
        adda #PLANE>>8
        cmpa #3*PLANE>>8
        blo @plane
        leax 1,x
        rts

; Changes all.
draw_cross
        ldy #0
        bsr visit_under_cross
        ldd #CROSS_REACH_X*256
        bsr @bar
        ldd #CROSS_REACH_Y
@bar    ldx cross_x
        ldu cross_y
        leax a,x
        leau b,u
        stx x2
        stu y2
        nega
        negb
        lsla
        lslb
        leax a,x
        leau b,u
        stx x1
        stu y1
        jmp fill_clipped

; Obeys key A. Changes all.
steer   ldb cross_step
        ldx #steering_keys
@look   cmpa ,x+
        beq @move
        cmpx #steering_keys+8
        bne @look
        suba #'0'
        cmpa #9
        bhi @done
        tsta
        bne @step
        lda #10
@step   sta cross_step
@done   rts

@move   cmpa #RIGHT
        bhs @axis
        ldb #SHIFTED_STEP
        leax -4,x
@axis   ldu #cross_x
        ldy #SCREEN_WIDTH-1
        cmpx #steering_keys+2
        bls @way
        ldu #cross_y
        ldy #SCREEN_HEIGHT-1
        leax -2,x
@way    cmpx #steering_keys+1
        beq @add
        negb
@add    sex
        addd ,u
        bmi @far_edge
        std ,u
        cmpy ,u
        bhs @done
        ldy #0
@far_edge
        sty ,u
        rts

; For each axis, forwards and back. Then the same with SHIFT.
steering_keys
        fcb RIGHT,LEFT,DOWN,UP,KEY_WORD_RIGHT,KEY_WORD_LEFT,KEY_FIELD_DOWN,KEY_FIELD_UP
