; The strings' space, which fills downwards, and its collector.
;
; No two descriptors share a string there. Each string is followed by a word that holds its length. The collector
; first puts in its place the address of the string's descriptor, if it has one, and can then pack the space in one pass.

TRAILER_SIZE    equ 2

; X = room for a string of B bytes. It may collect garbage, which moves the others. Changes A.
allocate
        ldx #0
        tstb
        beq @done
        bsr take_room
        bhs @done
        bsr collect
        bsr take_room
        bhs @done
        ldb #ERR_STRING_SPACE
        jmp RAISE_ERROR
@done   rts

; The same without collecting. Sets C if there is no room.
take_room
        clra
        pshs d
        ldd <STRINGS_LOW
        subd ,s
        subd #TRAILER_SIZE
        cmpd <STACK_TOP
        blo @done
        std <STRINGS_LOW
        tfr d,x
        leax 1,x
        ldd ,s
        std d,x
@done   puls d,pc

; Packs the strings that are in use at the top of their space. Keeps every register.
collect pshs d,x,y,u
        ldy #mark_string
        bsr each_string
        ldx <MEMORY_TOP
        leax 1,x                ; the end of what has not been looked at
        leay ,x                 ; the start of what has been packed
@next   leau -1,x
        cmpu <STRINGS_LOW
        bls @done
        ldd ,--x
        tsta
        bne @used
        coma
        negb
        leax d,x
        bra @next
@used   tfr d,u
        clra
        ldb ,u
        std ,--y
        ldb DESCRIPTOR_TEXT,u
        subb ,u
        beq @whole
        coma                    ; the end that was cut off is left behind
        negb
        leax d,x
@whole  ldb ,u
@byte   lda ,-x
        sta ,-y
        decb
        bne @byte
        sty DESCRIPTOR_TEXT,u
        bra @next
@done   leay -1,y
        sty <STRINGS_LOW
        puls d,x,y,u,pc

; Puts X in its string's trailer, and the trailer's length in the place of the descriptor's address. That is greater
; than the descriptor's own if POKE or USR has shortened the string. One with no trailer is left alone.
mark_string
        ldb ,x
        beq @done
        ldu DESCRIPTOR_TEXT,x
        cmpu <STRINGS_LOW
        bls @done
        clra
        leau d,u
@seek   cmpu <MEMORY_TOP
        bhs @done
        cmpd ,u+
        beq @found
        incb
        bne @seek
        rts
@found  stx -1,u
        stb DESCRIPTOR_TEXT,x
@done   rts

; Calls the routine at Y with X at each descriptor in turn. It must keep X and Y.
each_string
        ldx #TEMPORARIES
        ldu <TEMPORARY_TOP
        bsr @visit
        ldu <VARIABLES_START
@entry  leax ,u
        cmpx <FREE_START
        bhs @done
        jsr entry_bounds
        anda #~NAME_REST&$FF
        cmpa #STRING*16
        bne @entry
        tstb
        bmi @entry              ; FUNCTION_MARK
        bsr @visit
        bra @entry
@visit  pshs u
        bra @test
@call   jsr ,y
        leax STRING,x
@test   cmpx ,s
        blo @call
        puls u
@done   rts

; FAC1 = a new string, a copy of the B bytes at X, which are not in the strings' space. Changes A, B, X and U.
string_from
        leau ,x
        bsr make_string
        jmp copy_text

; FAC1 = a new string of B bytes, which the caller puts at X. Changes A.
make_string
        jsr allocate
; FAC1 = the string of B bytes at X. Changes A.
push_temporary
        pshs u
        ldu <TEMPORARY_TOP
        cmpu #TEMPORARIES_END
        bhs @full
        stu <FAC1+WORD
        stb ,u+
        stx ,u++
        stu <TEMPORARY_TOP
        lda #STRING
        sta <FAC1_TYPE
        puls u,pc
@full   ldb #ERR_TOO_COMPLEX
        jmp RAISE_ERROR

; FAC1 = the string whose opening quote is at TEXT_POINTER. It is used where it lies.
literal ldx <TEXT_POINTER
        leax 1,x
        pshs x
        jsr pass_quoted
        stx <TEXT_POINTER
        tstb
        beq @measure
        leax -1,x
@measure
        tfr x,d
        subd ,s
        puls x
        bsr push_temporary
        jmp <THIS_CHAR

; Lets go of the descriptor at X. B = its length, with Z to match, and X = its text. Changes A.
; The newest temporary is dropped, and its room is taken back if it is the lowest.
free_descriptor
        pshs u
        leau ,x
        bsr drop_temporary
        bne @done
        tstb
        beq @done
        leau -1,x
        cmpu <STRINGS_LOW
        bne @done
        clra
        leau d,u
        cmpd 1,u
        bne @done               ; USR has shortened it
        leau TRAILER_SIZE,u
        stu <STRINGS_LOW
@done   tstb
        puls u,pc

; B and X = the length and text of the descriptor at U. If it is the newest temporary, drops it and sets Z.
drop_temporary
        leax STRING,u
        cmpx <TEMPORARY_TOP
        pshs cc
        bne @read
        stu <TEMPORARY_TOP
@read   ldb ,u
        ldx DESCRIPTOR_TEXT,u
        puls cc,pc

; B and X = the length and text of a string like FAC1's that a variable may keep: the same, if it is in the program
; or is a temporary's own, and otherwise a copy. Changes A and U.
own_string
        ldu <FAC1+WORD
        ldx DESCRIPTOR_TEXT,u
        cmpx <PROGRAM_START
        blo @copy
        cmpx <VARIABLES_START
        blo drop_temporary
        bsr drop_temporary
        beq @done
@copy   bsr copy_string
        pshs x
        bsr drop_temporary
        puls x
@done   rts

; X = a copy, in the strings' space, of the string whose descriptor is at U. Changes A and B.
copy_string
        ldb ,u
        jsr allocate
        pshs x,u
        bsr append_string
        puls x,u,pc

; Copies the string whose descriptor is at U to X, which advances. Changes A, B and U.
append_string
        ldb ,u
        ldu DESCRIPTOR_TEXT,u
        jmp copy_text

; Gives the descriptor at X a copy of its string, if that lies in the program. Changes A, B and U.
unshare ldu DESCRIPTOR_TEXT,x
        cmpu <VARIABLES_START
        bhs @done
        leau ,x
        bsr copy_string
        stx DESCRIPTOR_TEXT,u
        leax ,u
@done   rts

; FAC1 = the string in FAC2, followed by that in FAC1.
concatenate
        ldx <FAC2+WORD
        ldu <FAC1+WORD
        ldb ,x
        addb ,u
        bcs string_too_long
        jsr allocate
        pshs b,x
        ldu <FAC2+WORD
        bsr append_string
        ldu <FAC1+WORD
        bsr append_string
        jsr string_value
        ldx <FAC2+WORD
; Lets go of the descriptor at X, and makes FAC1 the string whose length and text were pushed last.
replace_string
        jsr free_descriptor
        puls b,x
        jmp push_temporary

string_too_long
        ldb #ERR_STRING_TOO_LONG
        jmp RAISE_ERROR

; B = 1, 0 or -1 as the string in FAC1 comes after, with or before that in FAC2.
compare_strings
        jsr string_value
        leau ,x
        pshs b
        ldx <FAC2+WORD
        jsr free_descriptor
        bra @test
@byte   lda ,u+
        cmpa ,x+
        bne @order
        dec ,s
        decb
@test   beq @ended
        tst ,s
        bne @byte
@ended  pshs b
        ldb 1,s
        subb ,s+
        beq @done
@order  ldb #1
        bcc @done
        negb
@done   puls a,pc
