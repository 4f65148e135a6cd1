; Text styles and the tape's header record.

NORMAL_MASK     = $FF
INVERSE_MASK    = $3F
FLASHING        = $40

; A header is read to, or written from, linnum and the byte after it.
tape_length     = linnum        ; the offset of the last byte that follows
tape_flag       = linnum + 2    ; bit 7: run the program once it is loaded
tape_writing    = line_work     ; bit 7
