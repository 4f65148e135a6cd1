; Paints a region with no memory at all, for when PAINT's ring of seeds is full.
;
; It follows a wall, and paints only dots whose loss leaves the rest of the region in one piece. That is plain for a dead
; end and for a corner that can be cut. A dot between two walls is marked: if the walk next enters it from the same side
; as before, the two walls are different ones and there is another way round. If not, the next such dot is tried. The wall
; that passes a top left corner always has a dot of one of these kinds.
;
; It stops at a dot that a seed is waiting on, since that seed will paint the rest. Looking for one is slow, so a short
; walk does not.
        setdp WORK_PAGE

walk_x          equ PAINT_LOCALS
walk_y          equ PAINT_LOCALS+2
heading         equ PAINT_LOCALS+3      ; 0 to 3: right, down, left, up
mark            equ PAINT_LOCALS+4      ; a copy of those four bytes
has_mark        equ PAINT_LOCALS+8
ways            equ PAINT_LOCALS+9      ; a bit for each heading that leads to an open dot
walk_start      equ PAINT_LOCALS+10
blind_steps     equ PAINT_LOCALS+12
SHORT_WALK      equ 100

; Eight steps of x and y, clockwise from the right. Those of the headings are the even ones.
GOING_LEFT      equ 2
GOING_UP        equ 3
walk_steps
        fcb 1,0, 1,1, 0,1, -1,1, -1,0, -1,-1, 0,-1, 1,-1

; For each value of `ways`: what kind of dot it is, or the diagonal step that would cut its corner.
JUNCTION        equ $80
PASSAGE         equ $40
DEAD_END        equ 0
dot_kinds
        fcb DEAD_END,DEAD_END,DEAD_END,1,DEAD_END,PASSAGE,3,JUNCTION
        fcb DEAD_END,7,PASSAGE,JUNCTION,5,JUNCTION,JUNCTION,JUNCTION

; Paints all that can be reached from new_dots at search_row, search_column. Keeps X.
walk_seed
        pshs x
        clr reached_dots        ; the walk may paint the dots by which rows were joined
        clr join_above+2
        clr join_below+2
        lda search_column
        ldb #8
        mul
        std walk_start
@dot    lsl new_dots
        bcc @next
        ldx walk_start
        stx walk_x
        ldb search_row
        stb walk_y
        jsr is_open_at
        beq @next
        lda #SHORT_WALK
        sta blind_steps
        bsr walk_region
@next   inc walk_start+1
        tst new_dots
        bne @dot
        puls x,pc

; Paints the region of the open dot at walk_x, walk_y. Changes all.
walk_region
        lda #GOING_UP
        bsr try_heading
        bne walk_region
        lda #GOING_LEFT
        bsr try_heading
        bne walk_region
        clr heading
        clr has_mark

@dot    tst CANCELLED
        bne @done
        dec blind_steps
        bne @ways
        inc blind_steps
        jsr is_seeded
        bne @done
@ways   lda #GOING_UP
        clr ways
@way    pshs a
        lsla
        bsr is_open_towards
        adda #$FF
        rol ways
        puls a
        deca
        bpl @way

; With the wall on the left, the first way from the left is taken.
        lda ways
        beq @paint
        ldb heading
        addb #2
        ldx #dot_masks+7
@turn   incb
        andb #3
        negb
        bita b,x
        pshs cc
        negb
        puls cc
        beq @turn
        stb heading

        ldx #dot_kinds
        lda a,x
        beq @paint
        bmi @step
        cmpa #PASSAGE
        beq @passage
        bsr is_open_towards
        bne @paint
@passage
        ldx walk_x
        ldd walk_y
        tst has_mark
        bne @marked
        stx mark
        std mark+2
        inc has_mark
        bra @step
@marked cmpx mark
        bne @step
        cmpa mark+2
        bne @step
        cmpb mark+3
        beq @paint
        ldb mark+3
        stb heading
        clr has_mark
@step   lda heading
        bsr try_heading
        bra @dot

@paint  ldx walk_x
        ldb walk_y
        jsr dot_at
        lda VRAM_ACCESS
        jsr plot
        sta VRAM_ACCESS
        lda heading
        bsr try_heading
        bne walk_region
@done   rts

; Z=0 if a seed in the ring has the dot at walk_x, walk_y. Changes all.
is_seeded
        ldx walk_x
        clrb
        jsr dot_at
        pshs b
        tfr x,d
        lda walk_y
        tfr d,x
        ldy oldest_seed
        lda VRAM_ACCESS
@seed   cmpx ,y
        bne @next
        lda 2,y
        bita ,s
        bne @done
@next   jsr next_seed
        cmpy free_seed
        bne @seed
        clra
@done   sta VRAM_ACCESS
        tsta
        puls b,pc

; Takes a step with heading A, and gives Z=0, if the dot there is open. Changes all.
try_heading
        lsla
        pshs a
        bsr is_open_towards
        puls a
        beq @done
        bsr dot_towards
        stx walk_x
        stb walk_y
        andcc #$FF^ZERO
@done   rts

; X, B = the dot that step A leads to. Changes A and U.
dot_towards
        lsla
        ldu #walk_steps
        ldd a,u
        ldx walk_x
        leax a,x
        addb walk_y
        rts

; A and Z are not 0 if step A leads to an open dot. Changes all.
is_open_towards
        bsr dot_towards
; The same for dot X, B.
is_open_at
        clra
        cmpx #SCREEN_WIDTH
        bhs @done
        cmpb #SCREEN_HEIGHT
        bhs @done
        jsr dot_at
        pshs b
        jsr find_open
        anda ,s+
@done   tsta
        rts
