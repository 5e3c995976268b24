// The ABNF form of the W3C's Speech Recognition Grammar Specification 1.0. A file is read statement
// by statement, so that an error in one does not hide those in the next. Keywords are not reserved.
grammar Abnf;

@lexer::members {
  private boolean statementEnded = true;
  private boolean inMeta;

  // Single quotes enclose text only in these declarations. Elsewhere they are apostrophes.
  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    if (statementEnded) {
      inMeta = token.getText().equals("meta") || token.getText().equals("http-equiv");
    }
    statementEnded = token.getType() == END || token.getType() == HEADER;
    return token;
  }
}

statement
  : header=HEADER
  | scope=(PUBLIC | PRIVATE)? name=RULE '=' body=choice ';'
  | keyword=WORD arguments+=(WORD | QUOTED | SINGLE_QUOTED | RULE | ANGLED)+ ';'
  | global=TAG ';'
  ;

choice   : alternatives+=sequence ('|' alternatives+=sequence)* ;
sequence : weight=WEIGHT? terms+=term+ ;

term
  : ( atom=(WORD | PUBLIC | PRIVATE | QUOTED | RULE | EXTERNAL | TAG)
    | '(' group=choice? ')'
    | '[' option=choice? ']'
    )
    LANGUAGE? (repeat=ANGLED LANGUAGE?)?
  ;

HEADER        : '#' [aA] [bB] [nN] [fF] ([ \t] ~[;\n]*)? ';'? ;
PUBLIC        : 'public' ;
PRIVATE       : 'private' ;
EQUALS        : '=' ;
END           : ';' ;
WEIGHT        : '/' [ \t]* [-+0-9.eE]+ [ \t]* '/' ;
TAG           : '{!{' .*? '}!}' | '{' (~[!}] ~[}]* | '!' (~[{}] ~[}]*)?)? '}' ;
QUOTED        : '"' ~["]* '"' ;
SINGLE_QUOTED : '\'' {inMeta}? ~[']* '\'' ;
LANGUAGE      : '!' [a-zA-Z] [-a-zA-Z0-9]* ;
EXTERNAL      : '$' ANGLED ;
ANGLED        : '<' ~[<>\n]* '>' ('~<' ~[<>\n]* '>')? ;
RULE          : '$' [-.\p{L}\p{M}\p{N}_\u00b7]+ ;
WORD          : ~[\p{White_Space}\p{Cc};=|*+?!$<>()[\]{}/"]+ ;
COMMENT       : ('//' ~[\n]* | '/*' .*? '*/') -> skip ;
SPACE         : [\p{White_Space}]+ -> skip ;
STRAY         : . ;
