; The functions of strings, and the statement MID$.

fn_len  jsr string_value
        jmp FROM_BYTE

fn_asc  bsr first_character
        jmp FROM_BYTE

; B = the first character of the string in FAC1, which must have one.
first_character
        jsr string_value
        beq ILLEGAL_CALL
        ldb ,x
        rts

fn_chr  jsr to_byte
        tfr b,a
one_character
        ldb #1
; FAC1 = a string that is A, B times.
repeated
        pshs a
        jsr make_string
        puls a
        jmp fill_bytes

fn_space
        jsr to_byte
        lda #BLANK
        bra repeated

fn_string
        jsr expect_open
        jsr eval_byte
        pshs b
        jsr expect_comma
        jsr evaluate
        jsr expect_close
        lda <FAC1_TYPE
        cmpa #STRING
        bne @code
        bsr first_character
        bra @make
@code   jsr to_byte
@make   tfr b,a
        puls b
        bra repeated

fn_str  lda <FAC1_TYPE
        cmpa #STRING
        beq type_mismatch
        jsr NUMBER_TO_TEXT
text_to_string
        jsr text_length
        jmp string_from

; B = the length of the zero-ended text at X.
text_length
        pshs x
        ldb #-1
@count  incb
        tst ,x+
        bne @count
        puls x,pc

; The text is read from a copy on the stack, which can be given an end.
fn_val  jsr string_value
        ldu <TEXT_POINTER
        pshs y,u
        leay ,s
        abx
        pshs b
        clra
        addd <FREE_START
        subd #MEMORY_MARGIN-STACK_MARGIN
        jsr check_memory
        ldb ,s
        clr ,s
        tstb
        beq @read
@copy   lda ,-x
        pshs a
        decb
        bne @copy
@read   leax -1,s
        stx <TEXT_POINTER
        jsr PARSE_NUMBER
        leas ,y
        puls y,u
        stu <TEXT_POINTER
        rts

fn_hex  lda #4
        skip2
fn_oct  lda #3
        pshs a                  ; the bits in a digit
        jsr to_address
        pshs d
        ldx #NUMBER_TEXT+8
        clr ,x
@digit  ldb 2,s
        clra
@bit    lsr ,s
        ror 1,s
        rora
        decb
        bne @bit
        ldb 2,s
@align  lsra
        incb
        cmpb #8
        blo @align
        cmpa #10
        blo @store
        adda #'A'-'0'-10
@store  adda #'0'
        sta ,-x
        ldd ,s
        bne @digit
        leas 3,s
        bra text_to_string

; Reads an opening bracket, a string and a byte: X = the string's descriptor, held, and B = the byte, with Z to match.
string_and_byte
        jsr expect_open
        jsr eval_held
        jmp comma_byte

fn_left bsr string_and_byte
        jsr close_byte
        bra substring

fn_right
        bsr string_and_byte
        jsr close_byte
        pshs b
        lda ,x
        suba ,s+
        bhs substring
        clra
        bra substring

fn_mid  bsr string_and_byte
        bsr start_and_count
; FAC1 = at most B bytes, after the first A, of the string held at X.
substring
        bsr clip_count
        leay ,x
        pshs a
        jsr allocate
        puls a
        pshs b,x
        tfr a,b
        clra
        addd DESCRIPTOR_TEXT,y
        tfr d,u
        ldb ,s
        jsr copy_text
        leax ,y
        jmp replace_string

; Reads MID$'s count, if it has one, and its closing bracket. Its start is in B, with Z to match.
; A = the bytes before the start, and B = the count. Keeps X.
start_and_count
        beq ILLEGAL_CALL
        decb
        pshs b
        ldb #255
        jsr skip_comma
        bne @close
        jsr eval_byte
@close  jsr expect_close
        puls a,pc

; Lowers B to what the string whose descriptor is at X has after its first A bytes.
clip_count
        pshs d
        ldb ,x
        subb ,s
        bhs @some
        clrb
@some   cmpb 1,s
        bhs @done
        stb 1,s
@done   puls d,pc

do_mid  jsr expect_open
        jsr find_variable
        cmpa #STRING
        bne type_mismatch
        jsr comma_byte
        bsr start_and_count
        cmpa ,x
        bhs ILLEGAL_CALL
        bsr clip_count
        pshs d,x
        jsr expect_equals
        jsr eval_held
        ldx 2,s
        jsr unshare
        jsr string_value
        cmpb 1,s
        bls @move
        ldb 1,s
@move   clra                    ; from the end, since the source may be the same string
        leau d,x
        ldy 2,s
        ldy DESCRIPTOR_TEXT,y
        addb ,s
        leay d,y
        leas 4,s
        jmp move_up

fn_instr
        jsr expect_open
        jsr evaluate
        ldb #1
        lda <FAC1_TYPE
        cmpa #STRING
        beq @first
        jsr to_byte
        beq ILLEGAL_CALL
        jsr expect_comma
        jsr eval_keeping
@first  jsr held_value
        pshs b,x
        jsr expect_comma
        jsr eval_string
        jsr expect_close
        leay ,x                 ; what is sought
        ldx 1,s
        stb 1,s
        jsr free_descriptor
        subb ,s
        blo @none
        incb
        stb 2,s                 ; the bytes from the start on
        ldb ,s
        abx
        leax -1,x
@try    ldb 1,s
        beq @found
        cmpb 2,s
        bhi @none
        pshs x,y
@byte   lda ,x+
        cmpa ,y+
        bne @tried
        decb
        bne @byte
@tried  puls x,y
        beq @found
        leax 1,x
        inc ,s
        dec 2,s
        bra @try
@none   clr ,s
@found  puls b,x
        jmp FROM_BYTE
