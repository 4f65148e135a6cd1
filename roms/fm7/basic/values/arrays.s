; Arrays. The first subscript varies fastest.

DEFAULT_EXTENT  equ 11

do_dim  jsr scan_name
        cmpa #'('
        bne @simple
        bsr subscripted         ; A is not 0
        bra @next
@simple jsr find_simple
@next   jsr skip_comma
        beq do_dim
        rts

; X = the element of the scanned name whose bracket is at TEXT_POINTER, and A = its type. A new array is made.
find_element
        clra
; If A is not 0, the subscripts are the bounds of a new array instead.
subscripted
        clrb
        tfr d,y
        ldx <NAME_HEAD
        ldu <NAME_TEXT
@subscript
        pace SUBSCRIPT_PACE
        jsr <NEXT_CHAR
        jsr eval_integer
        bmi ILLEGAL_CALL
        pshs d
        leay 1,y
        lda [TEXT_POINTER]
        cmpa #COMMA
        beq @subscript
        jsr expect_close
        stx <NAME_HEAD
        stu <NAME_TEXT
        sty <IS_DIMENSIONING
        lda <NAME_HEAD
        ldb #16
        mul
        sta <VARIABLE_TYPE
        bsr search_arrays
        bne @new
        lda <IS_DIMENSIONING
        bne duplicate
@index  lda <SUBSCRIPT_COUNT
        cmpa ARRAY_RANK,x
        bne bad_subscript
        leax ARRAY_EXTENTS,x
        clra
        clrb
        bra @add
@inner  bsr multiply_extent
@add    ldu ,s
        cmpu ,x++
        bhs bad_subscript
        addd ,s++
        dec <SUBSCRIPT_COUNT
        bne @inner
        pshs b
        ldb <VARIABLE_TYPE
        mul
        exg a,b
        leax d,x
        puls b
        lda <VARIABLE_TYPE
        mul
        leax d,x
        lda <VARIABLE_TYPE
        rts
@new    bsr make_array
        lda <IS_DIMENSIONING
        beq @index
        leas ,u
        rts

duplicate
        ldb #ERR_DUPLICATE
        skip2
bad_subscript
        ldb #ERR_SUBSCRIPT
        jmp RAISE_ERROR

; X = the size of the array whose name was scanned, and Y = its entry. Sets Z if there is one. Changes A, B and U.
search_arrays
        ldx <ARRAYS_START
        bra @test
@pass   anda #NAME_REST
        leax a,x
        ldd ,x
        leax d,x
@test   cmpx <FREE_START
        bhs not_found
        leay ,x
        ldd ,x++
        cmpd <NAME_HEAD
        bne @pass
        jsr rest_matches
        bne @pass
        rts

; Multiplies D by the word at X. A product past 65535 is a bad subscript.
multiply_extent
        pshs d
        lda 1,x
        mul
        pshs d
        ldb 1,x
        lda 2,s
        beq @small
        tst ,x
        bne bad_subscript
        bra @cross
@small  lda ,x
        ldb 3,s
@cross  mul
        addb ,s
        adca #0
        bne bad_subscript
        tfr b,a
        ldb 1,s
        leas 4,s
        rts

; Makes the scanned array, for the subscripts that lie above the caller's address. X = its size, and U is past them.
make_array
        leau 2,s
        lda <SUBSCRIPT_COUNT
        pshs a
        clra
        ldb <VARIABLE_TYPE
        pshs d
        leax ,s
@times  bsr next_extent
        bsr multiply_extent
        std ,s
        dec 2,s
        bne @times
        ldb <SUBSCRIPT_COUNT
        stb 2,s
        lda #2
        mul
        addd #ARRAY_EXTENTS
        addd ,s
        bcs out_of_memory
        std ,s
        jsr name_size
        addd ,s
        bcs out_of_memory
        ldx <FREE_START
        jsr open_gap
        jsr write_name
        puls d
        std ,x
        lda ,s
        sta ARRAY_RANK,x
        leay ARRAY_EXTENTS,x
        leau 3,s
@extent bsr next_extent
        std ,y++
        dec ,s
        bne @extent
        puls a,pc

; D = the extent that a new array has for the subscript at U, which advances.
next_extent
        pulu d
        addd #1
        tst <IS_DIMENSIONING
        bne @done
        ldd #DEFAULT_EXTENT
@done   rts

; For the array whose bare name is at TEXT_POINTER: X = its first element, Y = its entry, U = the next entry,
; and D = the bytes of its elements.
find_array
        jsr scan_name
        jsr search_arrays
        bne ILLEGAL_CALL
        leax ,y
        jsr entry_bounds
        tfr u,d
        pshs x
        subd ,s++
        rts

do_erase
        bsr find_array
        leax ,y
        jsr close_gap
        jsr skip_comma
        beq do_erase
        rts
