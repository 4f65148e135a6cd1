; The keywords in the order of their tokens, and their handlers. The last letter of each has its top bit set.

; KEYWORD_GROUPS at first: the base words, those of disks, the later ones, and a group for programs to fill.
; The base words' dispatch addresses are tables. The others are code.
first_groups
        fcb T_DSKINI-FIRST_TOKEN
        fdb statement_words,statement_handlers
        fcb F_DSKF-FIRST_TOKEN
        fdb function_words,function_handlers
        fcb T_CHAIN-T_DSKINI
        fdb disk_statement_words,SYNTAX_ERROR
        fcb F_LPOS-F_DSKF
        fdb disk_function_words,SYNTAX_ERROR
        fcb T_PLAY+1-T_CHAIN
        fdb later_statement_words,later_statement
        fcb 1
        fdb later_function_words,later_function
        fcb 0
        fdb 0,SYNTAX_ERROR
        fcb 0
        fdb 0,SYNTAX_ERROR

; A program may lengthen this group, and its words then go to the last group's dispatchers.
later_statement
        cmpa #T_PLAY
        bhi @added
        ldx #later_statements
        jmp choose
@added  jmp [GROUPS_END-2*WORD_SET_SIZE+WORD_DISPATCH]

later_function
        cmpb #(F_LPOS-FIRST_TOKEN)*2
        bls fn_lpos
        jsr <THIS_CHAR
        jmp [GROUPS_END-WORD_SET_SIZE+WORD_DISPATCH]

later_statements
        choice T_CHAIN,do_chain
        choice T_ERASE,do_erase
        choice T_LLIST,do_llist
        choice T_LPRINT,do_lprint
        choice T_SOUND,do_sound
        choice T_PLAY,do_play
        fcb 0

; The functions' words that may begin a statement.
function_statements
        choice F_MID,do_mid
        choice F_INPUT,do_input
        choice F_SCREEN,do_screen
        choice F_TIME,do_time
        choice F_DATE,do_date
        choice F_PEN,do_pen
        fcb 0

statement_handlers
        fdb do_end,do_for,do_next,do_data,do_dim,do_read,do_let,do_go
        fdb do_run,do_if,do_restore,do_return,do_rem,do_rem,do_stop,do_else
        fdb do_tron,do_troff,do_swap,do_defstr,do_defint,do_defsng,do_defdbl,do_on
        fdb do_hardc,do_renum,do_edit,do_error,do_resume,do_auto,do_delete,do_term
        fdb do_width,do_unlist,do_mon,do_locate,do_cls,do_console,do_pset,do_preset
        fdb do_motor,do_skipf,do_save,do_load,do_merge,do_exec,do_open,do_close
        fdb do_files,do_com_or_common,do_key,do_paint,do_beep,do_color,do_line,do_def
        fdb do_poke,do_print,do_cont,do_list,do_clear,do_randomize,do_while,do_wend
        fdb do_new,do_get,do_put,do_circle,do_connect,do_symbol,do_gcursor,do_bubini
        fdb do_bubw,do_bubr,do_kill,do_interval

; Those before F_LOF are called with their one argument in FAC1. The rest read their own brackets.
function_handlers
        fdb math_sgn,math_int,math_abs,fn_fre,fn_pos,math_sqr,math_log,math_exp
        fdb math_cos,math_sin,math_tan,math_atn,fn_peek,fn_len,fn_str,fn_val
        fdb fn_asc,fn_chr,TO_INTEGER,TO_SINGLE,TO_DOUBLE,math_fix,fn_space,fn_hex
        fdb fn_oct,fn_lof,fn_eof,fn_pen,fn_left,fn_right,fn_mid,fn_instr
        fdb fn_screen,fn_anport,fn_varptr,fn_string,fn_rnd,fn_inkey,fn_input,fn_csrlin
        fdb fn_point,fn_time,fn_date

statement_words
        fcs "END"
        fcs "FOR"
        fcs "NEXT"
        fcs "DATA"
        fcs "DIM"
        fcs "READ"
        fcs "LET"
        fcs "GO"
        fcs "RUN"
        fcs "IF"
        fcs "RESTORE"
        fcs "RETURN"
        fcs "REM"
        fcs "'"
        fcs "STOP"
        fcs "ELSE"
        fcs "TRON"
        fcs "TROFF"
        fcs "SWAP"
        fcs "DEFSTR"
        fcs "DEFINT"
        fcs "DEFSNG"
        fcs "DEFDBL"
        fcs "ON"
        fcs "HARDC"
        fcs "RENUM"
        fcs "EDIT"
        fcs "ERROR"
        fcs "RESUME"
        fcs "AUTO"
        fcs "DELETE"
        fcs "TERM"
        fcs "WIDTH"
        fcs "UNLIST"
        fcs "MON"
        fcs "LOCATE"
        fcs "CLS"
        fcs "CONSOLE"
        fcs "PSET"
        fcs "PRESET"
        fcs "MOTOR"
        fcs "SKIPF"
        fcs "SAVE"
        fcs "LOAD"
        fcs "MERGE"
        fcs "EXEC"
        fcs "OPEN"
        fcs "CLOSE"
        fcs "FILES"
        fcs "COM"
        fcs "KEY"
        fcs "PAINT"
        fcs "BEEP"
        fcs "COLOR"
        fcs "LINE"
        fcs "DEF"
        fcs "POKE"
        fcs "PRINT"
        fcs "CONT"
        fcs "LIST"
        fcs "CLEAR"
        fcs "RANDOMIZE"
        fcs "WHILE"
        fcs "WEND"
        fcs "NEW"
        fcs "GET"
        fcs "PUT"
        fcs "CIRCLE"
        fcs "CONNECT"
        fcs "SYMBOL"
        fcs "GCURSOR"
        fcs "BUBINI"
        fcs "BUBW"
        fcs "BUBR"
        fcs "KILL"
        fcs "INTERVAL"
        fcs "TAB("
        fcs "TO"
        fcs "SUB"
        fcs "FN"
        fcs "SPC("
        fcs "USING"
        fcs "USR"
        fcs "ERL"
        fcs "ERR"
        fcs "OFF"
        fcs "THEN"
        fcs "NOT"
        fcs "STEP"
        fcs "+"
        fcs "-"
        fcs "*"
        fcs "/"
        fcs "^"
        fcs "AND"
        fcs "OR"
        fcs "XOR"
        fcs "EQV"
        fcs "IMP"
        fcs "MOD"
        fcb YEN+$80
        fcs ">"
        fcs "="
        fcs "<"

function_words
        fcs "SGN"
        fcs "INT"
        fcs "ABS"
        fcs "FRE"
        fcs "POS"
        fcs "SQR"
        fcs "LOG"
        fcs "EXP"
        fcs "COS"
        fcs "SIN"
        fcs "TAN"
        fcs "ATN"
        fcs "PEEK"
        fcs "LEN"
        fcs "STR$"
        fcs "VAL"
        fcs "ASC"
        fcs "CHR$"
        fcs "CINT"
        fcs "CSNG"
        fcs "CDBL"
        fcs "FIX"
        fcs "SPACE$"
        fcs "HEX$"
        fcs "OCT$"
        fcs "LOF"
        fcs "EOF"
        fcs "PEN"
        fcs "LEFT$"
        fcs "RIGHT$"
        fcs "MID$"
        fcs "INSTR"
        fcs "SCREEN"
        fcs "ANPORT"
        fcs "VARPTR"
        fcs "STRING$"
        fcs "RND"
        fcs "INKEY$"
        fcs "INPUT"
        fcs "CSRLIN"
        fcs "POINT"
        fcs "TIME"
        fcs "DATE"

disk_statement_words
        fcs "DSKINI"
        fcs "DSKO$"
        fcs "NAME"
        fcs "FIELD"
        fcs "LSET"
        fcs "RSET"

disk_function_words
        fcs "DSKF"
        fcs "CVI"
        fcs "CVS"
        fcs "CVD"
        fcs "MKI$"
        fcs "MKS$"
        fcs "MKD$"
        fcs "LOC"
        fcs "DSKI$"

later_statement_words
        fcs "CHAIN"
        fcs "ERASE"
        fcs "LLIST"
        fcs "LPRINT"
        fcs "SOUND"
        fcs "PLAY"

later_function_words
        fcs "LPOS"
