// Roger's AND/OR notation with Wilco's extensions. A file is read statement by statement, so that
// an error in one does not hide those in the next.
grammar Roger;

statement
  : INCLUDE file=QUOTED ';'
  | name=(WORD | INCLUDE | RULE) '=' body=choice ';'
  | body=choice ';'? EOF
  ;

choice   : alternatives+=sequence ('+' alternatives+=sequence)* ;
sequence : weight=WEIGHT? items+=item ('.' items+=item)* ;

// A tag needs no dot between it and the term that it stands before or after.
item : tags+=TAG+ body=term? | body=term ;

term
  : ( atom=(WORD | INCLUDE | QUOTED | RULE | SLOT) | '(' group=choice ')' | '[' option=choice ']' )
    suffixes+=(STAR | REPEAT | TAG)*
  ;

INCLUDE : [iI] [nN] [cC] [lL] [uU] [dD] [eE] ;
EQUALS  : '=' ;
END     : ';' ;
STAR    : '*' ;
REPEAT  : '^' [0-9]+ ('..' [0-9]*)? ;
WEIGHT  : '/' [ \t]* [-+0-9.eEfF]+ [ \t]* '/' ;
TAG     : '{' ('\\' ~[\n] | ~[\\}\n])* '}' ;
QUOTED  : '"' ('\\' ~[\n] | ~[\\"\n])* '"' ;
RULE    : '<' NAME '>' ;
SLOT    : '$' NAME ;
WORD    : NAME ;
COMMENT : '#' ~[\n]* -> skip ;
SPACE   : [\p{White_Space}]+ -> skip ;
STRAY   : . ;

fragment NAME   : LETTER (LETTER | [#$/])* ;
fragment LETTER : ~[\p{White_Space}\p{Cc}.+()[\]{}<>=;*^/$#"|] ;
