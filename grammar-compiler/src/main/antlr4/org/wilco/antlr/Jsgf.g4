// The JSpeech Grammar Format, version 1.0. A file is read statement by statement, so that an error
// in one does not hide those in the next.
grammar Jsgf;

statement
  : header=HEADER
  | GRAMMAR grammarName=(WORD | GRAMMAR | IMPORT | PUBLIC) ';'
  | IMPORT imported=RULE ';'
  | visible=PUBLIC? name=RULE '=' body=choice ';'
  ;

choice   : alternatives+=sequence ('|' alternatives+=sequence)* ;
sequence : weight=WEIGHT? terms+=term+ ;

term
  : ( atom=(WORD | GRAMMAR | IMPORT | PUBLIC | QUOTED | RULE)
    | '(' group=choice ')'
    | '[' option=choice ']'
    )
    suffixes+=(STAR | PLUS | TAG)*
  ;

HEADER  : '#' [jJ] [sS] [gG] [fF] ~[;\n]* ';'? ;
GRAMMAR : [gG] [rR] [aA] [mM] [mM] [aA] [rR] ;
IMPORT  : [iI] [mM] [pP] [oO] [rR] [tT] ;
PUBLIC  : [pP] [uU] [bB] [lL] [iI] [cC] ;
EQUALS  : '=' ;
END     : ';' ;
STAR    : '*' ;
PLUS    : '+' ;
WEIGHT  : '/' [ \t]* [-+0-9.eEfF]+ [ \t]* '/' ;
TAG     : '{' ('\\' . | ~[\\}])* '}' ;
QUOTED  : '"' ('\\' ~[\n] | ~[\\"\n])* '"' ;
RULE    : '<' ~[\p{White_Space}\p{Cc}<>]+ '>' ;
WORD    : ~[\p{White_Space}\p{Cc};=|*+<>()[\]{}/"]+ ;
COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> skip ;
SPACE   : [\p{White_Space}]+ -> skip ;
STRAY   : . ;
