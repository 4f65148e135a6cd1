export const en = {
  next: "The program reached a NEXT, but no FOR loop with that variable was going. Check that the FOR comes first, that both use the same variable, and that an inner loop ends before the outer one.",
  syntax:
    "BASIC could not understand this. Look for a misspelt word, a missing quotation mark, bracket or colon, or a keyword hidden in a name, like the OR in SCORE.",
  return:
    "The program reached a RETURN without a GOSUB to go back to. It may have run on into a subroutine by accident: put END on a line before the subroutine.",
  data: "READ wanted another value, but all the DATA has been used. Add more DATA, read fewer values, or use RESTORE to start again from the first.",
  quantity:
    "A number is too big or too small for the way it is used: a dot off the screen, perhaps, or the square root of a negative number. PRINT the variables in this line to see which one is wrong.",
  overflow:
    "A number grew too big for BASIC, which stops at about 1.7E+38, a number with 39 digits. Look for something that is multiplied again and again.",
  memory:
    "The computer has run out of room. An array may be too big, too many loops may be inside one another, or GOSUB may be used again and again without a RETURN.",
  statement:
    "The program tried to jump to a line that does not exist. Check the number after GOTO, GOSUB or THEN, or add the missing line.",
  subscript:
    "The number in an array’s brackets is bigger than the array allows, or there are too many or too few of them. Without DIM an array goes from 0 to 10; DIM A(50) makes more room.",
  redim:
    "This array already exists, so DIM cannot make it again. Put the DIM at the start of the program, before the array is used, and do not jump back to it.",
  division:
    "The program tried to divide by zero. A variable is 0 until it is given a value, so check the spelling of the one after the /, or test it with IF first.",
  direct: "INPUT, GET and DEF FN work only inside a program. Put a line number in front, then type RUN.",
  type: "Text was used where a number belongs, or a number where text belongs. A variable that holds text needs $ at the end of its name, like N$. VAL and STR$ turn one into the other.",
  long: "A string can hold only 255 characters, and this one grew longer. Look for a loop that keeps adding to it, or share the text between several strings.",
  complex:
    "This formula juggles too many strings at once. Work it out in smaller steps, and make sure that each IF compares its string with something.",
  continue:
    "CONT works only after STOP, END or Ctrl-C, and not after an error or a change to the program. Type RUN to start again.",
  function:
    "FN was used before a DEF FN had said what it means. Put the DEF FN on an earlier line, and check that the names match.",
  reenter:
    "INPUT wanted a number and was given something else. Type a number. To ask for words, use a variable that ends in $.",
  extra:
    "The answer had a comma or a colon in it, and INPUT left out the rest. Put the answer in quotation marks to keep all of it.",
  diskLanguage:
    "This needs Integer BASIC, another kind of BASIC, which is not in the computer. It can be turned on under More.",
  diskRange: "A number in the disk command is too big or too small. For example, the drive can only be D1 or D2.",
  diskProtected:
    "This disk is protected, so nothing on it can be changed. Unprotect it in the drive’s menu, or use another disk.",
  diskEnd:
    "The program tried to read more than the file holds. Check the file’s name, and that as much was written as is being read.",
  diskNotFound: "There is no file with that name on this disk. Type CATALOG to see the names, and check your spelling.",
  diskVolume:
    "The number after V is not this disk’s volume number. Leave out the V and its number, or put in the right disk.",
  diskUnreadable:
    "The disk could not be read. The drive may be empty, or the disk may be damaged or of another kind. Check the drive, or add ,D1 to use drive 1.",
  diskFull:
    "There is no room left on this disk. DELETE a file that you do not need, or put in a new blank disk, and try again.",
  diskLocked: "This file is locked, so it cannot be changed or deleted. UNLOCK it first, or use another name.",
  diskSyntax:
    "The disk command is not written correctly. A file’s name must start with a letter and have no comma in it.",
  diskBuffers:
    "Too many files are open at once. Type CLOSE, and make the program close each file when it has finished with it.",
  diskType:
    "That file is of another kind than this command needs. In the CATALOG, use RUN for a file marked A and BRUN for one marked B. To save, choose a new name.",
  diskLarge:
    "The program does not fit in the memory that is free. Type FP, which clears the program and frees the memory, and load it again.",
  diskDirect:
    'This disk command works only inside a program. Write it in a line such as 10 PRINT CHR$(4);"OPEN NOTES".',
  diskDuplicate: "There is already a file with that name. Choose another name.",
  diskNotOpen: "The file has not been opened. Use OPEN before READ or WRITE, with the same name.",
  fSyntax:
    "BASIC could not understand this. Look for a misspelt word, a missing quotation mark, bracket or comma, or a name that begins with a keyword, like the TO in TOTAL.",
  fQuantity:
    "A value is outside what the command takes: a colour above 7, perhaps, a wrong letter in PLAY, or the square root of a negative number. PRINT the variables in this line to see which one is wrong.",
  fOverflow:
    "A number grew too big: beyond 32767 for a whole number, as with %, MOD or AND, or else beyond about 1.7E+38.",
  fDirect: "INPUT and DEF FN work only inside a program. Put a line number in front, then type RUN.",
  fStringSpace:
    "The strings have filled their room, which is 300 characters at first. Put CLEAR 2000 at the start of the program.",
  fOperand:
    "A value is missing, as after the + in PRINT 1+. Finish the formula, or give the command all that it needs.",
  fWhile: "Each WHILE needs a WEND after it, and each WEND a WHILE before it. Check that no GOTO jumps into the loop.",
  fResume:
    "The lines that ON ERROR GOTO leads to must end with RESUME, and must be reached only by an error. Put END before them.",
  fOwnError: "The program used ERROR with a number that has no message, and nothing caught it with ON ERROR GOTO.",
  fFileUse:
    'A file must be opened once, with "I" to read or "O" to write, before its number is used. Check each OPEN and CLOSE.',
  fFileName: "A file’s name has up to eight characters, in quotation marks, perhaps after a device such as CAS0:.",
  fFileEnd: "The program tried to read more than the file holds. Test EOF before each INPUT #.",
  fTape: "The tape could not be read, or holds another kind of file than this command needs. Rewind it, and try again.",
  fDevice: "That device is not fitted. This BASIC saves on tape, and has no commands for disks or serial ports.",
  fProtected: "This program was saved with protection, so it cannot be listed or changed. NEW removes it.",
  integerOverflow:
    "A number went outside -32767 to 32767, which is all that Integer BASIC can hold, or the program divided by zero. PRINT the variables in this line to see which.",
  integerByte:
    "A number here must be from 0 to 255, as for POKE, COLOR=, a place on the screen or the size of a string. PRINT the variables in this line to see which one is wrong.",
  integerLong:
    "The line is too long to be typed, or has too many brackets inside one another. Split it into two lines.",
  integerSyntax:
    "Integer BASIC could not understand this, and did not keep it. Look for a misspelt word, a missing quotation mark, or a word of Applesoft’s such as HOME. Without a line number it takes only one statement, and no FOR, INPUT or GOSUB.",
  integerMemory:
    "The program and its variables do not fit in memory. Make an array or a string smaller, or check HIMEM: and LOMEM:.",
  integerBrackets: "This formula has too many brackets inside one another. Work it out in smaller steps.",
  integerString:
    "A place in a string is 0, or past its end. Places count from 1 up to the string’s LEN, and in A$(I,J) the J may not come before the I.",
  integerEnd: "The program ran past its last line. In Integer BASIC it must finish with END, so add a line with that.",
  integerCalls:
    "More than 16 subroutines were open at once. Check that each GOSUB reaches a RETURN, and is not left by GOTO.",
  integerLoops: "More than 16 loops were open at once. Check that each FOR reaches its NEXT, and is not left by GOTO.",
  integerRange:
    "A number is outside its range: a place off the screen, or an array’s subscript. Every array needs a DIM first; DIM A(50) gives A(0) to A(50).",
  integerRoom:
    "The text is longer than its variable has room for. A string holds one character until DIM gives it more: DIM A$(40) makes room for 40.",
  integerDirect:
    "This disk command works only inside a program. PRINT it there, with a Ctrl-D just after the opening quotation mark.",
};
