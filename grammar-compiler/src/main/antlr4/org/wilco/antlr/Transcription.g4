// A transcription file, Roger's or CMUdict's: on each line a word, then its phones.
grammar Transcription;

line : (word=FIELD phones+=FIELD*)? (NEWLINE | EOF) ;

COMMENT : ('#' | ';') ~[\n]* -> skip ;
FIELD   : ~[\p{White_Space}#;] ~[\p{White_Space}]* ;
NEWLINE : '\n' ;
SPACE   : [\p{White_Space}] -> skip ;
