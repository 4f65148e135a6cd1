; Names, simple variables, and the statements that set them.

; Reads the name at TEXT_POINTER into NAME_HEAD, NAME_TEXT and VARIABLE_TYPE, and ends as THIS_CHAR does.
; scan_marked_name adds the bits of B to its first letter. They change B, X and U.
scan_name
        clrb
scan_marked_name
        pace NAME_PACE
        ldx <TEXT_POINTER
        stx <NAME_TEXT
        lda ,x
        orb ,x+
        stb <NAME_HEAD+1
        suba #'A'
        cmpa #26
        bhs SYNTAX_ERROR
        ldu #DEFAULT_TYPES
        lda a,u
        sta <VARIABLE_TYPE
        ldb #-1
@more   incb
        lda ,x+
        bmi @ended
        cmpa #'0'
        blo @suffix
        cmpa #'9'
        bls @more
        suba #'A'
        cmpa #26
        blo @more
        bra @ended
@suffix suba #'!'
        cmpa #'%'-'!'
        bhi @ended
        ldu #suffix_types
        lda a,u
        beq @ended
        sta <VARIABLE_TYPE
        bra @head
@ended  leax -1,x
@head   stx <TEXT_POINTER
        cmpb #NAME_REST
        bls @counts
        ldb #NAME_REST
@counts stb <NAME_HEAD
        lda <VARIABLE_TYPE
        asla
        asla
        asla
        asla
        ora <NAME_HEAD
        sta <NAME_HEAD
        jmp <THIS_CHAR

; For ! " # $ and %.
suffix_types
        fcb SINGLE,0,DOUBLE,STRING,INTEGER

; X = the value of the simple variable whose name was scanned. Sets Z if there is one. Changes A, B and U.
search_simple
        ldx <VARIABLES_START
        bra @test
@pass   pace PASS_VARIABLE_PACE
        tfr a,b
        andb #NAME_REST
        abx
        lsra
        lsra
        lsra
        lsra
        leax a,x
@test   cmpx <ARRAYS_START
        bhs not_found
        ldd ,x++
        cmpd <NAME_HEAD
        bne @pass
        bsr rest_matches
        bne @pass
        rts

not_found
        andcc #~ZERO&$FF
        rts

; Compares the letters at X with those after the first of the scanned name, whose head is in A.
; If they are the same, sets Z and moves X past them. Changes B and U.
rest_matches
        bita #NAME_REST
        beq @done
        tfr a,b
        andb #NAME_REST
        pshs d
        ldu <NAME_TEXT
@letter lda b,u
        decb
        cmpa b,x
        bne @differ
        tstb
        bne @letter
        ldb 1,s
        abx
        clrb
@differ puls d,pc
@done   rts

; X = the value of the variable or element named at TEXT_POINTER, which is made if it is new, and A = its type.
find_variable
        bsr scan_name
        cmpa #'('
        beq find_element
; The same for a simple variable whose name was scanned.
find_simple
        bsr search_simple
        beq give_type
make_simple
        bsr name_size
        addb <VARIABLE_TYPE
        ldx <ARRAYS_START
        jsr open_gap
        addd <ARRAYS_START
        std <ARRAYS_START
        bsr write_name
give_type
        lda <VARIABLE_TYPE
        rts

; As find_variable, but a simple variable must be there already, so that no array moves.
find_old_variable
        jsr scan_name
        cmpa #'('
        beq find_element
        bsr search_simple
        beq give_type
        jmp ILLEGAL_CALL

; D = the bytes that the scanned name takes in an entry.
name_size
        ldb <NAME_HEAD
        andb #NAME_REST
        addb #2
        clra
        rts

; Writes them at X, which advances. Changes A, B and U.
write_name
        ldd <NAME_HEAD
        std ,x++
        ldb <NAME_HEAD
        andb #NAME_REST
        ldu <NAME_TEXT
        leau 1,u
        jmp copy_text

; FAC1 = the variable named at TEXT_POINTER. A simple one that has not been set is 0, and is not made.
variable_value
        jsr scan_name
        cmpa #'('
        beq @element
        ldy <PARAMETERS
        beq @simple
        jsr search_parameters
        beq @load
@simple jsr search_simple
        beq @load
        ldx #nothing
@load   lda <VARIABLE_TYPE
@typed  sta <FAC1_TYPE
        jmp LOAD_FAC1
@element
        jsr find_element
        bra @typed

nothing fcb 0,0,0,0,0,0,0,0

; As variable_value, for text in a string, which may be in small letters.
read_variable
        ldu <TEXT_POINTER
        pshs u
        leas -NAME_ROOM-1,s
        leax ,s
        stx <TEXT_POINTER
        ldb #NAME_ROOM
@copy   lda ,u+
        jsr TO_UPPER
        sta ,x+
        decb
        bne @copy
        clr ,x
        jsr <THIS_CHAR
        bsr variable_value
        ldd <TEXT_POINTER
        leax ,s
        leas NAME_ROOM+1,s
        pshs x
        subd ,s++
        addd ,s++
        std <TEXT_POINTER
        rts
NAME_ROOM       equ 40

do_let  jsr find_variable
        pshs a,x
        jsr expect_equals
        jsr evaluate
        puls a,x
; Stores FAC1 in the variable of type A at X. Keeps Y unless it is a string.
assign  cmpa <FAC1_TYPE
        beq @store
        pshs a,x
        jsr TO_TYPE
        puls a,x
@store  cmpa #STRING
        bne STORE_FAC1
        pshs x
        jsr own_string
        puls u
        stb ,u
        stx DESCRIPTOR_TEXT,u
        rts

do_swap jsr find_variable
        pshs a,x
        jsr expect_comma
        jsr find_old_variable
        cmpa ,s
        bne type_mismatch
        ldu 1,s
@byte   lda ,x
        ldb ,u
        stb ,x+
        sta ,u+
        dec ,s
        bne @byte
        puls a,x,pc

do_defstr
        ldb #STRING
        skip2
do_defint
        ldb #INTEGER
        skip2
do_defsng
        ldb #SINGLE
        skip2
do_defdbl
        ldb #DOUBLE
        pshs b
@range  bsr @letter
        ldx #DEFAULT_TYPES-'A'
        abx
        pshs b
        lda #T_MINUS
        jsr accept
        bne @fill
        bsr @letter
@fill   subb ,s+
        blo SYNTAX_ERROR
        incb
        lda ,s
        jsr fill_bytes
        jsr skip_comma
        beq @range
        puls b,pc
@letter jsr <THIS_CHAR
        jsr IS_LETTER
        bcs SYNTAX_ERROR
        tfr a,b
        jmp <NEXT_CHAR

; For the variable or array at X: D = its head and first letter, X = its first value, and U = the next entry.
entry_bounds
        ldd ,x++
        pshs d
        anda #NAME_REST
        leax a,x
        lda ,s
        ldb #16
        mul
        leau a,x
        cmpu <ARRAYS_START
        bls @done
        ldd ,x
        leau d,x
        ldb ARRAY_RANK,x
        abx
        abx
        leax ARRAY_EXTENTS,x
@done   puls d,pc
