import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 227:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * Each Position object consists of a line number (1-indexed) and a column number (0-indexed):
 * @constructor Position
 * @memberOf module:php-parser
 * @property {number} line
 * @property {number} column
 * @property {number} offset
 */
const Position = function (line, column, offset) {
  this.line = line;
  this.column = column;
  this.offset = offset;
};

module.exports = Position;


/***/ }),

/***/ 914:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Position = __nccwpck_require__(227);

/**
 * @private
 */
function isNumber(n) {
  return n != "." && n != "," && !isNaN(parseFloat(n)) && isFinite(n);
}

/**
 * The PHP Parser class that build the AST tree from the lexer
 *
 * @constructor Parser
 * @memberOf module:php-parser
 * @tutorial Parser
 * @property {Lexer} lexer - current lexer instance
 * @property {AST} ast - the AST factory instance
 * @property {number|string} token - current token
 * @property {boolean} extractDoc - should extract documentation as AST node
 * @property {boolean} extractTokens - should extract each token
 * @property {boolean} suppressErrors - should ignore parsing errors and continue
 * @property {boolean} debug - should output debug informations
 */
const Parser = function (lexer, ast) {
  this.lexer = lexer;
  this.ast = ast;
  this.tok = lexer.tok;
  this.EOF = lexer.EOF;
  this.token = null;
  this.prev = null;
  this.debug = false;
  this.version = 803;
  this.extractDoc = false;
  this.extractTokens = false;
  this.suppressErrors = false;
  const mapIt = function (item) {
    return [item, null];
  };
  this.entries = {
    // reserved_non_modifiers
    IDENTIFIER: new Map(
      [
        this.tok.T_ABSTRACT,
        this.tok.T_ARRAY,
        this.tok.T_AS,
        this.tok.T_BREAK,
        this.tok.T_CALLABLE,
        this.tok.T_CASE,
        this.tok.T_CATCH,
        this.tok.T_CLASS,
        this.tok.T_CLASS_C,
        this.tok.T_CLONE,
        this.tok.T_CONST,
        this.tok.T_CONTINUE,
        this.tok.T_DECLARE,
        this.tok.T_DEFAULT,
        this.tok.T_DIR,
        this.tok.T_DO,
        this.tok.T_ECHO,
        this.tok.T_ELSE,
        this.tok.T_ELSEIF,
        this.tok.T_EMPTY,
        this.tok.T_ENDDECLARE,
        this.tok.T_ENDFOR,
        this.tok.T_ENDFOREACH,
        this.tok.T_ENDIF,
        this.tok.T_ENDSWITCH,
        this.tok.T_ENDWHILE,
        this.tok.T_ENUM,
        this.tok.T_EVAL,
        this.tok.T_EXIT,
        this.tok.T_EXTENDS,
        this.tok.T_FILE,
        this.tok.T_FINAL,
        this.tok.T_FINALLY,
        this.tok.T_FN,
        this.tok.T_FOR,
        this.tok.T_FOREACH,
        this.tok.T_FUNC_C,
        this.tok.T_FUNCTION,
        this.tok.T_GLOBAL,
        this.tok.T_GOTO,
        this.tok.T_IF,
        this.tok.T_IMPLEMENTS,
        this.tok.T_INCLUDE,
        this.tok.T_INCLUDE_ONCE,
        this.tok.T_INSTANCEOF,
        this.tok.T_INSTEADOF,
        this.tok.T_INTERFACE,
        this.tok.T_ISSET,
        this.tok.T_LINE,
        this.tok.T_LIST,
        this.tok.T_LOGICAL_AND,
        this.tok.T_LOGICAL_OR,
        this.tok.T_LOGICAL_XOR,
        this.tok.T_MATCH,
        this.tok.T_METHOD_C,
        this.tok.T_NAMESPACE,
        this.tok.T_NEW,
        this.tok.T_NS_C,
        this.tok.T_PRINT,
        this.tok.T_PRIVATE,
        this.tok.T_PROTECTED,
        this.tok.T_PUBLIC,
        this.tok.T_READ_ONLY,
        this.tok.T_REQUIRE,
        this.tok.T_REQUIRE_ONCE,
        this.tok.T_RETURN,
        this.tok.T_STATIC,
        this.tok.T_SWITCH,
        this.tok.T_THROW,
        this.tok.T_TRAIT,
        this.tok.T_TRY,
        this.tok.T_UNSET,
        this.tok.T_USE,
        this.tok.T_VAR,
        this.tok.T_WHILE,
        this.tok.T_YIELD,
      ].map(mapIt),
    ),
    VARIABLE: new Map(
      [
        this.tok.T_VARIABLE,
        "$",
        "&",
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        this.tok.T_NAMESPACE,
        this.tok.T_STATIC,
      ].map(mapIt),
    ),
    SCALAR: new Map(
      [
        this.tok.T_CONSTANT_ENCAPSED_STRING,
        this.tok.T_START_HEREDOC,
        this.tok.T_LNUMBER,
        this.tok.T_DNUMBER,
        this.tok.T_ARRAY,
        "[",
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
        '"',
        'b"',
        'B"',
        "-",
        this.tok.T_NS_SEPARATOR,
      ].map(mapIt),
    ),
    T_MAGIC_CONST: new Map(
      [
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
      ].map(mapIt),
    ),
    T_MEMBER_FLAGS: new Map(
      [
        this.tok.T_PUBLIC,
        this.tok.T_PRIVATE,
        this.tok.T_PROTECTED,
        this.tok.T_STATIC,
        this.tok.T_ABSTRACT,
        this.tok.T_FINAL,
        this.tok.T_READ_ONLY,
      ].map(mapIt),
    ),
    EOS: new Map([";", this.EOF, this.tok.T_INLINE_HTML].map(mapIt)),
    EXPR: new Map(
      [
        "@",
        "-",
        "+",
        "!",
        "~",
        "(",
        "`",
        this.tok.T_LIST,
        this.tok.T_CLONE,
        this.tok.T_INC,
        this.tok.T_DEC,
        this.tok.T_NEW,
        this.tok.T_ISSET,
        this.tok.T_EMPTY,
        this.tok.T_MATCH,
        this.tok.T_INCLUDE,
        this.tok.T_INCLUDE_ONCE,
        this.tok.T_REQUIRE,
        this.tok.T_REQUIRE_ONCE,
        this.tok.T_EVAL,
        this.tok.T_INT_CAST,
        this.tok.T_DOUBLE_CAST,
        this.tok.T_STRING_CAST,
        this.tok.T_ARRAY_CAST,
        this.tok.T_OBJECT_CAST,
        this.tok.T_BOOL_CAST,
        this.tok.T_UNSET_CAST,
        this.tok.T_EXIT,
        this.tok.T_PRINT,
        this.tok.T_YIELD,
        this.tok.T_STATIC,
        this.tok.T_FUNCTION,
        this.tok.T_FN,
        // using VARIABLES :
        this.tok.T_VARIABLE,
        "$",
        this.tok.T_NS_SEPARATOR,
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        // using SCALAR :
        this.tok.T_STRING, // @see variable.js line 45 > conflict with variable = shift/reduce :)
        this.tok.T_CONSTANT_ENCAPSED_STRING,
        this.tok.T_START_HEREDOC,
        this.tok.T_LNUMBER,
        this.tok.T_DNUMBER,
        this.tok.T_ARRAY,
        "[",
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
        '"',
        'b"',
        'B"',
        "-",
        this.tok.T_NS_SEPARATOR,
      ].map(mapIt),
    ),
  };
};

/**
 * helper : gets a token name
 * @function Parser#getTokenName
 * @memberOf module:php-parser
 */
Parser.prototype.getTokenName = function (token) {
  if (!isNumber(token)) {
    return "'" + token + "'";
  } else {
    if (token == this.EOF) return "the end of file (EOF)";
    return this.lexer.engine.tokens.values[token];
  }
};

/**
 * main entry point : converts a source code to AST
 * @function Parser#parse
 * @memberOf module:php-parser
 */
Parser.prototype.parse = function (code, filename) {
  this._errors = [];
  this.filename = filename || "eval";
  this.currentNamespace = [""];
  if (this.extractDoc) {
    this._docs = [];
  } else {
    this._docs = null;
  }
  if (this.extractTokens) {
    this._tokens = [];
  } else {
    this._tokens = null;
  }
  this._docIndex = 0;
  this._lastNode = null;
  this.lexer.setInput(code);
  this.lexer.all_tokens = this.extractTokens;
  this.lexer.comment_tokens = this.extractDoc;
  this.length = this.lexer._input.length;
  this.innerList = false;
  this.innerListForm = false;
  const program = this.node("program");
  const childs = [];
  this.next();
  while (this.token != this.EOF) {
    childs.push(this.read_start());
  }
  // append last comment
  if (
    childs.length === 0 &&
    this.extractDoc &&
    this._docs.length > this._docIndex
  ) {
    childs.push(this.node("noop")());
  }
  // #176 : register latest position
  this.prev = [
    this.lexer.yylloc.last_line,
    this.lexer.yylloc.last_column,
    this.lexer.offset,
  ];
  const result = program(childs, this._errors, this._docs, this._tokens);
  if (this.debug) {
    const errors = this.ast.checkNodes();
    /* istanbul ignore next */
    if (errors.length > 0) {
      errors.forEach(function (error) {
        if (error.position) {
          // eslint-disable-next-line no-console
          console.log(
            "Node at line " +
              error.position.line +
              ", column " +
              error.position.column,
          );
        }
        // eslint-disable-next-line no-console
        console.log(error.stack.join("\n"));
      });
      throw new Error("Some nodes are not closed");
    }
  }
  return result;
};

/**
 * Raise an error
 * @function Parser#raiseError
 * @memberOf module:php-parser
 */
Parser.prototype.raiseError = function (message, msgExpect, expect, token) {
  message += " on line " + this.lexer.yylloc.first_line;
  if (!this.suppressErrors) {
    const err = new SyntaxError(
      message,
      this.filename,
      this.lexer.yylloc.first_line,
    );
    err.lineNumber = this.lexer.yylloc.first_line;
    err.fileName = this.filename;
    err.columnNumber = this.lexer.yylloc.first_column;
    throw err;
  }
  // Error node :
  // Temporarily set prev to the current token's end so the error node
  // spans from the current token's start to its end (not the previous token's end).
  const savedPrev = this.prev;
  this.prev = [
    this.lexer.yylloc.last_line,
    this.lexer.yylloc.last_column,
    this.lexer.offset,
  ];
  const node = this.ast.prepare("error", null, this)(
    message,
    token,
    this.lexer.yylloc.first_line,
    expect,
  );
  this.prev = savedPrev;
  this._errors.push(node);
  return node;
};

/**
 * handling errors
 * @function Parser#error
 * @memberOf module:php-parser
 */
Parser.prototype.error = function (expect) {
  let msg = "Parse Error : syntax error";
  let token = this.getTokenName(this.token);
  let msgExpect = "";

  if (this.token !== this.EOF) {
    if (isNumber(this.token)) {
      let symbol = this.text();
      /* istanbul ignore next */
      if (symbol.length > 10) {
        symbol = symbol.substring(0, 7) + "...";
      }
      token = "'" + symbol + "' (" + token + ")";
    }
    msg += ", unexpected " + token;
  }
  if (expect && !Array.isArray(expect)) {
    if (isNumber(expect) || expect.length === 1) {
      msgExpect = ", expecting " + this.getTokenName(expect);
    }
    msg += msgExpect;
  }
  return this.raiseError(msg, msgExpect, expect, token);
};

/**
 * Create a position node from the lexers position
 *
 * @function Parser#position
 * @memberOf module:php-parser
 * @return {Position}
 */
Parser.prototype.position = function () {
  return new Position(
    this.lexer.yylloc.first_line,
    this.lexer.yylloc.first_column,
    this.lexer.yylloc.first_offset,
  );
};

/**
 * Creates a new AST node
 * @function Parser#node
 * @memberOf module:php-parser
 */
Parser.prototype.node = function (name) {
  if (this.extractDoc) {
    let docs = null;
    if (this._docIndex < this._docs.length) {
      docs = this._docs.slice(this._docIndex);
      this._docIndex = this._docs.length;
      /* istanbul ignore next */
      if (this.debug) {
        // eslint-disable-next-line no-console
        console.log(new Error("Append docs on " + name));
        // eslint-disable-next-line no-console
        console.log(docs);
      }
    }
    const node = this.ast.prepare(name, docs, this);
    /*
     * TOKENS :
     * node1 commentA token commmentB node2 commentC token commentD node3 commentE token
     *
     * AST :
     * structure:S1 [
     *    left: node1 ( trail: commentA ),
     *    right: structure:S2 [
     *       node2 (lead: commentB, trail: commentC),
     *       node3 (lead: commentD)
     *    ],
     *    trail: commentE
     * ]
     *
     * Algorithm :
     *
     * Attach the last comments on parent of current node
     * If a new node is started and the parent has a trailing comment
     * the move it on previous node
     *
     * start S2
     * start node1
     * consume node1 & set commentA as trailingComment on S2
     * start S2
     * S1 has a trailingComment, attach it on node1
     * ...
     * NOTE : As the trailingComment Behavior depends on AST, it will be build on
     * the AST layer - last child node will keep it's trailingComment nodes
     */
    node.postBuild = function (self) {
      if (this._docIndex < this._docs.length) {
        if (this._lastNode) {
          const offset = this.prev[2];
          let max = this._docIndex;
          for (; max < this._docs.length; max++) {
            if (this._docs[max].offset > offset) {
              break;
            }
          }
          if (max > this._docIndex) {
            // inject trailing comment on child node
            this._lastNode.setTrailingComments(
              this._docs.slice(this._docIndex, max),
            );
            this._docIndex = max;
          }
        } else if (this.token === this.EOF) {
          // end of content
          self.setTrailingComments(this._docs.slice(this._docIndex));
          this._docIndex = this._docs.length;
        }
      }
      this._lastNode = self;
    }.bind(this);
    return node;
  }
  return this.ast.prepare(name, null, this);
};

/**
 * expects an end of statement or end of file
 * @function Parser#expectEndOfStatement
 * @memberOf module:php-parser
 * @return {boolean}
 */
Parser.prototype.expectEndOfStatement = function (node) {
  if (this.token === ";") {
    // include only real ';' statements
    // https://github.com/glayzzle/php-parser/issues/164
    if (node && this.lexer.yytext === ";") {
      node.includeToken(this);
    }
  } else if (this.token !== this.tok.T_INLINE_HTML && this.token !== this.EOF) {
    this.error(";");
    return false;
  }
  this.next();
  return true;
};

const ignoreStack = ["parser.next", "parser.node", "parser.showlog"];
/**
 * outputs some debug information on current token
 * @private
 * @function Parser#showlog
 * @memberOf module:php-parser
 */
Parser.prototype.showlog = function () {
  const stack = new Error().stack.split("\n");
  let line;
  for (let offset = 2; offset < stack.length; offset++) {
    line = stack[offset].trim();
    let found = false;
    for (let i = 0; i < ignoreStack.length; i++) {
      /* istanbul ignore next */
      if (line.substring(3, 3 + ignoreStack[i].length) === ignoreStack[i]) {
        found = true;
        break;
      }
    }
    /* istanbul ignore next */
    if (!found) {
      break;
    }
  }
  // eslint-disable-next-line no-console
  console.log(
    "Line " +
      this.lexer.yylloc.first_line +
      " : " +
      this.getTokenName(this.token) +
      ">" +
      this.lexer.yytext +
      "<" +
      " @-->" +
      line,
  );
  return this;
};

/**
 * Force the parser to check the current token.
 *
 * If the current token does not match to expected token,
 * the an error will be raised.
 *
 * If the suppressError mode is activated, then the error will
 * be added to the program error stack and this function will return `false`.
 *
 * @function Parser#expect
 * @memberOf module:php-parser
 * @param {String|Number} token
 * @return {boolean}
 * @throws Error
 */
Parser.prototype.expect = function (token) {
  if (Array.isArray(token)) {
    if (token.indexOf(this.token) === -1) {
      this.error(token);
      return false;
    }
  } else if (this.token != token) {
    this.error(token);
    return false;
  }
  return true;
};

/**
 * Returns the current token contents
 * @function Parser#text
 * @memberOf module:php-parser
 * @return {String}
 */
Parser.prototype.text = function () {
  return this.lexer.yytext;
};

/**
 * consume the next token
 * @function Parser#next
 * @memberOf module:php-parser
 */
Parser.prototype.next = function () {
  // prepare the back command
  if (this.token !== ";" || this.lexer.yytext === ";") {
    // ignore '?>' from automated resolution
    // https://github.com/glayzzle/php-parser/issues/168
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
  }

  // eating the token
  this.lex();

  // showing the debug
  if (this.debug) {
    this.showlog();
  }

  // handling comments
  if (this.extractDoc) {
    while (
      this.token === this.tok.T_COMMENT ||
      this.token === this.tok.T_DOC_COMMENT
    ) {
      // APPEND COMMENTS
      if (this.token === this.tok.T_COMMENT) {
        this._docs.push(this.read_comment());
      } else {
        this._docs.push(this.read_doc_comment());
      }
    }
  }

  return this;
};

/**
 * Peek at the next token.
 * @function Parser#peek
 * @memberOf module:php-parser
 * @returns {string|number} Next Token
 */
Parser.prototype.peek = function () {
  const lexerState = this.lexer.getState();
  const nextToken = this.lexer.lex();
  this.lexer.setState(lexerState);
  return nextToken;
};

/**
 * Eating a token
 * @function Parser#lex
 * @memberOf module:php-parser
 */
Parser.prototype.lex = function () {
  // append on token stack
  if (this.extractTokens) {
    do {
      // the token
      this.token = this.lexer.lex() || /* istanbul ignore next */ this.EOF;
      if (this.token === this.EOF) return this;
      let entry = this.lexer.yytext;
      if (
        Object.prototype.hasOwnProperty.call(
          this.lexer.engine.tokens.values,
          this.token,
        )
      ) {
        entry = [
          this.lexer.engine.tokens.values[this.token],
          entry,
          this.lexer.yylloc.first_line,
          this.lexer.yylloc.first_offset,
          this.lexer.offset,
        ];
      } else {
        entry = [
          null,
          entry,
          this.lexer.yylloc.first_line,
          this.lexer.yylloc.first_offset,
          this.lexer.offset,
        ];
      }
      this._tokens.push(entry);
      if (this.token === this.tok.T_CLOSE_TAG) {
        // https://github.com/php/php-src/blob/7ff186434e82ee7be7c59d0db9a976641cf7b09c/Zend/zend_compile.c#L1680
        this.token = ";";
        return this;
      } else if (this.token === this.tok.T_OPEN_TAG_WITH_ECHO) {
        this.token = this.tok.T_ECHO;
        return this;
      }
    } while (
      this.token === this.tok.T_WHITESPACE || // ignore white space
      (!this.extractDoc &&
        (this.token === this.tok.T_COMMENT || // ignore single lines comments
          this.token === this.tok.T_DOC_COMMENT)) || // ignore doc comments
      // ignore open tags
      this.token === this.tok.T_OPEN_TAG
    );
  } else {
    this.token = this.lexer.lex() || /* istanbul ignore next */ this.EOF;
  }
  return this;
};

/**
 * Check if token is of specified type
 * @function Parser#is
 * @memberOf module:php-parser
 */
Parser.prototype.is = function (type) {
  if (Array.isArray(type)) {
    return type.indexOf(this.token) !== -1;
  }
  return this.entries[type].has(this.token);
};

// extends the parser with syntax files
[
  __nccwpck_require__(512),
  __nccwpck_require__(61),
  __nccwpck_require__(132),
  __nccwpck_require__(702),
  __nccwpck_require__(496),
  __nccwpck_require__(1),
  __nccwpck_require__(582),
  __nccwpck_require__(82),
  __nccwpck_require__(424),
  __nccwpck_require__(834),
  __nccwpck_require__(293),
  __nccwpck_require__(616),
  __nccwpck_require__(525),
  __nccwpck_require__(904),
  __nccwpck_require__(188),
  __nccwpck_require__(873),
].forEach(function (ext) {
  for (const k in ext) {
    /* istanbul ignore next */
    if (Object.prototype.hasOwnProperty.call(Parser.prototype, k)) {
      // @see https://github.com/glayzzle/php-parser/issues/234
      throw new Error("Function " + k + " is already defined - collision");
    }
    Parser.prototype[k] = ext[k];
  }
});

module.exports = Parser;


/***/ }),

/***/ 512:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Parse an array
   * ```ebnf
   * array ::= T_ARRAY '(' array_pair_list ')' |
   *   '[' array_pair_list ']'
   * ```
   */
  read_array() {
    let expect;
    let shortForm = false;
    const result = this.node("array");

    if (this.token === this.tok.T_ARRAY) {
      this.next().expect("(");
      expect = ")";
    } else {
      shortForm = true;
      expect = "]";
    }
    let items = [];
    if (this.next().token !== expect) {
      items = this.read_array_pair_list(shortForm);
    }
    this.expect(expect);
    this.next();
    return result(shortForm, items);
  },
  /*
   * Reads an array of items
   * ```ebnf
   * array_pair_list ::= array_pair (',' array_pair?)*
   * ```
   */
  read_array_pair_list(shortForm) {
    const self = this;
    return this.read_list(
      function () {
        return self.read_array_pair(shortForm);
      },
      ",",
      true,
    );
  },
  /*
   * Reads an entry
   * array_pair:
   *  expr T_DOUBLE_ARROW expr
   *  | expr
   *  | expr T_DOUBLE_ARROW '&' variable
   *  | '&' variable
   *  | expr T_DOUBLE_ARROW T_LIST '(' array_pair_list ')'
   *  | T_LIST '(' array_pair_list ')'
   */
  read_array_pair(shortForm) {
    if (
      (!shortForm && this.token === ")") ||
      (shortForm && this.token === "]")
    ) {
      return;
    }

    if (this.token === ",") {
      return this.node("noop")();
    }

    const entry = this.node("entry");

    let key = null;
    let value;
    let byRef = false;
    let unpack = false;

    if (this.token === "&") {
      this.next();
      byRef = true;
      value = this.read_variable(true, false);
    } else if (this.token === this.tok.T_ELLIPSIS && this.version >= 704) {
      this.next();
      if (this.token === "&") {
        this.error();
      }
      unpack = true;
      value = this.read_expr();
    } else {
      const expr = this.read_expr();

      if (this.token === this.tok.T_DOUBLE_ARROW) {
        this.next();
        key = expr;

        if (this.token === "&") {
          this.next();
          byRef = true;
          value = this.read_variable(true, false);
        } else {
          value = this.read_expr();
        }
      } else {
        value = expr;
      }
    }

    return entry(key, value, byRef, unpack);
  },
};


/***/ }),

/***/ 61:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading a class
   * ```ebnf
   * class ::= class_scope? T_CLASS T_STRING (T_EXTENDS NAMESPACE_NAME)? (T_IMPLEMENTS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' CLASS_BODY '}'
   * ```
   */
  read_class_declaration_statement(attrs) {
    const result = this.node("class");
    const flag = this.read_class_modifiers();
    // graceful mode : ignore token & go next
    if (this.token !== this.tok.T_CLASS) {
      this.error(this.tok.T_CLASS);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const propExtends = this.read_extends_from();
    const propImplements = this.read_implements_list();
    this.expect("{");
    const body = this.next().read_class_body(true, false);
    const node = result(propName, propExtends, propImplements, body, flag);
    if (attrs) node.attrGroups = attrs;
    return node;
  },

  read_class_modifiers() {
    const modifier = this.read_class_modifier({
      readonly: 0,
      final_or_abstract: 0,
    });
    return [0, 0, modifier.final_or_abstract, modifier.readonly];
  },

  read_class_modifier(memo) {
    if (this.token === this.tok.T_READ_ONLY) {
      this.next();
      memo.readonly = 1;
      memo = this.read_class_modifier(memo);
    } else if (
      memo.final_or_abstract === 0 &&
      this.token === this.tok.T_ABSTRACT
    ) {
      this.next();
      memo.final_or_abstract = 1;
      memo = this.read_class_modifier(memo);
    } else if (
      memo.final_or_abstract === 0 &&
      this.token === this.tok.T_FINAL
    ) {
      this.next();
      memo.final_or_abstract = 2;
      memo = this.read_class_modifier(memo);
    }

    return memo;
  },

  /*
   * Reads a class body
   * ```ebnf
   *   class_body ::= (member_flags? (T_VAR | T_STRING | T_FUNCTION))*
   * ```
   */
  read_class_body(allow_variables, allow_enum_cases) {
    let result = [];
    let attrs = [];
    while (this.token !== this.EOF && this.token !== "}") {
      if (this.token === this.tok.T_COMMENT) {
        result.push(this.read_comment());
        continue;
      }

      if (this.token === this.tok.T_DOC_COMMENT) {
        result.push(this.read_doc_comment());
        continue;
      }

      // check T_USE trait
      if (this.token === this.tok.T_USE) {
        result = result.concat(this.read_trait_use_statement());
        continue;
      }

      const locStart = this.position();

      if (this.token === this.tok.T_ATTRIBUTE) {
        attrs = this.read_attr_list();
      }

      // check enum cases
      if (allow_enum_cases && this.token === this.tok.T_CASE) {
        const enumcase = this.read_enum_case(attrs);
        attrs = [];
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(enumcase);
        continue;
      }

      // read member flags
      const flags = this.read_member_flags(false);

      // check constant
      if (this.token === this.tok.T_CONST) {
        if (flags[0][1] !== -1) {
          this.raiseError("Cannot use asymmetric visibility on constants");
        }
        const constants = this.read_constant_list(flags, attrs, locStart);
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(constants);
        continue;
      }

      // jump over T_VAR then land on T_VARIABLE
      if (allow_variables && this.token === this.tok.T_VAR) {
        this.next().expect(this.tok.T_VARIABLE);
        flags[0][0] = null; // public (as null)
        flags[1] = 0; // non static var
      }

      if (this.token === this.tok.T_FUNCTION) {
        // reads a function
        result.push(this.read_function(false, flags, attrs, locStart));
        attrs = [];
      } else if (
        allow_variables &&
        (this.token === this.tok.T_VARIABLE ||
          (this.version >= 801 && this.token === this.tok.T_READ_ONLY) ||
          // support https://wiki.php.net/rfc/typed_properties_v2
          (this.version >= 704 &&
            (this.token === "?" ||
              this.token === this.tok.T_ARRAY ||
              this.token === this.tok.T_CALLABLE ||
              this.token === this.tok.T_NAMESPACE ||
              this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
              this.token === this.tok.T_NAME_QUALIFIED ||
              this.token === this.tok.T_NAME_RELATIVE ||
              this.token === this.tok.T_NS_SEPARATOR ||
              this.token === this.tok.T_STRING)))
      ) {
        // reads a variable
        const variables = this.read_variable_list(flags, attrs, locStart);
        attrs = [];
        result = result.concat(variables);
      } else {
        // raise an error
        this.error([
          this.tok.T_CONST,
          ...(allow_variables ? [this.tok.T_VARIABLE] : []),
          ...(allow_enum_cases ? [this.tok.T_CASE] : []),
          this.tok.T_FUNCTION,
        ]);
        // ignore token
        this.next();
      }
    }
    this.expect("}");
    this.next();
    return result;
  },
  /*
   * Reads variable list
   * ```ebnf
   *  variable_list ::= (variable_declaration ',')* variable_declaration
   * ```
   */
  read_variable_list(flags, attrs, locStart) {
    let property_statement = this.node("propertystatement");

    const properties = this.read_list(
      /*
       * Reads a variable declaration
       *
       * ```ebnf
       *  variable_declaration ::= T_VARIABLE '=' scalar
       * ```
       */
      function read_variable_declaration() {
        const result = this.node("property");
        let readonly = flags[3] === 1;
        if (!readonly && this.token === this.tok.T_READ_ONLY) {
          readonly = true;
          this.next();
        }
        const [nullable, type] = this.read_optional_type();
        this.expect(this.tok.T_VARIABLE);
        let propName = this.node("identifier");
        const name = this.text().substring(1); // ignore $
        this.next();
        propName = propName(name);

        let value = null;
        let property_hooks = [];

        this.expect([",", ";", "=", "{"]);

        // Property has a value
        if (this.token === "=") {
          // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L815
          value = this.next().read_expr();
        }

        // Property is using a hook to define getter/setters
        if (this.token === "{") {
          property_hooks = this.read_property_hooks();
        } else {
          this.expect([";", ","]);
        }

        return result(
          propName,
          value,
          readonly,
          nullable,
          type,
          attrs || [],
          property_hooks,
        );
      },
      ",",
    );

    property_statement = property_statement(null, properties, flags);
    if (locStart && property_statement.loc) {
      property_statement.loc.start = locStart;
      if (property_statement.loc.source) {
        property_statement.loc.source = this.lexer._input.substr(
          property_statement.loc.start.offset,
          property_statement.loc.end.offset -
            property_statement.loc.start.offset,
        );
      }
    }

    // semicolons are found only for regular properties definitions.
    // Property hooks are terminated by a closing curly brace, }.
    // property_statement is instanciated before this check to avoid including the semicolon in the AST end location of the property.
    if (this.token === ";") {
      this.next();
    }
    return property_statement;
  },

  /*
   * Reads property hooks
   */
  read_property_hooks() {
    if (this.version < 804) {
      this.raiseError("Parse Error: Property hooks require PHP 8.4+");
    }
    this.expect("{");
    this.next();

    const hooks = [];

    while (this.token !== this.EOF && this.token !== "}") {
      hooks.push(this.read_property_hook());
    }

    this.expect("}");
    this.next();
    return hooks;
  },

  read_property_hook() {
    const property_hooks = this.node("propertyhook");

    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }

    const is_final = this.token === this.tok.T_FINAL;
    if (is_final) this.next();

    const is_reference = this.token === "&";
    if (is_reference) this.next();

    const method_name = this.text();

    if (method_name !== "get" && method_name !== "set") {
      this.raiseError(
        "Parse Error: Property hooks must be either 'get' or 'set'",
      );
    }
    this.next();

    let parameter = null;
    let body = null;
    this.expect([this.tok.T_DOUBLE_ARROW, "{", "(", ";"]);

    // interface or abstract definition
    if (this.token === ";") {
      this.next();
      return property_hooks(
        method_name,
        is_final,
        is_reference,
        parameter,
        body,
        attrs,
      );
    }

    if (this.token === "(") {
      this.next();
      parameter = this.read_parameter(false);
      this.expect(")");
      this.next();
    }

    if (this.token === this.tok.T_DOUBLE_ARROW) {
      this.next();
      body = this.read_expr();
      this.next();
    } else if (this.token === "{") {
      body = this.read_code_block();
    }

    return property_hooks(
      method_name,
      is_final,
      is_reference,
      parameter,
      body,
      attrs,
    );
  },

  /*
   * Reads constant list
   * ```ebnf
   *  constant_list ::= T_CONST [type] (constant_declaration ',')* constant_declaration
   * ```
   */
  read_constant_list(flags, attrs, locStart) {
    const result = this.node("classconstant");
    if (this.expect(this.tok.T_CONST)) {
      this.next();
    }
    // static, abstract, and readonly are never valid on class constants
    if (flags[1] === 1 || flags[2] === 1 || flags[3] === 1) {
      this.error();
    }
    // final class constants require PHP 8.1+
    if (flags[2] === 2 && this.version < 801) {
      this.raiseError("Final class constants are not allowed before PHP 8.1");
    }

    const [nullable, type] =
      this.version >= 803 ? this.read_optional_type() : [false, null];
    const items = this.read_list(
      /*
       * Reads a constant declaration
       *
       * ```ebnf
       *  constant_declaration ::= (T_STRING | IDENTIFIER) '=' expr
       * ```
       * @return {Constant} [:link:](AST.md#constant)
       */
      function read_constant_declaration() {
        const result = this.node("constant");
        let constName = null;
        let value = null;
        if (
          this.token === this.tok.T_STRING ||
          (this.version >= 700 && this.is("IDENTIFIER"))
        ) {
          constName = this.node("identifier");
          const name = this.text();
          this.next();
          constName = constName(name);
        } else {
          this.expect("IDENTIFIER");
        }
        if (this.expect("=")) {
          value = this.next().read_expr();
        }
        return result(constName, value);
      },
      ",",
    );

    const node = result(null, items, flags, nullable, type, attrs || []);
    if (locStart && node.loc) {
      node.loc.start = locStart;
      if (node.loc.source) {
        node.loc.source = this.lexer._input.substr(
          node.loc.start.offset,
          node.loc.end.offset - node.loc.start.offset,
        );
      }
    }
    return node;
  },
  /*
   * Read member flags
   * @return array
   *  1st index : [get, set] visibility tuple
   *    get/set: -1 => no visibility, 0 => public, 1 => protected, 2 => private
   *  2nd index : 0 => instance member, 1 => static member
   *  3rd index : 0 => normal, 1 => abstract member, 2 => final member
   *  4th index : 0 => no readonly, 1 => readonly
   */
  read_member_flags(asInterface) {
    const result = [[-1, -1], 0, 0, 0];
    const seen = new Set();
    while (this.is("T_MEMBER_FLAGS")) {
      let idx = -1,
        val = -1;
      switch (this.token) {
        case this.tok.T_PUBLIC:
        case this.tok.T_PROTECTED:
        case this.tok.T_PRIVATE: {
          idx = 0;
          val =
            this.token === this.tok.T_PUBLIC
              ? 0
              : this.token === this.tok.T_PROTECTED
                ? 1
                : 2;
          if (asInterface && val === 2) {
            // an interface can't be private
            this.expect([this.tok.T_PUBLIC, this.tok.T_PROTECTED]);
            val = -1;
          }
          this.next(); // consume the visibility keyword
          if (this.version >= 804 && this.token === "(") {
            // visibility(set) modifier: e.g. private(set)
            // For shorthand, default get visibility to public if not already set
            if (result[0][0] === -1) {
              result[0][0] = 0;
            }
            this.next(); // consume '('
            if (this.token !== this.tok.T_STRING || this.text() !== "set") {
              this.error("set");
            } else {
              this.next(); // consume 'set'
            }
            if (this.expect(")")) {
              this.next(); // consume ')'
            }
            if (seen.has("set")) {
              this.error(); // set modifier already defined
            } else if (val !== -1) {
              seen.add("set");
              result[0][1] = val;
            }
            continue;
          }
          if (seen.has(idx)) {
            this.error();
          } else if (val !== -1) {
            seen.add(idx);
            result[0][0] = val;
          }
          continue;
        }
        case this.tok.T_STATIC:
          idx = 1;
          val = 1;
          break;
        case this.tok.T_ABSTRACT:
          idx = 2;
          val = 1;
          break;
        case this.tok.T_FINAL:
          idx = 2;
          val = 2;
          break;
        case this.tok.T_READ_ONLY:
          idx = 3;
          val = 1;
          break;
      }
      if (asInterface && idx === 2 && val === 1) {
        // an interface can't be abstract
        this.error();
        val = -1;
      }
      if (seen.has(idx)) {
        // already defined flag
        this.error();
      } else if (val !== -1) {
        seen.add(idx);
        result[idx] = val;
      }
      this.next();
    }

    return result;
  },

  /*
   * optional_type:
   *	  /- empty -/	{ $$ = NULL; }
   *   |	type_expr	{ $$ = $1; }
   * ;
   *
   * type_expr:
   *		type		{ $$ = $1; }
   *	|	'?' type	{ $$ = $2; $$->attr |= ZEND_TYPE_NULLABLE; }
   *	|	union_type	{ $$ = $1; }
   * ;
   *
   * type:
   * 		T_ARRAY		{ $$ = zend_ast_create_ex(ZEND_AST_TYPE, IS_ARRAY); }
   * 	|	T_CALLABLE	{ $$ = zend_ast_create_ex(ZEND_AST_TYPE, IS_CALLABLE); }
   * 	|	name		{ $$ = $1; }
   * ;
   *
   * union_type:
   * 		type '|' type       { $$ = zend_ast_create_list(2, ZEND_AST_TYPE_UNION, $1, $3); }
   * 	|	union_type '|' type { $$ = zend_ast_list_add($1, $3); }
   * ;
   */
  read_optional_type() {
    const nullable = this.token === "?";
    if (nullable) {
      this.next();
    }

    if (this.peekSkipComments() === "=") {
      return [false, null];
    }

    let type = this.read_types();
    if (nullable && !type) {
      this.raiseError(
        "Expecting a type definition combined with nullable operator",
      );
    }
    if (!nullable && !type) {
      return [false, null];
    }
    if (this.token === "|") {
      type = [type];
      do {
        this.next();
        const variant = this.read_type();
        if (!variant) {
          this.raiseError("Expecting a type definition");
          break;
        }
        type.push(variant);
      } while (this.token === "|");
    }
    return [nullable, type];
  },

  peekSkipComments() {
    const lexerState = this.lexer.getState();
    let nextToken;

    do {
      nextToken = this.lexer.lex();
    } while (
      nextToken === this.tok.T_COMMENT ||
      nextToken === this.tok.T_WHITESPACE
    );

    this.lexer.setState(lexerState);
    return nextToken;
  },

  /*
   * reading an interface
   * ```ebnf
   * interface ::= T_INTERFACE T_STRING (T_EXTENDS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' INTERFACE_BODY '}'
   * ```
   */
  read_interface_declaration_statement(attrs) {
    const result = this.node("interface");
    if (this.token !== this.tok.T_INTERFACE) {
      this.error(this.tok.T_INTERFACE);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const propExtends = this.read_interface_extends_list();
    this.expect("{");
    const body = this.next().read_interface_body();
    return result(propName, propExtends, body, attrs || []);
  },
  /*
   * Reads an interface body
   * ```ebnf
   *   interface_body ::= (member_flags? (T_CONST | T_FUNCTION))*
   * ```
   */
  read_interface_body() {
    let result = [];
    let attrs;

    while (this.token !== this.EOF && this.token !== "}") {
      if (this.token === this.tok.T_COMMENT) {
        result.push(this.read_comment());
        continue;
      }

      if (this.token === this.tok.T_DOC_COMMENT) {
        result.push(this.read_doc_comment());
        continue;
      }

      const locStart = this.position();

      attrs = [];
      if (this.token === this.tok.T_ATTRIBUTE) {
        attrs = this.read_attr_list();
      }
      // read member flags
      const flags = this.read_member_flags(true);

      // check constant
      if (this.token === this.tok.T_CONST) {
        if (flags[0][1] !== -1) {
          this.raiseError("Cannot use asymmetric visibility on constants");
        }
        const constants = this.read_constant_list(flags, attrs, locStart);
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(constants);
      } else if (this.token === this.tok.T_FUNCTION) {
        // reads a function
        const method = this.read_function_declaration(
          2,
          flags,
          attrs,
          locStart,
        );
        method.parseFlags(flags);
        result.push(method);
        if (this.expect(";")) {
          this.next();
        }
      } else if (this.token === this.tok.T_STRING) {
        result.push(this.read_variable_list(flags, attrs, locStart));
      } else {
        // raise an error
        this.error([this.tok.T_CONST, this.tok.T_FUNCTION, this.tok.T_STRING]);
        this.next();
      }
    }
    if (this.expect("}")) {
      this.next();
    }
    return result;
  },
  /*
   * reading a trait
   * ```ebnf
   * trait ::= T_TRAIT T_STRING (T_EXTENDS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' FUNCTION* '}'
   * ```
   */
  read_trait_declaration_statement(attrs) {
    const result = this.node("trait");
    // graceful mode : ignore token & go next
    if (this.token !== this.tok.T_TRAIT) {
      this.error(this.tok.T_TRAIT);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    this.expect("{");
    const body = this.next().read_class_body(true, false);
    const node = result(propName, body);
    if (attrs) node.attrGroups = attrs;
    return node;
  },
  /*
   * reading a use statement
   * ```ebnf
   * trait_use_statement ::= namespace_name (',' namespace_name)* ('{' trait_use_alias '}')?
   * ```
   */
  read_trait_use_statement() {
    // defines use statements
    const node = this.node("traituse");
    this.expect(this.tok.T_USE) && this.next();
    const traits = [this.read_namespace_name()];
    let adaptations = null;
    while (this.token === ",") {
      traits.push(this.next().read_namespace_name());
    }
    if (this.token === "{") {
      adaptations = [];
      // defines alias statements
      while (this.next().token !== this.EOF) {
        if (this.token === "}") break;
        adaptations.push(this.read_trait_use_alias());
        this.expect(";");
      }
      if (this.expect("}")) {
        this.next();
      }
    } else {
      if (this.expect(";")) {
        this.next();
      }
    }
    return node(traits, adaptations);
  },
  /*
   * Reading trait alias
   * ```ebnf
   * trait_use_alias ::= namespace_name ( T_DOUBLE_COLON T_STRING )? (T_INSTEADOF namespace_name) | (T_AS member_flags? T_STRING)
   * ```
   * name list : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L303
   * trait adaptation : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L742
   */
  read_trait_use_alias() {
    const node = this.node();
    let trait = null;
    let method;

    if (this.is("IDENTIFIER")) {
      method = this.node("identifier");
      const methodName = this.text();
      this.next();
      method = method(methodName);
    } else {
      method = this.read_namespace_name();

      if (this.token === this.tok.T_DOUBLE_COLON) {
        this.next();
        if (
          this.token === this.tok.T_STRING ||
          (this.version >= 700 && this.is("IDENTIFIER"))
        ) {
          trait = method;
          method = this.node("identifier");
          const methodName = this.text();
          this.next();
          method = method(methodName);
        } else {
          this.expect(this.tok.T_STRING);
        }
      } else {
        // convert identifier as string
        method = method.name;
      }
    }

    // handle trait precedence
    if (this.token === this.tok.T_INSTEADOF) {
      return node(
        "traitprecedence",
        trait,
        method,
        this.next().read_name_list(),
      );
    } else if (this.token === this.tok.T_AS) {
      // handle trait alias
      let flags = null;
      let alias = null;
      if (this.next().is("T_MEMBER_FLAGS")) {
        flags = this.read_member_flags();
      }

      if (
        this.token === this.tok.T_STRING ||
        (this.version >= 700 && this.is("IDENTIFIER"))
      ) {
        alias = this.node("identifier");
        const name = this.text();
        this.next();
        alias = alias(name);
      } else if (flags === null) {
        // no visibility flags and no name => too bad
        this.expect(this.tok.T_STRING);
      }

      return node("traitalias", trait, method, alias, flags);
    }

    // handle errors
    this.expect([this.tok.T_AS, this.tok.T_INSTEADOF]);
    return node("traitalias", trait, method, null, null);
  },
};


/***/ }),

/***/ 132:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   *  Comments with // or # or / * ... * /
   */
  read_comment() {
    const text = this.text();
    let result = this.ast.prepare(
      text.substring(0, 2) === "/*" ? "commentblock" : "commentline",
      null,
      this,
    );
    const offset = this.lexer.yylloc.first_offset;
    // handle location on comment
    const prev = this.prev;
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
    this.lex();
    result = result(text);
    result.offset = offset;
    this.prev = prev;
    return result;
  },
  /*
   * Comments with / ** ... * /
   */
  read_doc_comment() {
    let result = this.ast.prepare("commentblock", null, this);
    const offset = this.lexer.yylloc.first_offset;
    const text = this.text();
    const prev = this.prev;
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
    this.lex();
    result = result(text);
    result.offset = offset;
    this.prev = prev;
    return result;
  },
};


/***/ }),

/***/ 496:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading an enum
   * ```ebnf
   * enum ::= enum_scope? T_ENUM T_STRING (':' NAMESPACE_NAME)? (T_IMPLEMENTS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' ENUM_BODY '}'
   * ```
   */
  read_enum_declaration_statement(attrs) {
    const result = this.node("enum");
    // graceful mode : ignore token & go next
    if (!this.expect(this.tok.T_ENUM)) {
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const valueType = this.read_enum_value_type();
    const propImplements = this.read_implements_list();
    this.expect("{");
    const body = this.next().read_class_body(false, true);
    const node = result(propName, valueType, propImplements, body);
    if (attrs) node.attrGroups = attrs;
    return node;
  },

  read_enum_value_type() {
    if (this.token === ":") {
      return this.next().read_namespace_name();
    }

    return null;
  },

  read_enum_case(attrs) {
    this.expect(this.tok.T_CASE);
    const result = this.node("enumcase");
    let caseName = this.node("identifier");
    const name = this.next().text();
    this.next();
    caseName = caseName(name);

    const value = this.token === "=" ? this.next().read_expr() : null;
    this.expect(";");

    const node = result(caseName, value);
    if (attrs && attrs.length > 0) node.attrGroups = attrs;
    return node;
  },
};


/***/ }),

/***/ 702:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  read_expr(expr) {
    const result = this.node();
    if (this.token === "@") {
      if (!expr) {
        expr = this.next().read_expr();
      }
      return result("silent", expr);
    }
    if (!expr) {
      expr = this.read_expr_item();
    }
    // binary operations
    if (this.token === "|") {
      return result("bin", "|", expr, this.next().read_expr());
    }
    if (this.token === "&") {
      return result("bin", "&", expr, this.next().read_expr());
    }
    if (this.token === "^") {
      return result("bin", "^", expr, this.next().read_expr());
    }
    if (this.token === ".") {
      return result("bin", ".", expr, this.next().read_expr());
    }
    if (this.token === "+") {
      return result("bin", "+", expr, this.next().read_expr());
    }
    if (this.token === "-") {
      return result("bin", "-", expr, this.next().read_expr());
    }
    if (this.token === "*") {
      return result("bin", "*", expr, this.next().read_expr());
    }
    if (this.token === "/") {
      return result("bin", "/", expr, this.next().read_expr());
    }
    if (this.token === "%") {
      return result("bin", "%", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_POW) {
      return result("bin", "**", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SL) {
      return result("bin", "<<", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SR) {
      return result("bin", ">>", expr, this.next().read_expr());
    }
    // more binary operations (formerly bool)
    if (this.token === this.tok.T_BOOLEAN_OR) {
      return result("bin", "||", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_OR) {
      return result("bin", "or", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_BOOLEAN_AND) {
      return result("bin", "&&", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_AND) {
      return result("bin", "and", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_XOR) {
      return result("bin", "xor", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_IDENTICAL) {
      return result("bin", "===", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_NOT_IDENTICAL) {
      return result("bin", "!==", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_EQUAL) {
      return result("bin", "==", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_NOT_EQUAL) {
      return result("bin", "!=", expr, this.next().read_expr());
    }
    if (this.token === "<") {
      return result("bin", "<", expr, this.next().read_expr());
    }
    if (this.token === ">") {
      return result("bin", ">", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_SMALLER_OR_EQUAL) {
      return result("bin", "<=", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_GREATER_OR_EQUAL) {
      return result("bin", ">=", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SPACESHIP) {
      return result("bin", "<=>", expr, this.next().read_expr());
    }

    if (this.token === this.tok.T_INSTANCEOF) {
      expr = result(
        "bin",
        "instanceof",
        expr,
        this.next().read_class_name_reference(),
      );
      if (
        this.token !== ";" &&
        this.token !== this.tok.T_INLINE_HTML &&
        this.token !== this.EOF
      ) {
        expr = this.read_expr(expr);
      }
    }

    if (this.token === this.tok.T_NULLSAFE_OBJECT_OPERATOR) {
      expr = result("nullsafepropertylookup", expr, this.read_what());
      expr = this.recursive_variable_chain_scan(expr, false, true);
    }

    // extra operations :
    // $username = $_GET['user'] ?? 'nobody';
    if (this.token === this.tok.T_COALESCE) {
      return result("bin", "??", expr, this.next().read_expr());
    }
    // extra operations :
    // $a = "Hi" |> strtoupper(...);
    if (this.token === this.tok.T_PIPE) {
      if (this.version < 805) {
        this.raiseError("PHP 8.5+ is required to use pipe operator");
      }
      const right = this.next().read_expr();
      if (right.kind === "arrowfunc" && !right.parenthesizedExpression) {
        this.raiseError(
          "Arrow functions in a pipe chain must be wrapped in parentheses",
        );
      }
      return result("bin", "|>", expr, right);
    }

    // extra operations :
    // $username = $_GET['user'] ? true : false;
    if (this.token === "?") {
      let trueArg = null;
      if (this.next().token !== ":") {
        trueArg = this.read_expr();
      }
      this.expect(":") && this.next();
      return result("retif", expr, trueArg, this.read_expr());
    } else {
      // see #193
      result.destroy(expr);
    }

    return expr;
  },

  /*
   * Reads a cast expression
   */
  read_expr_cast(type) {
    return this.node("cast")(type, this.text(), this.next().read_expr());
  },

  /*
   * Read a isset variable
   */
  read_isset_variable() {
    return this.read_expr();
  },

  /*
   * Reads isset variables
   */
  read_isset_variables() {
    return this.read_function_list(this.read_isset_variable, ",");
  },

  /*
   * Reads internal PHP functions
   */
  read_internal_functions_in_yacc() {
    let result = null;
    switch (this.token) {
      case this.tok.T_ISSET:
        {
          result = this.node("isset");
          if (this.next().expect("(")) {
            this.next();
          }
          const variables = this.read_isset_variables();
          if (this.expect(")")) {
            this.next();
          }
          result = result(variables);
        }
        break;
      case this.tok.T_EMPTY:
        {
          result = this.node("empty");
          if (this.next().expect("(")) {
            this.next();
          }
          const expression = this.read_expr();
          if (this.expect(")")) {
            this.next();
          }
          result = result(expression);
        }
        break;
      case this.tok.T_INCLUDE:
        result = this.node("include")(false, false, this.next().read_expr());
        break;
      case this.tok.T_INCLUDE_ONCE:
        result = this.node("include")(true, false, this.next().read_expr());
        break;
      case this.tok.T_EVAL:
        {
          result = this.node("eval");
          if (this.next().expect("(")) {
            this.next();
          }
          const expr = this.read_expr();
          if (this.expect(")")) {
            this.next();
          }
          result = result(expr);
        }
        break;
      case this.tok.T_REQUIRE:
        result = this.node("include")(false, true, this.next().read_expr());
        break;
      case this.tok.T_REQUIRE_ONCE:
        result = this.node("include")(true, true, this.next().read_expr());
        break;
    }

    return result;
  },

  /*
   * Reads optional expression
   */
  read_optional_expr(stopToken) {
    if (this.token !== stopToken) {
      return this.read_expr();
    }

    return null;
  },

  /*
   * Reads exit expression
   */
  read_exit_expr() {
    let expression = null;

    if (this.token === "(") {
      this.next();
      expression = this.read_optional_expr(")");
      this.expect(")") && this.next();
    }

    return expression;
  },

  /*
   * ```ebnf
   * Reads an expression
   *  expr ::= @todo
   * ```
   */
  read_expr_item() {
    let result,
      expr,
      attrs = [];
    if (this.token === "+") {
      return this.node("unary")("+", this.next().read_expr());
    }
    if (this.token === "-") {
      return this.node("unary")("-", this.next().read_expr());
    }
    if (this.token === "!") {
      return this.node("unary")("!", this.next().read_expr());
    }
    if (this.token === "~") {
      return this.node("unary")("~", this.next().read_expr());
    }

    if (this.token === "(") {
      expr = this.next().read_expr();
      expr.parenthesizedExpression = true;
      this.expect(")") && this.next();
      return this.handleDereferencable(expr);
    }

    if (this.token === "`") {
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1048
      return this.read_encapsed_string("`");
    }

    if (this.token === this.tok.T_LIST) {
      let assign = null;
      const isInner = this.innerList;
      result = this.node("list");
      if (!isInner) {
        assign = this.node("assign");
      }
      if (this.next().expect("(")) {
        this.next();
      }

      if (!this.innerList) this.innerList = true;

      // reads inner items
      const assignList = this.read_array_pair_list(false);
      if (this.expect(")")) {
        this.next();
      }

      // check if contains at least one assignment statement
      let hasItem = false;
      for (let i = 0; i < assignList.length; i++) {
        if (assignList[i] !== null && assignList[i].kind !== "noop") {
          hasItem = true;
          break;
        }
      }
      if (!hasItem) {
        /* istanbul ignore next */
        this.raiseError(
          "Fatal Error :  Cannot use empty list on line " +
            this.lexer.yylloc.first_line,
        );
      }

      // handles the node resolution
      if (!isInner) {
        this.innerList = false;
        if (this.expect("=")) {
          return assign(
            result(assignList, false),
            this.next().read_expr(),
            "=",
          );
        } else {
          // error fallback : list($a, $b);
          /* istanbul ignore next */
          return result(assignList, false);
        }
      } else {
        return result(assignList, false);
      }
    }

    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }

    if (this.token === this.tok.T_CLONE) {
      const node = this.node("clone");
      this.next();
      if (this.version >= 805 && this.token === "(") {
        this.next();
        let what = this.read_variable(false, false);
        what = this.handleDereferencable(what);
        let properties = null;
        if (this.token === ",") {
          properties = this.next().read_expr();
        }
        this.expect(")") && this.next();
        return node(what, properties);
      }
      let what = this.read_variable(false, false);
      what = this.handleDereferencable(what);
      return node(what, null);
    }

    switch (this.token) {
      case this.tok.T_INC:
        return this.node("pre")("+", this.next().read_variable(false, false));

      case this.tok.T_DEC:
        return this.node("pre")("-", this.next().read_variable(false, false));

      case this.tok.T_NEW:
        expr = this.read_new_expr();
        if (this.token === this.tok.T_OBJECT_OPERATOR && this.version < 804) {
          this.raiseError(
            "New without parenthesis is not allowed before PHP 8.4",
          );
        }
        return this.handleDereferencable(expr);

      case this.tok.T_ISSET:
      case this.tok.T_EMPTY:
      case this.tok.T_INCLUDE:
      case this.tok.T_INCLUDE_ONCE:
      case this.tok.T_EVAL:
      case this.tok.T_REQUIRE:
      case this.tok.T_REQUIRE_ONCE:
        return this.read_internal_functions_in_yacc();

      case this.tok.T_MATCH:
        return this.read_match_expression();
      case this.tok.T_INT_CAST:
        return this.read_expr_cast("int");

      case this.tok.T_DOUBLE_CAST:
        return this.read_expr_cast("float");

      case this.tok.T_STRING_CAST:
        return this.read_expr_cast(
          this.text().indexOf("binary") !== -1 ? "binary" : "string",
        );

      case this.tok.T_ARRAY_CAST:
        return this.read_expr_cast("array");

      case this.tok.T_OBJECT_CAST:
        return this.read_expr_cast("object");

      case this.tok.T_BOOL_CAST:
        return this.read_expr_cast("bool");

      case this.tok.T_UNSET_CAST:
        return this.read_expr_cast("unset");

      case this.tok.T_THROW: {
        if (this.version < 800) {
          this.raiseError("PHP 8+ is required to use throw as an expression");
        }
        const result = this.node("throw");
        const expr = this.next().read_expr();
        return result(expr);
      }
      case this.tok.T_EXIT: {
        const useDie = this.lexer.yytext.toLowerCase() === "die";
        result = this.node("exit");
        this.next();
        const expression = this.read_exit_expr();
        return result(expression, useDie);
      }

      case this.tok.T_PRINT:
        return this.node("print")(this.next().read_expr());

      // T_YIELD (expr (T_DOUBLE_ARROW expr)?)?
      case this.tok.T_YIELD: {
        let value = null;
        let key = null;
        result = this.node("yield");
        if (this.next().is("EXPR")) {
          // reads the yield return value
          value = this.read_expr();
          if (this.token === this.tok.T_DOUBLE_ARROW) {
            // reads the yield returned key
            key = value;
            value = this.next().read_expr();
          }
        }
        return result(value, key);
      }

      // T_YIELD_FROM expr
      case this.tok.T_YIELD_FROM:
        result = this.node("yieldfrom");
        expr = this.next().read_expr();
        return result(expr);

      case this.tok.T_FN:
      case this.tok.T_FUNCTION:
        return this.read_inline_function(undefined, attrs);

      case this.tok.T_STATIC: {
        const backup = [this.token, this.lexer.getState()];
        this.next();
        if (
          this.token === this.tok.T_FUNCTION ||
          (this.version >= 704 && this.token === this.tok.T_FN)
        ) {
          // handles static function
          return this.read_inline_function([0, 1, 0], attrs);
        } else {
          // rollback
          this.lexer.tokens.push(backup);
          this.next();
        }
      }
    }

    // SCALAR | VARIABLE
    if (this.is("VARIABLE")) {
      result = this.node();
      expr = this.read_variable(false, false);

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L877
      // should accept only a variable
      const isConst =
        expr.kind === "identifier" ||
        (expr.kind === "staticlookup" && expr.offset.kind === "identifier");

      // VARIABLES SPECIFIC OPERATIONS
      switch (this.token) {
        case "=": {
          if (isConst) this.error("VARIABLE");
          if (this.next().token == "&") {
            return this.read_assignref(result, expr);
          }
          return result("assign", expr, this.read_expr(), "=");
        }

        // operations :
        case this.tok.T_PLUS_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "+=");

        case this.tok.T_MINUS_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "-=");

        case this.tok.T_MUL_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "*=");

        case this.tok.T_POW_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "**=");

        case this.tok.T_DIV_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "/=");

        case this.tok.T_CONCAT_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), ".=");

        case this.tok.T_MOD_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "%=");

        case this.tok.T_AND_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "&=");

        case this.tok.T_OR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "|=");

        case this.tok.T_XOR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "^=");

        case this.tok.T_SL_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "<<=");

        case this.tok.T_SR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), ">>=");

        case this.tok.T_COALESCE_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "??=");

        case this.tok.T_INC:
          if (isConst) this.error("VARIABLE");
          this.next();
          return result("post", "+", expr);
        case this.tok.T_DEC:
          if (isConst) this.error("VARIABLE");
          this.next();
          return result("post", "-", expr);
        default:
          // see #193
          result.destroy(expr);
      }
    } else if (this.is("SCALAR")) {
      result = this.node();
      expr = this.read_scalar();
      if (expr.kind === "array" && expr.shortForm && this.token === "=") {
        // list assign
        const list = this.convertToList(expr);
        if (expr.loc) list.loc = expr.loc;
        const right = this.next().read_expr();
        return result("assign", list, right, "=");
      } else {
        // see #189 - swap docs on nodes
        result.destroy(expr);
      }
      // classic array
      return this.handleDereferencable(expr);
    } else {
      this.error("EXPR");
      this.next();
    }

    // returns variable | scalar
    return expr;
  },

  /*
   * Recursively convert nested array to nested list.
   */
  convertToList(array) {
    const convertedItems = array.items.map((entry) => {
      if (
        entry.value &&
        entry.value.kind === "array" &&
        entry.value.shortForm
      ) {
        entry.value = this.convertToList(entry.value);
      }
      return entry;
    });
    const node = this.node("list")(convertedItems, true);
    if (array.loc) node.loc = array.loc;
    if (array.leadingComments) node.leadingComments = array.leadingComments;
    if (array.trailingComments) node.trailingComments = array.trailingComments;
    return node;
  },

  /*
   * Reads assignment
   * @param {*} left
   */
  read_assignref(result, left) {
    this.next();
    let right;
    if (this.token === this.tok.T_NEW) {
      if (this.version >= 700) {
        this.error();
      }
      right = this.read_new_expr();
    } else if (this.token === "(") {
      right = this.next().read_expr();
      this.expect(")") && this.next();
      right = this.recursive_variable_chain_scan(right, false, false);
    } else {
      right = this.read_variable(false, false);
    }

    return result("assignref", left, right);
  },

  /*
   *
   * inline_function:
   * 		function returns_ref backup_doc_comment '(' parameter_list ')' lexical_vars return_type
   * 		backup_fn_flags '{' inner_statement_list '}' backup_fn_flags
   * 			{ $$ = zend_ast_create_decl(ZEND_AST_CLOSURE, $2 | $13, $1, $3,
   * 				  zend_string_init("{closure}", sizeof("{closure}") - 1, 0),
   * 				  $5, $7, $11, $8); CG(extra_fn_flags) = $9; }
   * 	|	fn returns_ref '(' parameter_list ')' return_type backup_doc_comment T_DOUBLE_ARROW backup_fn_flags backup_lex_pos expr backup_fn_flags
   * 			{ $$ = zend_ast_create_decl(ZEND_AST_ARROW_FUNC, $2 | $12, $1, $7,
   * 				  zend_string_init("{closure}", sizeof("{closure}") - 1, 0), $4, NULL,
   * 				  zend_ast_create(ZEND_AST_RETURN, $11), $6);
   * 				  ((zend_ast_decl *) $$)->lex_pos = $10;
   * 				  CG(extra_fn_flags) = $9; }   *
   */
  read_inline_function(flags, attrs) {
    if (this.token === this.tok.T_FUNCTION) {
      const result = this.read_function(true, flags, attrs);
      result.attrGroups = attrs;
      return result;
    }
    // introduced in PHP 7.4
    if (this.version < 704) {
      this.raiseError("Arrow Functions are not allowed");
    }
    // as an arrowfunc
    const node = this.node("arrowfunc");
    // eat T_FN
    if (this.expect(this.tok.T_FN)) this.next();
    // check the &
    const isRef = this.is_reference();
    // ...
    if (this.expect("(")) this.next();
    const params = this.read_parameter_list();
    if (this.expect(")")) this.next();
    let nullable = false;
    let returnType = null;
    if (this.token === ":") {
      if (this.next().token === "?") {
        nullable = true;
        this.next();
      }
      returnType = this.read_types();
    }
    if (this.expect(this.tok.T_DOUBLE_ARROW)) this.next();
    const body = this.read_expr();
    const result = node(
      params,
      isRef,
      body,
      returnType,
      nullable,
      flags ? true : false,
    );
    result.attrGroups = attrs;
    return result;
  },

  read_match_expression() {
    const node = this.node("match");
    this.expect(this.tok.T_MATCH) && this.next();
    if (this.version < 800) {
      this.raiseError("Match statements are not allowed before PHP 8");
    }
    if (this.expect("(")) this.next();
    const cond = this.read_expr();
    if (this.expect(")")) this.next();
    if (this.expect("{")) this.next();
    const arms = this.read_match_arms();
    if (this.expect("}")) this.next();
    return node(cond, arms);
  },

  read_match_arms() {
    return this.read_list(() => this.read_match_arm(), ",", true);
  },

  read_match_arm() {
    if (this.token === "}") {
      return;
    }
    return this.node("matcharm")(this.read_match_arm_conds(), this.read_expr());
  },

  read_match_arm_conds() {
    let conds = [];
    if (this.token === this.tok.T_DEFAULT) {
      conds = null;
      this.next();
    } else {
      conds.push(this.read_expr());
      while (this.token === ",") {
        this.next();
        if (this.token === this.tok.T_DOUBLE_ARROW) {
          this.next();
          return conds;
        }
        conds.push(this.read_expr());
      }
    }
    if (this.expect(this.tok.T_DOUBLE_ARROW)) {
      this.next();
    }
    return conds;
  },

  read_attribute() {
    const node = this.node("attribute");
    const name = this.text();
    let args = [];
    this.next();
    if (this.token === "(") {
      args = this.read_argument_list();
    }
    return node(name, args);
  },
  read_attr_list() {
    const list = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      do {
        const node = this.node("attrgroup");
        this.next();
        const attrs = [this.read_attribute()];
        while (this.token === ",") {
          this.next();
          if (this.token !== "]") attrs.push(this.read_attribute());
        }
        this.expect("]");
        this.next();
        list.push(node(attrs));
      } while (this.token === this.tok.T_ATTRIBUTE);
    }
    return list;
  },

  /*
   * ```ebnf
   *    new_expr ::= T_NEW (namespace_name function_argument_list) | (T_CLASS ... class declaration)
   * ```
   * https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L850
   */
  read_new_expr() {
    const result = this.node("new");
    this.expect(this.tok.T_NEW) && this.next();
    let args = [];
    if (this.token === "(") {
      this.next();
      const newExp = this.read_expr();
      this.expect(")");
      this.next();
      if (this.token === "(") {
        args = this.read_argument_list();
      }
      return result(newExp, args);
    }
    const attrs = this.read_attr_list();
    const isReadonly = this.token === this.tok.T_READ_ONLY;
    if (isReadonly) {
      if (this.version < 803) {
        this.raiseError(
          "Anonymous readonly classes are not allowed before PHP 8.3",
        );
      }
      this.next();
    }
    if (this.token === this.tok.T_CLASS) {
      const what = this.node("class");
      // Annonymous class declaration
      if (this.next().token === "(") {
        args = this.read_argument_list();
      }
      const propExtends = this.read_extends_from();
      const propImplements = this.read_implements_list();
      let body = null;
      if (this.expect("{")) {
        body = this.next().read_class_body(true, false);
      }
      const whatNode = what(null, propExtends, propImplements, body, [
        0,
        0,
        0,
        isReadonly ? 1 : 0,
      ]);
      whatNode.attrGroups = attrs;
      return result(whatNode, args);
    }
    // Already existing class
    let name = this.read_new_class_name();
    while (this.token === "[") {
      const offsetNode = this.node("offsetlookup");
      const offset = this.next().read_encaps_var_offset();
      this.expect("]") && this.next();
      name = offsetNode(name, offset);
    }
    if (this.token === "(") {
      args = this.read_argument_list();
    }
    return result(name, args);
  },
  /*
   * Reads a class name
   * ```ebnf
   * read_new_class_name ::= namespace_name | variable
   * ```
   */
  read_new_class_name() {
    if (
      this.token === this.tok.T_NS_SEPARATOR ||
      this.token === this.tok.T_NAME_RELATIVE ||
      this.token === this.tok.T_NAME_QUALIFIED ||
      this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_NAMESPACE
    ) {
      let result = this.read_namespace_name(true);
      if (this.token === this.tok.T_DOUBLE_COLON) {
        result = this.read_static_getter(result);
        return this.recursive_variable_chain_scan(result, true, false);
      }
      return result;
    } else if (this.is("VARIABLE")) {
      return this.read_variable(true, false);
    } else {
      this.expect([this.tok.T_STRING, "VARIABLE"]);
    }
  },
  handleDereferencable(expr) {
    while (this.token !== this.EOF) {
      if (
        this.token === this.tok.T_OBJECT_OPERATOR ||
        this.token === this.tok.T_DOUBLE_COLON ||
        this.token === this.tok.T_NULLSAFE_OBJECT_OPERATOR
      ) {
        expr = this.recursive_variable_chain_scan(expr, false, false, true);
      } else if (this.token === this.tok.T_CURLY_OPEN || this.token === "[") {
        expr = this.read_dereferencable(expr);
      } else if (this.token === "(") {
        // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1118
        expr = this.node("call")(expr, this.read_argument_list());
      } else {
        return expr;
      }
    }
    return expr;
  },
};


/***/ }),

/***/ 1:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * checks if current token is a reference keyword
   */
  is_reference() {
    if (this.token === "&") {
      this.next();
      return true;
    }
    return false;
  },
  /*
   * checks if current token is a variadic keyword
   */
  is_variadic() {
    if (this.token === this.tok.T_ELLIPSIS) {
      this.next();
      return true;
    }
    return false;
  },
  /*
   * reading a function
   * ```ebnf
   * function ::= function_declaration code_block
   * ```
   */
  read_function(closure, flag, attrs, locStart) {
    const result = this.read_function_declaration(
      closure ? 1 : flag ? 2 : 0,
      flag && flag[1] === 1,
      attrs || [],
      locStart,
    );
    if (flag && flag[2] == 1) {
      // abstract function :
      result.parseFlags(flag);
      if (this.expect(";")) {
        this.next();
      }
    } else {
      if (this.expect("{")) {
        result.body = this.read_code_block(false);
        if (result.loc && result.body.loc) {
          result.loc.end = result.body.loc.end;
        }
      }
      if (!closure && flag) {
        result.parseFlags(flag);
      }
    }
    return result;
  },
  /*
   * reads a function declaration (without his body)
   * ```ebnf
   * function_declaration ::= T_FUNCTION '&'?  T_STRING '(' parameter_list ')'
   * ```
   */
  read_function_declaration(type, isStatic, attrs, locStart) {
    let nodeName = "function";
    if (type === 1) {
      nodeName = "closure";
    } else if (type === 2) {
      nodeName = "method";
    }
    const result = this.node(nodeName);

    if (this.expect(this.tok.T_FUNCTION)) {
      this.next();
    }
    const isRef = this.is_reference();
    let name = false,
      use = [],
      returnType = null,
      nullable = false;
    if (type !== 1) {
      const nameNode = this.node("identifier");
      if (type === 2) {
        if (this.version >= 700) {
          if (this.token === this.tok.T_STRING || this.is("IDENTIFIER")) {
            name = this.text();
            this.next();
          } else if (this.version < 704) {
            this.error("IDENTIFIER");
          }
        } else if (this.token === this.tok.T_STRING) {
          name = this.text();
          this.next();
        } else {
          this.error("IDENTIFIER");
        }
      } else {
        if (this.version >= 700) {
          if (this.token === this.tok.T_STRING) {
            name = this.text();
            this.next();
          } else if (this.version >= 704) {
            if (!this.expect("(")) {
              this.next();
            }
          } else {
            this.error(this.tok.T_STRING);
            this.next();
          }
        } else {
          if (this.expect(this.tok.T_STRING)) {
            name = this.text();
          }
          this.next();
        }
      }
      name = nameNode(name);
    }
    if (this.expect("(")) this.next();
    const params = this.read_parameter_list(name.name === "__construct");
    if (this.expect(")")) this.next();
    if (type === 1) {
      use = this.read_lexical_vars();
    }
    if (this.token === ":") {
      if (this.next().token === "?") {
        nullable = true;
        this.next();
      }
      returnType = this.read_types();
    }
    const apply_attrgroup_location = (node) => {
      node.attrGroups = attrs || [];

      if (locStart && node.loc) {
        node.loc.start = locStart;
        if (node.loc.source) {
          node.loc.source = this.lexer._input.substr(
            node.loc.start.offset,
            node.loc.end.offset - node.loc.start.offset,
          );
        }
      }
      return node;
    };

    if (type === 1) {
      // closure
      return apply_attrgroup_location(
        result(params, isRef, use, returnType, nullable, isStatic),
      );
    }
    return apply_attrgroup_location(
      result(name, params, isRef, returnType, nullable),
    );
  },

  read_lexical_vars() {
    let result = [];

    if (this.token === this.tok.T_USE) {
      this.next();
      this.expect("(") && this.next();
      result = this.read_lexical_var_list();
      this.expect(")") && this.next();
    }

    return result;
  },

  read_list_with_dangling_comma(item) {
    const result = [];

    while (this.token != this.EOF) {
      result.push(item());
      if (this.token == ",") {
        this.next();
        if (this.version >= 800 && this.token === ")") {
          return result;
        }
      } else if (this.token == ")") {
        break;
      } else {
        this.error([",", ")"]);
        break;
      }
    }
    return result;
  },

  read_lexical_var_list() {
    return this.read_list_with_dangling_comma(this.read_lexical_var.bind(this));
  },

  /*
   * ```ebnf
   * lexical_var ::= '&'? T_VARIABLE
   * ```
   */
  read_lexical_var() {
    if (this.token === "&") {
      return this.read_byref(this.read_lexical_var.bind(this));
    }
    const result = this.node("variable");
    this.expect(this.tok.T_VARIABLE);
    const name = this.text().substring(1);
    this.next();
    return result(name, false);
  },
  /*
   * reads a list of parameters
   * ```ebnf
   *  parameter_list ::= (parameter ',')* parameter?
   * ```
   */
  read_parameter_list(is_class_constructor) {
    if (this.token !== ")") {
      let wasVariadic = false;

      return this.read_list_with_dangling_comma(
        function () {
          const parameter = this.read_parameter(is_class_constructor);
          if (parameter) {
            // variadic parameters can only be defined at the end of the parameter list
            if (wasVariadic) {
              this.raiseError(
                "Unexpected parameter after a variadic parameter",
              );
            }
            if (parameter.variadic) {
              wasVariadic = true;
            }
          }
          return parameter;
        }.bind(this),
        ",",
      );
    }

    return [];
  },
  /*
   * ```ebnf
   *  parameter ::= type? '&'? T_ELLIPSIS? T_VARIABLE ('=' expr)?
   * ```
   * @see https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L640
   */
  read_parameter(is_class_constructor) {
    const node = this.node("parameter");
    let parameterName = null;
    let value = null;
    let nullable = false;
    let readonly = false;
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) attrs = this.read_attr_list();

    if (this.version >= 801 && this.token === this.tok.T_READ_ONLY) {
      if (is_class_constructor) {
        this.next();
        readonly = true;
      } else {
        this.raiseError(
          "readonly properties can be used only on class constructor",
        );
      }
    }

    const [flags, flagsSet] = this.read_promoted();

    if (
      !readonly &&
      this.version >= 801 &&
      this.token === this.tok.T_READ_ONLY
    ) {
      if (is_class_constructor) {
        this.next();
        readonly = true;
      } else {
        this.raiseError(
          "readonly properties can be used only on class constructor",
        );
      }
    }

    if (this.token === "?") {
      this.next();
      nullable = true;
    }
    const types = this.read_types();
    if (nullable && !types) {
      this.raiseError(
        "Expecting a type definition combined with nullable operator",
      );
    }
    const isRef = this.is_reference();
    const isVariadic = this.is_variadic();
    if (this.expect(this.tok.T_VARIABLE)) {
      parameterName = this.node("identifier");
      const name = this.text().substring(1);
      this.next();
      parameterName = parameterName(name);
    }
    if (this.token == "=") {
      value = this.next().read_expr();
    }
    let hooks = [];
    if (this.version >= 804 && flags && this.token === "{") {
      hooks = this.read_property_hooks();
    }
    const result = node(
      parameterName,
      types,
      value,
      isRef,
      isVariadic,
      readonly,
      nullable,
      flags,
      hooks,
      flagsSet,
    );
    if (attrs) result.attrGroups = attrs;
    return result;
  },
  read_types() {
    const MODE_UNSET = "unset";
    const MODE_UNION = "union";
    const MODE_INTERSECTION = "intersection";

    const types = [];
    let mode = MODE_UNSET;
    const node = this.node();
    const type = this.read_type();
    if (!type) {
      node.destroy();
      return null;
    }

    // we have matched a single type
    types.push(type);

    // is the current token a:
    // - | for union type
    // - & for intersection type (> php 8.1)
    while (this.token === "|" || (this.version >= 801 && this.token === "&")) {
      const nextToken = this.peek();

      if (
        nextToken === this.tok.T_ELLIPSIS ||
        nextToken === this.tok.T_VARIABLE
      ) {
        // the next token is part of the variable (or the variable itself),
        // we're not gonna match anymore types
        break;
      }

      if (mode === MODE_UNSET) {
        // are we in union or intersection "mode"
        mode = this.token === "|" ? MODE_UNION : MODE_INTERSECTION;
      } else {
        // it is not possible to mix "modes"
        if (
          (mode === MODE_UNION && this.token !== "|") ||
          (mode === MODE_INTERSECTION && this.token !== "&")
        ) {
          this.raiseError(
            'Unexpect token "' + this.token + '", "|" and "&" can not be mixed',
          );
        }
      }

      this.next();
      types.push(this.read_type());
    }
    if (types.length === 1) {
      node.destroy();
      return types[0];
    } else {
      return mode === MODE_INTERSECTION
        ? node("intersectiontype", types)
        : node("uniontype", types);
    }
  },
  read_promoted() {
    const MODIFIER_PUBLIC = 1;
    const MODIFIER_PROTECTED = 2;
    const MODIFIER_PRIVATE = 4;

    let firstModifier;
    if (this.token === this.tok.T_PUBLIC) {
      this.next();
      firstModifier = MODIFIER_PUBLIC;
    } else if (this.token === this.tok.T_PROTECTED) {
      this.next();
      firstModifier = MODIFIER_PROTECTED;
    } else if (this.token === this.tok.T_PRIVATE) {
      this.next();
      firstModifier = MODIFIER_PRIVATE;
    } else {
      return [0, 0];
    }

    // PHP 8.4+ asymmetric visibility
    if (this.version >= 804) {
      if (this.token === "(") {
        // shorthand: visibility(set) — firstModifier is the set modifier, read visibility is implicit
        this.next(); // consume '('
        if (this.token !== this.tok.T_STRING || this.text() !== "set") {
          this.error("set");
        } else {
          this.next(); // consume 'set'
        }
        if (this.expect(")")) {
          this.next(); // consume ')'
        }
        return [0, firstModifier]; // no explicit read visibility, set = firstModifier
      }

      // Check for explicit form: readVisibility setVisibility(set)
      let setModifier = 0;
      if (this.token === this.tok.T_PUBLIC) {
        this.next();
        setModifier = MODIFIER_PUBLIC;
      } else if (this.token === this.tok.T_PROTECTED) {
        this.next();
        setModifier = MODIFIER_PROTECTED;
      } else if (this.token === this.tok.T_PRIVATE) {
        this.next();
        setModifier = MODIFIER_PRIVATE;
      }

      if (setModifier > 0) {
        if (this.expect("(")) {
          this.next(); // consume '('
        }
        if (this.token !== this.tok.T_STRING || this.text() !== "set") {
          this.error("set");
        } else {
          this.next(); // consume 'set'
        }
        if (this.expect(")")) {
          this.next(); // consume ')'
        }
        return [firstModifier, setModifier];
      }
    }

    return [firstModifier, 0];
  },
  /*
   * Reads a list of arguments
   * ```ebnf
   *  function_argument_list ::= '(' (argument_list (',' argument_list)*)? ')'
   * ```
   */
  read_argument_list() {
    let result = [];
    this.expect("(") && this.next();
    if (
      this.version >= 801 &&
      this.token === this.tok.T_ELLIPSIS &&
      this.peek() === ")"
    ) {
      const variadicNode = this.node("variadicplaceholder");
      this.next();
      result.push(variadicNode());
    } else if (this.token !== ")") {
      result = this.read_non_empty_argument_list();
    }
    this.expect(")") && this.next();
    return result;
  },
  /*
   * Reads non empty argument list
   */
  read_non_empty_argument_list() {
    let wasVariadic = false;

    return this.read_function_list(
      function () {
        const argument = this.read_argument();
        if (argument) {
          const isVariadic = argument.kind === "variadic";
          // variadic arguments can only be followed by other variadic arguments
          if (wasVariadic && !isVariadic) {
            this.raiseError(
              "Unexpected non-variadic argument after a variadic argument",
            );
          }
          if (isVariadic) {
            wasVariadic = true;
          }
        }
        return argument;
      }.bind(this),
      ",",
    );
  },
  /*
   * ```ebnf
   *    argument_list ::= T_STRING ':' expr | T_ELLIPSIS? expr
   * ```
   */
  read_argument() {
    if (this.token === this.tok.T_ELLIPSIS) {
      return this.node("variadic")(this.next().read_expr());
    }
    if (
      this.token === this.tok.T_STRING ||
      Object.values(this.lexer.keywords).includes(this.token)
    ) {
      const nextToken = this.peek();
      if (nextToken === ":") {
        if (this.version < 800) {
          this.raiseError("PHP 8+ is required to use named arguments");
        }
        return this.node("namedargument")(
          this.text(),
          this.next().next().read_expr(),
        );
      }
    }
    return this.read_expr();
  },
  /*
   * read type hinting
   * ```ebnf
   *  type ::= T_ARRAY | T_CALLABLE | namespace_name
   * ```
   */
  read_type() {
    const result = this.node();
    if (this.token === this.tok.T_ARRAY || this.token === this.tok.T_CALLABLE) {
      const type = this.text();
      this.next();
      return result("typereference", type.toLowerCase(), type);
    } else if (
      this.token === this.tok.T_NAME_RELATIVE ||
      this.token === this.tok.T_NAME_QUALIFIED ||
      this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_STATIC
    ) {
      const type = this.text();
      const backup = [this.token, this.lexer.getState()];
      this.next();
      if (
        this.token !== this.tok.T_NS_SEPARATOR &&
        this.ast.typereference.types.indexOf(type.toLowerCase()) > -1
      ) {
        return result("typereference", type.toLowerCase(), type);
      } else {
        // rollback a classic namespace
        this.lexer.tokens.push(backup);
        this.next();
        // fix : destroy not consumed node (release comments)
        result.destroy();
        return this.read_namespace_name();
      }
    } else if (this.version >= 802 && this.token === "(") {
      // DNF type (PHP 8.2+): parenthesized intersection type, e.g. (A&B)|null
      this.next(); // consume (
      const innerTypes = [];
      innerTypes.push(this.read_type());
      while (this.token === "&") {
        const nextToken = this.peek();
        if (
          nextToken === this.tok.T_ELLIPSIS ||
          nextToken === this.tok.T_VARIABLE
        ) {
          break;
        }
        this.next();
        innerTypes.push(this.read_type());
      }
      this.expect(")") && this.next(); // consume )
      return result("intersectiontype", innerTypes);
    }
    // fix : destroy not consumed node (release comments)
    result.destroy();
    return null;
  },
};


/***/ }),

/***/ 582:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads an IF statement
   *
   * ```ebnf
   *  if ::= T_IF '(' expr ')' ':' ...
   * ```
   */
  read_if() {
    const result = this.node("if");
    const test = this.next().read_if_expr();
    let body;
    let alternate = null;
    let shortForm = false;

    if (this.token === ":") {
      shortForm = true;
      body = this.node("block");
      this.next();
      const items = [];
      while (this.token !== this.EOF && this.token !== this.tok.T_ENDIF) {
        if (this.token === this.tok.T_ELSEIF) {
          alternate = this.read_elseif_short();
          break;
        } else if (this.token === this.tok.T_ELSE) {
          alternate = this.read_else_short();
          break;
        }
        items.push(this.read_inner_statement());
      }
      if (
        items.length === 0 &&
        this.extractDoc &&
        this._docs.length > this._docIndex
      ) {
        items.push(this.node("noop")());
      }
      body = body(null, items);
      this.expect(this.tok.T_ENDIF) && this.next();
      this.expectEndOfStatement();
    } else {
      body = this.read_statement();
      if (this.token === this.tok.T_ELSEIF) {
        alternate = this.read_if();
      } else if (this.token === this.tok.T_ELSE) {
        alternate = this.next().read_statement();
      }
    }
    return result(test, body, alternate, shortForm);
  },
  /*
   * reads an if expression : '(' expr ')'
   */
  read_if_expr() {
    this.expect("(") && this.next();
    const result = this.read_expr();
    this.expect(")") && this.next();
    return result;
  },
  /*
   * reads an elseif (expr): statements
   */
  read_elseif_short() {
    let alternate = null;
    const result = this.node("if");
    const test = this.next().read_if_expr();
    const body = this.node("block");
    if (this.expect(":")) this.next();
    const items = [];
    while (this.token != this.EOF && this.token !== this.tok.T_ENDIF) {
      if (this.token === this.tok.T_ELSEIF) {
        alternate = this.read_elseif_short();
        break;
      } else if (this.token === this.tok.T_ELSE) {
        alternate = this.read_else_short();
        break;
      }
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    return result(test, body(null, items), alternate, true);
  },
  /*
   *
   */
  read_else_short() {
    this.next();
    const body = this.node("block");
    if (this.expect(":")) this.next();
    const items = [];
    while (this.token != this.EOF && this.token !== this.tok.T_ENDIF) {
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    return body(null, items);
  },
};


/***/ }),

/***/ 82:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a while statement
   * ```ebnf
   * while ::= T_WHILE (statement | ':' inner_statement_list T_ENDWHILE ';')
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L587
   * @return {While}
   */
  read_while() {
    const result = this.node("while");
    this.expect(this.tok.T_WHILE) && this.next();
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    const test = this.read_expr();
    if (this.expect(")")) this.next();
    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDWHILE);
    } else {
      body = this.read_statement();
    }
    return result(test, body, shortForm);
  },
  /*
   * Reads a do / while loop
   * ```ebnf
   * do ::= T_DO statement T_WHILE '(' expr ')' ';'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L423
   * @return {Do}
   */
  read_do() {
    const result = this.node("do");
    this.expect(this.tok.T_DO) && this.next();
    let test = null;
    const body = this.read_statement();
    if (this.expect(this.tok.T_WHILE)) {
      if (this.next().expect("(")) this.next();
      test = this.read_expr();
      if (this.expect(")")) this.next();
      if (this.expect(";")) this.next();
    }
    return result(test, body);
  },
  /*
   * Read a for incremental loop
   * ```ebnf
   * for ::= T_FOR '(' for_exprs ';' for_exprs ';' for_exprs ')' for_statement
   * for_statement ::= statement | ':' inner_statement_list T_ENDFOR ';'
   * for_exprs ::= expr? (',' expr)*
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L425
   * @return {For}
   */
  read_for() {
    const result = this.node("for");
    this.expect(this.tok.T_FOR) && this.next();
    let init = [];
    let test = [];
    let increment = [];
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    if (this.token !== ";") {
      init = this.read_list(this.read_expr, ",");
      if (this.expect(";")) this.next();
    } else {
      this.next();
    }
    if (this.token !== ";") {
      test = this.read_list(this.read_expr, ",");
      if (this.expect(";")) this.next();
    } else {
      this.next();
    }
    if (this.token !== ")") {
      increment = this.read_list(this.read_expr, ",");
      if (this.expect(")")) this.next();
    } else {
      this.next();
    }
    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDFOR);
    } else {
      body = this.read_statement();
    }
    return result(init, test, increment, body, shortForm);
  },
  /*
   * Reads a foreach loop
   * ```ebnf
   * foreach ::= '(' expr T_AS foreach_variable (T_DOUBLE_ARROW foreach_variable)? ')' statement
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L438
   * @return {Foreach}
   */
  read_foreach() {
    const result = this.node("foreach");
    this.expect(this.tok.T_FOREACH) && this.next();
    let key = null;
    let value = null;
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    const source = this.read_expr();
    if (this.expect(this.tok.T_AS)) {
      this.next();
      value = this.read_foreach_variable();
      if (this.token === this.tok.T_DOUBLE_ARROW) {
        key = value;
        value = this.next().read_foreach_variable();
      }
    }

    // grammatically correct but not supported by PHP
    if (key && key.kind === "list") {
      this.raiseError("Fatal Error : Cannot use list as key element");
    }

    if (this.expect(")")) this.next();

    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDFOREACH);
    } else {
      body = this.read_statement();
    }
    return result(source, key, value, body, shortForm);
  },
  /*
   * Reads a foreach variable statement
   * ```ebnf
   * foreach_variable =
   *    variable |
   *    '&' variable |
   *    T_LIST '(' assignment_list ')' |
   *    '[' assignment_list ']'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L544
   * @return {Expression}
   */
  read_foreach_variable() {
    if (this.token === this.tok.T_LIST || this.token === "[") {
      const isShort = this.token === "[";
      const result = this.node("list");
      this.next();
      if (!isShort && this.expect("(")) this.next();
      const assignList = this.read_array_pair_list(isShort);
      if (this.expect(isShort ? "]" : ")")) this.next();
      return result(assignList, isShort);
    } else {
      return this.read_variable(false, false);
    }
  },
};


/***/ }),

/***/ 424:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * ```ebnf
   * start ::= (namespace | top_statement)*
   * ```
   */
  read_start() {
    if (this.token == this.tok.T_NAMESPACE) {
      return this.read_namespace();
    } else {
      return this.read_top_statement();
    }
  },
};


/***/ }),

/***/ 834:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a namespace declaration block
   * ```ebnf
   * namespace ::= T_NAMESPACE namespace_name? '{'
   *    top_statements
   * '}'
   * | T_NAMESPACE namespace_name ';' top_statements
   * ```
   * @see http://php.net/manual/en/language.namespaces.php
   * @return {Namespace}
   */
  read_namespace() {
    const result = this.node("namespace");
    let body;
    this.expect(this.tok.T_NAMESPACE) && this.next();
    let name;

    if (this.token === "{") {
      name = {
        name: [""],
      };
    } else {
      name = this.read_namespace_name();
    }
    this.currentNamespace = name;

    if (this.token === ";") {
      this.currentNamespace = name;
      body = this.next().read_top_statements(true);
      return result(name.name, body, false);
    } else if (this.token === "{") {
      this.currentNamespace = name;
      body = this.next().read_top_statements();
      this.expect("}") && this.next();
      if (
        body.length === 0 &&
        this.extractDoc &&
        this._docs.length > this._docIndex
      ) {
        body.push(this.node("noop")());
      }
      return result(name.name, body, true);
    } else {
      this.error(["{", ";"]);
      // graceful mode :
      this.currentNamespace = name;
      body = this.read_top_statements();
      this.expect(this.EOF);
      return result(name, body, false);
    }
  },
  /*
   * Reads a namespace name
   * ```ebnf
   *  namespace_name ::= T_NS_SEPARATOR? (T_STRING T_NS_SEPARATOR)* T_STRING
   * ```
   * @see http://php.net/manual/en/language.namespaces.rules.php
   * @return {Reference}
   */
  read_namespace_name(resolveReference) {
    const result = this.node();
    let resolution;
    let name = this.text();
    switch (this.token) {
      case this.tok.T_NAME_RELATIVE:
        resolution = this.ast.name.RELATIVE_NAME;
        name = name.replace(/^namespace\\/, "");
        break;
      case this.tok.T_NAME_QUALIFIED:
        resolution = this.ast.name.QUALIFIED_NAME;
        break;
      case this.tok.T_NAME_FULLY_QUALIFIED:
        resolution = this.ast.name.FULL_QUALIFIED_NAME;
        break;
      default:
        resolution = this.ast.name.UNQUALIFIED_NAME;
        if (!this.expect(this.tok.T_STRING)) {
          // graceful mode
          return result("name", "", this.ast.name.FULL_QUALIFIED_NAME);
        }
    }

    this.next();

    if (resolveReference || this.token !== "(") {
      if (name.toLowerCase() === "parent") {
        return result("parentreference", name);
      } else if (name.toLowerCase() === "self") {
        return result("selfreference", name);
      }
    }

    return result("name", name, resolution);
  },
  /*
   * Reads a use statement
   * ```ebnf
   * use_statement ::= T_USE
   *   use_type? use_declarations |
   *   use_type use_statement '{' use_declarations '}' |
   *   use_statement '{' use_declarations(=>typed) '}'
   * ';'
   * ```
   * @see http://php.net/manual/en/language.namespaces.importing.php
   * @return {UseGroup}
   */
  read_use_statement() {
    let result = this.node("usegroup");
    let items = [];
    let name = null;
    this.expect(this.tok.T_USE) && this.next();
    const type = this.read_use_type();
    items.push(this.read_use_declaration(false));
    if (this.token === ",") {
      items = items.concat(this.next().read_use_declarations(false));
    } else if (this.token === "{") {
      name = items[0].name;
      items = this.next().read_use_declarations(type === null);
      this.expect("}") && this.next();
    }
    result = result(name, type, items);
    this.expect(";") && this.next();
    return result;
  },
  /*
   *
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1045
   */
  read_class_name_reference() {
    // resolved as the same
    return this.read_variable(true, false);
  },
  /*
   * Reads a use declaration
   * ```ebnf
   * use_declaration ::= use_type? namespace_name use_alias
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L380
   * @return {UseItem}
   */
  read_use_declaration(typed) {
    const result = this.node("useitem");
    let type = null;
    if (typed) type = this.read_use_type();
    const name = this.read_namespace_name();
    const alias = this.read_use_alias();
    return result(name.name, alias, type);
  },
  /*
   * Reads a list of use declarations
   * ```ebnf
   * use_declarations ::= use_declaration (',' use_declaration)*
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L380
   * @return {UseItem[]}
   */
  read_use_declarations(typed) {
    const result = [this.read_use_declaration(typed)];
    while (this.token === ",") {
      this.next();
      if (typed) {
        if (
          this.token !== this.tok.T_NAME_RELATIVE &&
          this.token !== this.tok.T_NAME_QUALIFIED &&
          this.token !== this.tok.T_NAME_FULLY_QUALIFIED &&
          this.token !== this.tok.T_FUNCTION &&
          this.token !== this.tok.T_CONST &&
          this.token !== this.tok.T_STRING
        ) {
          break;
        }
      } else if (
        this.token !== this.tok.T_NAME_RELATIVE &&
        this.token !== this.tok.T_NAME_QUALIFIED &&
        this.token !== this.tok.T_NAME_FULLY_QUALIFIED &&
        this.token !== this.tok.T_STRING &&
        this.token !== this.tok.T_NS_SEPARATOR
      ) {
        break;
      }
      result.push(this.read_use_declaration(typed));
    }
    return result;
  },
  /*
   * Reads a use statement
   * ```ebnf
   * use_alias ::= (T_AS T_STRING)?
   * ```
   * @return {String|null}
   */
  read_use_alias() {
    let result = null;
    if (this.token === this.tok.T_AS) {
      if (this.next().expect(this.tok.T_STRING)) {
        const aliasName = this.node("identifier");
        const name = this.text();
        this.next();
        result = aliasName(name);
      }
    }
    return result;
  },
  /*
   * Reads the namespace type declaration
   * ```ebnf
   * use_type ::= (T_FUNCTION | T_CONST)?
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L335
   * @return {String|null} Possible values : function, const
   */
  read_use_type() {
    if (this.token === this.tok.T_FUNCTION) {
      this.next();
      return this.ast.useitem.TYPE_FUNCTION;
    } else if (this.token === this.tok.T_CONST) {
      this.next();
      return this.ast.useitem.TYPE_CONST;
    }
    return null;
  },
};


/***/ }),

/***/ 293:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const specialChar = {
  "\\": "\\",
  $: "$",
  n: "\n",
  r: "\r",
  t: "\t",
  f: String.fromCharCode(12),
  v: String.fromCharCode(11),
  e: String.fromCharCode(27),
};

module.exports = {
  /*
   * Unescape special chars
   */
  resolve_special_chars(text, doubleQuote) {
    if (!doubleQuote) {
      // single quote fix
      return text.replace(/\\\\/g, "\\").replace(/\\'/g, "'");
    }
    return text
      .replace(/\\"/g, '"')
      .replace(
        /\\([\\$nrtfve]|[xX][0-9a-fA-F]{1,2}|[0-7]{1,3}|u{([0-9a-fA-F]+)})/g,
        ($match, p1, p2) => {
          if (specialChar[p1]) {
            return specialChar[p1];
          } else if ("x" === p1[0] || "X" === p1[0]) {
            return String.fromCodePoint(parseInt(p1.substr(1), 16));
          } else if ("u" === p1[0]) {
            return String.fromCodePoint(parseInt(p2, 16));
          } else {
            return String.fromCodePoint(parseInt(p1, 8));
          }
        },
      );
  },

  /*
   * Remove all leading spaces each line for heredoc text if there is a indentation
   * @param {string} text
   * @param {number} indentation
   * @param {boolean} indentation_uses_spaces
   * @param {boolean} first_encaps_node if it is behind a variable, the first N spaces should not be removed
   */
  remove_heredoc_leading_whitespace_chars(
    text,
    indentation,
    indentation_uses_spaces,
    first_encaps_node,
  ) {
    if (indentation === 0) {
      return text;
    }

    this.check_heredoc_indentation_level(
      text,
      indentation,
      indentation_uses_spaces,
      first_encaps_node,
    );

    const matchedChar = indentation_uses_spaces ? " " : "\t";
    const removementRegExp = new RegExp(
      `\\n${matchedChar}{${indentation}}`,
      "g",
    );
    const removementFirstEncapsNodeRegExp = new RegExp(
      `^${matchedChar}{${indentation}}`,
    );

    // Rough replace, need more check
    if (first_encaps_node) {
      // Remove text leading whitespace
      text = text.replace(removementFirstEncapsNodeRegExp, "");
    }

    // Remove leading whitespace after \n
    return text.replace(removementRegExp, "\n");
  },

  /*
   * Check indentation level of heredoc in text, if mismatch, raiseError
   * @param {string} text
   * @param {number} indentation
   * @param {boolean} indentation_uses_spaces
   * @param {boolean} first_encaps_node if it is behind a variable, the first N spaces should not be removed
   */
  check_heredoc_indentation_level(
    text,
    indentation,
    indentation_uses_spaces,
    first_encaps_node,
  ) {
    const textSize = text.length;
    let offset = 0;
    let leadingWhitespaceCharCount = 0;
    /*
     * @var inCountingState {boolean} reset to true after a new line
     * @private
     */
    let inCountingState = true;
    const chToCheck = indentation_uses_spaces ? " " : "\t";
    let inCheckState = false;
    if (!first_encaps_node) {
      // start from first \n
      offset = text.indexOf("\n");
      // if no \n, just return
      if (offset === -1) {
        return;
      }
      offset++;
    }
    while (offset < textSize) {
      if (inCountingState) {
        if (text[offset] === chToCheck) {
          leadingWhitespaceCharCount++;
        } else {
          inCheckState = true;
        }
      }

      if (
        text[offset] !== "\n" &&
        inCheckState &&
        leadingWhitespaceCharCount < indentation
      ) {
        this.raiseError(
          `Invalid body indentation level (expecting an indentation at least ${indentation})`,
        );
      } else {
        inCheckState = false;
      }

      if (text[offset] === "\n") {
        // Reset counting state
        inCountingState = true;
        leadingWhitespaceCharCount = 0;
      }
      offset++;
    }
  },

  /*
   * Reads dereferencable scalar
   */
  read_dereferencable_scalar() {
    let result = null;

    switch (this.token) {
      case this.tok.T_CONSTANT_ENCAPSED_STRING:
        {
          let value = this.node("string");
          const text = this.text();
          let offset = 0;
          if (text[0] === "b" || text[0] === "B") {
            offset = 1;
          }
          const isDoubleQuote = text[offset] === '"';
          this.next();
          const textValue = this.resolve_special_chars(
            text.substring(offset + 1, text.length - 1),
            isDoubleQuote,
          );
          value = value(
            isDoubleQuote,
            textValue,
            offset === 1, // unicode flag
            text,
          );
          if (this.token === this.tok.T_DOUBLE_COLON) {
            // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1151
            result = this.read_static_getter(value);
          } else {
            // dirrect string
            result = value;
          }
        }
        break;
      case this.tok.T_ARRAY: // array parser
        result = this.read_array();
        break;
      case "[": // short array format
        result = this.read_array();
        break;
    }

    return result;
  },

  /*
   * ```ebnf
   *  scalar ::= T_MAGIC_CONST
   *       | T_LNUMBER | T_DNUMBER
   *       | T_START_HEREDOC T_ENCAPSED_AND_WHITESPACE? T_END_HEREDOC
   *       | '"' encaps_list '"'
   *       | T_START_HEREDOC encaps_list T_END_HEREDOC
   *       | namespace_name (T_DOUBLE_COLON T_STRING)?
   * ```
   */
  read_scalar() {
    if (this.is("T_MAGIC_CONST")) {
      return this.get_magic_constant();
    } else {
      let value, node;
      switch (this.token) {
        // NUMERIC
        case this.tok.T_LNUMBER: // long
        case this.tok.T_DNUMBER: {
          // double
          const result = this.node("number");
          value = this.text();
          this.next();
          return result(value, null);
        }
        case this.tok.T_START_HEREDOC:
          if (this.lexer.curCondition === "ST_NOWDOC") {
            const start = this.lexer.yylloc.first_offset;
            node = this.node("nowdoc");
            value = this.next().text();
            // strip the last line return char
            if (this.lexer.heredoc_label.indentation > 0) {
              value = value.substring(
                0,
                value.length - this.lexer.heredoc_label.indentation,
              );
            }
            const lastCh = value[value.length - 1];
            if (lastCh === "\n") {
              if (value[value.length - 2] === "\r") {
                // windows style
                value = value.substring(0, value.length - 2);
              } else {
                // linux style
                value = value.substring(0, value.length - 1);
              }
            } else if (lastCh === "\r") {
              // mac style
              value = value.substring(0, value.length - 1);
            }
            this.expect(this.tok.T_ENCAPSED_AND_WHITESPACE) && this.next();
            this.expect(this.tok.T_END_HEREDOC) && this.next();
            const raw = this.lexer._input.substring(
              start,
              this.lexer.yylloc.first_offset,
            );
            node = node(
              this.remove_heredoc_leading_whitespace_chars(
                value,
                this.lexer.heredoc_label.indentation,
                this.lexer.heredoc_label.indentation_uses_spaces,
                this.lexer.heredoc_label.first_encaps_node,
              ),
              raw,
              this.lexer.heredoc_label.label,
            );
            this.lexer.heredoc_label.finished = true;
            return node;
          } else {
            return this.read_encapsed_string(this.tok.T_END_HEREDOC);
          }

        case '"':
          return this.read_encapsed_string('"');

        case 'b"':
        case 'B"': {
          return this.read_encapsed_string('"', true);
        }

        // TEXTS
        case this.tok.T_CONSTANT_ENCAPSED_STRING:
        case this.tok.T_ARRAY: // array parser
        case "[": // short array format
          return this.read_dereferencable_scalar();
        default: {
          const err = this.error("SCALAR");
          // graceful mode : ignore token & return error node
          this.next();
          return err;
        }
      }
    }
  },
  /*
   * Handles the dereferencing
   */
  read_dereferencable(expr) {
    let result, offset;
    const node = this.node("offsetlookup");
    if (this.token === "[") {
      offset = this.next().read_expr();
      if (this.expect("]")) this.next();
      result = node(expr, offset);
    } else if (this.token === this.tok.T_DOLLAR_OPEN_CURLY_BRACES) {
      offset = this.read_encapsed_string_item(false);
      result = node(expr, offset);
    }
    return result;
  },
  /*
   * Reads and extracts an encapsed item
   * ```ebnf
   * encapsed_string_item ::= T_ENCAPSED_AND_WHITESPACE
   *  | T_DOLLAR_OPEN_CURLY_BRACES expr '}'
   *  | T_DOLLAR_OPEN_CURLY_BRACES T_STRING_VARNAME '}'
   *  | T_DOLLAR_OPEN_CURLY_BRACES T_STRING_VARNAME '[' expr ']' '}'
   *  | T_CURLY_OPEN variable '}'
   *  | variable
   *  | variable '[' expr ']'
   *  | variable T_OBJECT_OPERATOR T_STRING
   * ```
   * @return {String|Variable|Expr|Lookup}
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1219
   */
  read_encapsed_string_item(isDoubleQuote) {
    const encapsedPart = this.node("encapsedpart");
    let syntax = null;
    let curly = false;
    let result = this.node(),
      offset,
      node,
      name;

    // plain text
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1222
    if (this.token === this.tok.T_ENCAPSED_AND_WHITESPACE) {
      const text = this.text();
      this.next();

      // if this.lexer.heredoc_label.first_encaps_node -> remove first indents
      result = result(
        "string",
        false,
        this.version >= 703 && !this.lexer.heredoc_label.finished
          ? this.resolve_special_chars(
              this.remove_heredoc_leading_whitespace_chars(
                text,
                this.lexer.heredoc_label.indentation,
                this.lexer.heredoc_label.indentation_uses_spaces,
                this.lexer.heredoc_label.first_encaps_node,
              ),
              isDoubleQuote,
            )
          : this.resolve_special_chars(text, isDoubleQuote),
        false,
        text,
      );
    } else if (this.token === this.tok.T_DOLLAR_OPEN_CURLY_BRACES) {
      syntax = "simple";
      curly = true;
      // dynamic variable name
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1239
      if (this.next().token === this.tok.T_STRING_VARNAME) {
        name = this.node("variable");
        const varName = this.text();
        this.next();
        // check if lookup an offset
        // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1243
        result.destroy();
        if (this.token === "[") {
          name = name(varName, false);
          node = this.node("offsetlookup");
          offset = this.next().read_expr();
          this.expect("]") && this.next();
          result = node(name, offset);
        } else {
          result = name(varName, false);
        }
      } else {
        result = result("variable", this.read_expr(), false);
      }
      this.expect("}") && this.next();
    } else if (this.token === this.tok.T_CURLY_OPEN) {
      // expression
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1246
      syntax = "complex";
      result.destroy();
      result = this.next().read_variable(false, false);
      this.expect("}") && this.next();
    } else if (this.token === this.tok.T_VARIABLE) {
      syntax = "simple";
      // plain variable
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1231
      result.destroy();
      result = this.read_simple_variable();

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1233
      if (this.token === "[") {
        node = this.node("offsetlookup");
        offset = this.next().read_encaps_var_offset();
        this.expect("]") && this.next();
        result = node(result, offset);
      }

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1236
      if (this.token === this.tok.T_OBJECT_OPERATOR) {
        node = this.node("propertylookup");
        this.next().expect(this.tok.T_STRING);
        const what = this.node("identifier");
        name = this.text();
        this.next();
        result = node(result, what(name));
      }

      // error / fallback
    } else {
      this.expect(this.tok.T_ENCAPSED_AND_WHITESPACE);
      const value = this.text();
      this.next();
      // consider it as string
      result.destroy();
      result = result("string", false, value, false, value);
    }

    // reset first_encaps_node to false after access any node
    this.lexer.heredoc_label.first_encaps_node = false;
    return encapsedPart(result, syntax, curly);
  },
  /*
   * Reads an encapsed string
   */
  read_encapsed_string(expect, isBinary = false) {
    const labelStart = this.lexer.yylloc.first_offset;
    let node = this.node("encapsed");
    this.next();
    const start = this.lexer.yylloc.prev_offset - (isBinary ? 1 : 0);
    const value = [];
    let type;

    if (expect === "`") {
      type = this.ast.encapsed.TYPE_SHELL;
    } else if (expect === '"') {
      type = this.ast.encapsed.TYPE_STRING;
    } else {
      type = this.ast.encapsed.TYPE_HEREDOC;
    }

    // reading encapsed parts
    while (this.token !== expect && this.token !== this.EOF) {
      value.push(this.read_encapsed_string_item(true));
    }
    if (
      type === this.ast.encapsed.TYPE_HEREDOC &&
      value.length > 0 &&
      value[value.length - 1].kind === "encapsedpart" &&
      value[value.length - 1].expression.kind === "string"
    ) {
      const node = value[value.length - 1].expression;
      const lastCh = node.value[node.value.length - 1];
      if (lastCh === "\n") {
        if (node.value[node.value.length - 2] === "\r") {
          // windows style
          node.value = node.value.substring(0, node.value.length - 2);
        } else {
          // linux style
          node.value = node.value.substring(0, node.value.length - 1);
        }
      } else if (lastCh === "\r") {
        // mac style
        node.value = node.value.substring(0, node.value.length - 1);
      }
    }
    this.expect(expect) && this.next();
    const raw = this.lexer._input.substring(
      type === "heredoc" ? labelStart : start - 1,
      this.lexer.yylloc.first_offset,
    );
    node = node(value, raw, type);

    if (expect === this.tok.T_END_HEREDOC) {
      node.label = this.lexer.heredoc_label.label;
      this.lexer.heredoc_label.finished = true;
    }
    return node;
  },
  /*
   * Constant token
   */
  get_magic_constant() {
    const result = this.node("magic");
    const name = this.text();
    this.next();
    return result(name.toUpperCase(), name);
  },
};


/***/ }),

/***/ 616:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading a list of top statements (helper for top_statement*)
   * ```ebnf
   *  top_statements ::= top_statement*
   * ```
   */
  read_top_statements(stopAtNamespace) {
    let result = [];
    while (this.token !== this.EOF && this.token !== "}") {
      if (stopAtNamespace && this.token === this.tok.T_NAMESPACE) break;
      const statement = this.read_top_statement();
      if (statement) {
        if (Array.isArray(statement)) {
          result = result.concat(statement);
        } else {
          result.push(statement);
        }
      }
    }
    return result;
  },
  /*
   * reading a top statement
   * ```ebnf
   *  top_statement ::=
   *       namespace | function | class
   *       | interface | trait
   *       | use_statements | const_list
   *       | statement
   * ```
   */
  read_top_statement() {
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }
    switch (this.token) {
      case this.tok.T_FUNCTION:
        return this.read_function(false, false, attrs);
      // optional flags
      case this.tok.T_ABSTRACT:
      case this.tok.T_FINAL:
      case this.tok.T_READ_ONLY:
      case this.tok.T_CLASS:
        return this.read_class_declaration_statement(attrs);
      case this.tok.T_INTERFACE:
        return this.read_interface_declaration_statement(attrs);
      case this.tok.T_TRAIT:
        return this.read_trait_declaration_statement(attrs);
      case this.tok.T_ENUM:
        return this.read_enum_declaration_statement(attrs);
      case this.tok.T_USE:
        return this.read_use_statement();
      case this.tok.T_CONST: {
        const result = this.node("constantstatement");
        const items = this.next().read_const_list();
        this.expectEndOfStatement();
        return result(null, items);
      }
      case this.tok.T_NAMESPACE:
        return this.read_namespace();
      case this.tok.T_HALT_COMPILER: {
        const result = this.node("halt");
        if (this.next().expect("(")) this.next();
        if (this.expect(")")) this.next();
        this.expect(";");
        this.lexer.done = true;
        return result(this.lexer._input.substring(this.lexer.offset));
      }
      default:
        return this.read_statement();
    }
  },
  /*
   * reads a list of simple inner statements (helper for inner_statement*)
   * ```ebnf
   *  inner_statements ::= inner_statement*
   * ```
   */
  read_inner_statements() {
    let result = [];
    while (this.token != this.EOF && this.token !== "}") {
      const statement = this.read_inner_statement();
      if (statement) {
        if (Array.isArray(statement)) {
          result = result.concat(statement);
        } else {
          result.push(statement);
        }
      }
    }
    return result;
  },
  /*
   * Reads a list of constants declaration
   * ```ebnf
   *   const_list ::= T_CONST T_STRING '=' expr (',' T_STRING '=' expr)* ';'
   * ```
   */
  read_const_list() {
    return this.read_list(
      function () {
        this.expect(this.tok.T_STRING);
        const result = this.node("constant");
        let constName = this.node("identifier");
        const name = this.text();
        this.next();
        constName = constName(name);
        if (this.expect("=")) {
          return result(constName, this.next().read_expr());
        } else {
          // fallback
          return result(constName, null);
        }
      },
      ",",
      false,
    );
  },
  /*
   * Reads a list of constants declaration
   * ```ebnf
   *   declare_list ::= IDENTIFIER '=' expr (',' IDENTIFIER '=' expr)*
   * ```
   * @retrurn {Array}
   */
  read_declare_list() {
    const result = [];
    while (this.token != this.EOF && this.token !== ")") {
      this.expect(this.tok.T_STRING);
      const directive = this.node("declaredirective");
      let key = this.node("identifier");
      const name = this.text();
      this.next();
      key = key(name);
      let value = null;
      if (this.expect("=")) {
        value = this.next().read_expr();
      }
      result.push(directive(key, value));
      if (this.token !== ",") break;
      this.next();
    }
    return result;
  },
  /*
   * reads a simple inner statement
   * ```ebnf
   *  inner_statement ::= '{' inner_statements '}' | token
   * ```
   */
  read_inner_statement() {
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }
    switch (this.token) {
      case this.tok.T_FUNCTION: {
        const result = this.read_function(false, false);
        result.attrGroups = attrs;
        return result;
      }
      // optional flags
      case this.tok.T_ABSTRACT:
      case this.tok.T_FINAL:
      case this.tok.T_CLASS:
        return this.read_class_declaration_statement();
      case this.tok.T_INTERFACE:
        return this.read_interface_declaration_statement();
      case this.tok.T_TRAIT:
        return this.read_trait_declaration_statement(attrs);
      case this.tok.T_ENUM:
        return this.read_enum_declaration_statement(attrs);
      case this.tok.T_HALT_COMPILER: {
        this.raiseError(
          "__HALT_COMPILER() can only be used from the outermost scope",
        );
        // fallback : returns a node but does not stop the parsing
        let node = this.node("halt");
        this.next().expect("(") && this.next();
        this.expect(")") && this.next();
        node = node(this.lexer._input.substring(this.lexer.offset));
        this.expect(";") && this.next();
        return node;
      }
      default:
        return this.read_statement();
    }
  },
  /*
   * Reads statements
   */
  read_statement() {
    switch (this.token) {
      case "{":
        return this.read_code_block(false);

      case this.tok.T_IF:
        return this.read_if();

      case this.tok.T_SWITCH:
        return this.read_switch();

      case this.tok.T_FOR:
        return this.read_for();

      case this.tok.T_FOREACH:
        return this.read_foreach();

      case this.tok.T_WHILE:
        return this.read_while();

      case this.tok.T_DO:
        return this.read_do();

      case this.tok.T_COMMENT:
        return this.read_comment();

      case this.tok.T_DOC_COMMENT:
        return this.read_doc_comment();

      case this.tok.T_RETURN: {
        const result = this.node("return");
        this.next();
        const expr = this.read_optional_expr(";");
        this.expectEndOfStatement();
        return result(expr);
      }

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L429
      case this.tok.T_BREAK:
      case this.tok.T_CONTINUE: {
        const result = this.node(
          this.token === this.tok.T_CONTINUE ? "continue" : "break",
        );
        this.next();
        const level = this.read_optional_expr(";");
        this.expectEndOfStatement();
        return result(level);
      }

      case this.tok.T_GLOBAL: {
        const result = this.node("global");
        const items = this.next().read_list(this.read_simple_variable, ",");
        this.expectEndOfStatement();
        return result(items);
      }

      case this.tok.T_STATIC: {
        const current = [this.token, this.lexer.getState()];
        const result = this.node();
        if (this.next().token === this.tok.T_DOUBLE_COLON) {
          // static keyword for a class
          this.lexer.tokens.push(current);
          const expr = this.next().read_expr();
          this.expectEndOfStatement(expr);
          return result("expressionstatement", expr);
        }
        if (this.token === this.tok.T_FUNCTION) {
          return this.read_function(true, [0, 1, 0]);
        }
        const items = this.read_variable_declarations();
        this.expectEndOfStatement();
        return result("static", items);
      }

      case this.tok.T_ECHO: {
        const result = this.node("echo");
        const text = this.text();
        const shortForm = text === "<?=" || text === "<%=";
        const expressions = this.next().read_function_list(this.read_expr, ",");
        this.expectEndOfStatement();
        return result(expressions, shortForm);
      }

      case this.tok.T_INLINE_HTML: {
        const value = this.text();
        let prevChar =
          this.lexer.yylloc.first_offset > 0
            ? this.lexer._input[this.lexer.yylloc.first_offset - 1]
            : null;
        const fixFirstLine = prevChar === "\r" || prevChar === "\n";
        // revert back the first stripped line
        if (fixFirstLine) {
          if (
            prevChar === "\n" &&
            this.lexer.yylloc.first_offset > 1 &&
            this.lexer._input[this.lexer.yylloc.first_offset - 2] === "\r"
          ) {
            prevChar = "\r\n";
          }
        }
        const result = this.node("inline");
        this.next();
        return result(value, fixFirstLine ? prevChar + value : value);
      }

      case this.tok.T_UNSET: {
        const result = this.node("unset");
        this.next().expect("(") && this.next();
        const variables = this.read_function_list(this.read_variable, ",");
        this.expect(")") && this.next();
        this.expect(";") && this.next();
        return result(variables);
      }

      case this.tok.T_DECLARE: {
        const result = this.node("declare");
        const body = [];
        let mode;
        this.next().expect("(") && this.next();
        const directives = this.read_declare_list();
        this.expect(")") && this.next();
        if (this.token === ":") {
          this.next();
          while (
            this.token != this.EOF &&
            this.token !== this.tok.T_ENDDECLARE
          ) {
            // @todo : check declare_statement from php / not valid
            body.push(this.read_top_statement());
          }
          if (
            body.length === 0 &&
            this.extractDoc &&
            this._docs.length > this._docIndex
          ) {
            body.push(this.node("noop")());
          }
          this.expect(this.tok.T_ENDDECLARE) && this.next();
          this.expectEndOfStatement();
          mode = this.ast.declare.MODE_SHORT;
        } else if (this.token === "{") {
          this.next();
          while (this.token != this.EOF && this.token !== "}") {
            // @todo : check declare_statement from php / not valid
            body.push(this.read_top_statement());
          }
          if (
            body.length === 0 &&
            this.extractDoc &&
            this._docs.length > this._docIndex
          ) {
            body.push(this.node("noop")());
          }
          this.expect("}") && this.next();
          mode = this.ast.declare.MODE_BLOCK;
        } else {
          this.expect(";") && this.next();
          mode = this.ast.declare.MODE_NONE;
        }
        return result(directives, body, mode);
      }

      case this.tok.T_TRY:
        return this.read_try();

      case this.tok.T_THROW: {
        const result = this.node("throw");
        const expr = this.next().read_expr();
        this.expectEndOfStatement();
        return result(expr);
      }

      // ignore this (extra ponctuation)
      case ";": {
        this.next();
        return null;
      }

      case this.tok.T_STRING: {
        const result = this.node();
        const current = [this.token, this.lexer.getState()];
        const labelNameText = this.text();
        let labelName = this.node("identifier");
        // AST : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L457
        if (this.next().token === ":") {
          labelName = labelName(labelNameText);
          this.next();
          return result("label", labelName);
        } else {
          labelName.destroy();
        }

        // default fallback expr / T_STRING '::' (etc...)
        result.destroy();
        this.lexer.tokens.push(current);
        const statement = this.node("expressionstatement");
        const expr = this.next().read_expr();
        this.expectEndOfStatement(expr);
        return statement(expr);
      }

      case this.tok.T_GOTO: {
        const result = this.node("goto");
        let labelName = null;
        if (this.next().expect(this.tok.T_STRING)) {
          labelName = this.node("identifier");
          const name = this.text();
          this.next();
          labelName = labelName(name);
          this.expectEndOfStatement();
        }
        return result(labelName);
      }

      default: {
        // default fallback expr
        const statement = this.node("expressionstatement");
        const expr = this.read_expr();
        this.expectEndOfStatement(expr);
        return statement(expr);
      }
    }
  },
  /*
   * ```ebnf
   *  code_block ::= '{' (inner_statements | top_statements) '}'
   * ```
   */
  read_code_block(top) {
    const result = this.node("block");
    this.expect("{") && this.next();
    const body = top
      ? this.read_top_statements()
      : this.read_inner_statements();
    if (
      body.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      body.push(this.node("noop")());
    }
    this.expect("}") && this.next();
    return result(null, body);
  },
};


/***/ }),

/***/ 525:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a switch statement
   * ```ebnf
   *  switch ::= T_SWITCH '(' expr ')' switch_case_list
   * ```
   * @return {Switch}
   * @see http://php.net/manual/en/control-structures.switch.php
   */
  read_switch() {
    const result = this.node("switch");
    this.expect(this.tok.T_SWITCH) && this.next();
    this.expect("(") && this.next();
    const test = this.read_expr();
    this.expect(")") && this.next();
    const shortForm = this.token === ":";
    const body = this.read_switch_case_list();
    return result(test, body, shortForm);
  },
  /*
   * ```ebnf
   *  switch_case_list ::= '{' ';'? case_list* '}' | ':' ';'? case_list* T_ENDSWITCH ';'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L566
   */
  read_switch_case_list() {
    // DETECT SWITCH MODE
    let expect = null;
    const result = this.node("block");
    const items = [];
    if (this.token === "{") {
      expect = "}";
    } else if (this.token === ":") {
      expect = this.tok.T_ENDSWITCH;
    } else {
      this.expect(["{", ":"]);
    }
    this.next();
    // OPTIONNAL ';'
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L570
    if (this.token === ";") {
      this.next();
    }
    // EXTRACTING CASES
    while (this.token !== this.EOF && this.token !== expect) {
      items.push(this.read_case_list(expect));
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    // CHECK END TOKEN
    this.expect(expect) && this.next();
    if (expect === this.tok.T_ENDSWITCH) {
      this.expectEndOfStatement();
    }
    return result(null, items);
  },
  /*
   * ```ebnf
   *   case_list ::= ((T_CASE expr) | T_DEFAULT) (':' | ';') inner_statement*
   * ```
   */
  read_case_list(stopToken) {
    const result = this.node("case");
    let test = null;
    if (this.token === this.tok.T_CASE) {
      test = this.next().read_expr();
    } else if (this.token === this.tok.T_DEFAULT) {
      // the default entry - no condition
      this.next();
    } else {
      this.expect([this.tok.T_CASE, this.tok.T_DEFAULT]);
    }
    // case_separator
    this.expect([":", ";"]) && this.next();
    const body = this.node("block");
    const items = [];
    while (
      this.token !== this.EOF &&
      this.token !== stopToken &&
      this.token !== this.tok.T_CASE &&
      this.token !== this.tok.T_DEFAULT
    ) {
      items.push(this.read_inner_statement());
    }
    return result(test, body(null, items));
  },
};


/***/ }),

/***/ 904:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * ```ebnf
   *  try ::= T_TRY '{' inner_statement* '}'
   *          (
   *              T_CATCH '(' namespace_name (variable)? ')' '{'  inner_statement* '}'
   *          )*
   *          (T_FINALLY '{' inner_statement* '}')?
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L448
   * @return {Try}
   */
  read_try() {
    this.expect(this.tok.T_TRY);
    const result = this.node("try");
    let always = null;
    const catches = [];
    const body = this.next().read_statement();
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L455
    while (this.token === this.tok.T_CATCH) {
      const item = this.node("catch");
      this.next().expect("(") && this.next();
      const what = this.read_list(this.read_namespace_name, "|", false);
      let variable = null;
      if (this.version < 800 || this.token === this.tok.T_VARIABLE) {
        variable = this.read_variable(true, false);
      }
      this.expect(")");
      catches.push(item(this.next().read_statement(), what, variable));
    }
    if (this.token === this.tok.T_FINALLY) {
      always = this.next().read_statement();
    }
    return result(body, catches, always);
  },
};


/***/ }),

/***/ 188:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a short form of tokens
   * @param {Number} token - The ending token
   * @return {Block}
   */
  read_short_form(token) {
    const body = this.node("block");
    const items = [];
    /* istanbul ignore next */
    if (this.expect(":")) this.next();
    while (this.token != this.EOF && this.token !== token) {
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    /* istanbul ignore next */
    if (this.expect(token)) this.next();
    this.expectEndOfStatement();
    return body(null, items);
  },

  /*
   * https://wiki.php.net/rfc/trailing-comma-function-calls
   * @param {*} item
   * @param {*} separator
   */
  read_function_list(item, separator) {
    const result = [];
    do {
      if (this.token == separator && this.version >= 703 && result.length > 0) {
        result.push(this.node("noop")());
        break;
      }
      result.push(item.apply(this, []));
      if (this.token != separator) {
        break;
      }
      if (this.next().token == ")" && this.version >= 703) {
        break;
      }
    } while (this.token != this.EOF);
    return result;
  },

  /*
   * Helper : reads a list of tokens / sample : T_STRING ',' T_STRING ...
   * ```ebnf
   * list ::= separator? ( item separator )* item
   * ```
   */
  read_list(item, separator, preserveFirstSeparator) {
    const result = [];

    if (this.token == separator) {
      if (preserveFirstSeparator) {
        result.push(typeof item === "function" ? this.node("noop")() : null);
        this.next();
      } else {
        this.error();
        return result;
      }
    }

    if (typeof item === "function") {
      do {
        const itemResult = item.apply(this, []);
        if (itemResult) {
          result.push(itemResult);
        }
        if (this.token != separator) {
          break;
        }
      } while (this.next().token != this.EOF);
    } else {
      if (this.expect(item)) {
        result.push(this.text());
      } else {
        return [];
      }
      while (this.next().token != this.EOF) {
        if (this.token != separator) break;
        // trim current separator & check item
        if (this.next().token != item) break;
        result.push(this.text());
      }
    }
    return result;
  },

  /*
   * Reads a list of names separated by a comma
   *
   * ```ebnf
   * name_list ::= namespace (',' namespace)*
   * ```
   *
   * Sample code :
   * ```php
   * <?php class foo extends bar, baz { }
   * ```
   *
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L726
   * @return {Reference[]}
   */
  read_name_list() {
    return this.read_list(this.read_namespace_name, ",", false);
  },

  /*
   * Reads the byref token and assign it to the specified node
   * @param {*} cb
   */
  read_byref(cb) {
    let byref = this.node("byref");
    this.next();
    byref = byref(null);
    const result = cb();
    if (result) {
      this.ast.swapLocations(result, byref, result, this);
      result.byref = true;
    }
    return result;
  },

  /*
   * Reads a list of variables declarations
   *
   * ```ebnf
   * variable_declaration ::= T_VARIABLE ('=' expr)?*
   * variable_declarations ::= variable_declaration (',' variable_declaration)*
   * ```
   *
   * Sample code :
   * ```php
   * <?php static $a = 'hello', $b = 'world';
   * ```
   * @return {StaticVariable[]} Returns an array composed by a list of variables, or
   * assign values
   */
  read_variable_declarations() {
    return this.read_list(function () {
      const node = this.node("staticvariable");
      let variable = this.node("variable");
      // plain variable name
      /* istanbul ignore else */
      if (this.expect(this.tok.T_VARIABLE)) {
        const name = this.text().substring(1);
        this.next();
        variable = variable(name, false);
      } else {
        variable = variable("#ERR", false);
      }
      if (this.token === "=") {
        return node(variable, this.next().read_expr());
      } else {
        return variable;
      }
    }, ",");
  },

  /*
   * Reads class extends
   */
  read_extends_from() {
    if (this.token === this.tok.T_EXTENDS) {
      return this.next().read_namespace_name();
    }

    return null;
  },

  /*
   * Reads interface extends list
   */
  read_interface_extends_list() {
    if (this.token === this.tok.T_EXTENDS) {
      return this.next().read_name_list();
    }

    return null;
  },

  /*
   * Reads implements list
   */
  read_implements_list() {
    if (this.token === this.tok.T_IMPLEMENTS) {
      return this.next().read_name_list();
    }

    return null;
  },
};


/***/ }),

/***/ 873:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a variable
   *
   * ```ebnf
   *   variable ::= &? ...complex @todo
   * ```
   *
   * Some samples of parsed code :
   * ```php
   *  &$var                      // simple var
   *  $var                      // simple var
   *  classname::CONST_NAME     // dynamic class name with const retrieval
   *  foo()                     // function call
   *  $var->func()->property    // chained calls
   * ```
   */
  read_variable(read_only, encapsed) {
    let result;
    // check the byref flag
    if (this.token === "&") {
      return this.read_byref(
        this.read_variable.bind(this, read_only, encapsed),
      );
    }

    // reads the entry point
    if (this.is([this.tok.T_VARIABLE, "$"])) {
      result = this.read_reference_variable(encapsed);
    } else if (
      this.is([
        this.tok.T_NS_SEPARATOR,
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        this.tok.T_NAMESPACE,
      ])
    ) {
      result = this.node();
      const name = this.read_namespace_name();
      if (
        this.token != this.tok.T_DOUBLE_COLON &&
        this.token != "(" &&
        ["parentreference", "selfreference"].indexOf(name.kind) === -1
      ) {
        // @see parser.js line 130 : resolves a conflict with scalar
        const literal = name.name.toLowerCase();
        if (literal === "true") {
          result = name.destroy(result("boolean", true, name.name));
        } else if (literal === "false") {
          result = name.destroy(result("boolean", false, name.name));
        } else if (literal === "null") {
          result = name.destroy(result("nullkeyword", name.name));
        } else {
          result.destroy(name);
          result = name;
        }
      } else {
        // @fixme possible #193 bug
        result.destroy(name);
        result = name;
      }
    } else if (this.token === this.tok.T_STATIC) {
      result = this.node("staticreference");
      const raw = this.text();
      this.next();
      result = result(raw);
    } else {
      this.expect("VARIABLE");
    }

    // static mode
    if (this.token === this.tok.T_DOUBLE_COLON) {
      result = this.read_static_getter(result, encapsed);
    }

    return this.recursive_variable_chain_scan(result, read_only, encapsed);
  },

  // resolves a static call
  read_static_getter(what, encapsed) {
    const result = this.node("staticlookup");
    let offset, name;
    if (this.next().is([this.tok.T_VARIABLE, "$"])) {
      offset = this.read_reference_variable(encapsed);
    } else if (
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_CLASS ||
      (this.version >= 700 && this.is("IDENTIFIER"))
    ) {
      offset = this.node("identifier");
      name = this.text();
      this.next();
      offset = offset(name);
    } else if (this.token === "{") {
      offset = this.node("literal");
      name = this.next().read_expr();
      this.expect("}") && this.next();
      offset = offset("literal", name, null);
    } else {
      this.error([this.tok.T_VARIABLE, this.tok.T_STRING]);
      // graceful mode : set getter as error node and continue
      offset = this.node("identifier");
      name = this.text();
      this.next();
      offset = offset(name);
    }
    return result(what, offset);
  },

  read_what(is_static_lookup = false) {
    let what;
    let name;
    switch (this.next().token) {
      case this.tok.T_STRING:
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name);

        if (is_static_lookup && this.token === this.tok.T_OBJECT_OPERATOR) {
          this.error();
        }
        break;
      case this.tok.T_VARIABLE:
        what = this.node("variable");
        name = this.text().substring(1);
        this.next();
        what = what(name, false);
        break;
      case this.tok.T_CLASS:
        if (!is_static_lookup) {
          this.error();
        }
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name, false);
        break;
      case "$":
        what = this.node();
        this.next().expect(["$", "{", this.tok.T_VARIABLE]);
        if (this.token === "{") {
          // $obj->${$varname}
          name = this.next().read_expr();
          this.expect("}") && this.next();
          what = what("variable", name, true);
        } else {
          // $obj->$$varname
          name = this.read_expr();
          what = what("variable", name, false);
        }
        break;
      case "{":
        what = this.node("encapsedpart");
        name = this.next().read_expr();
        this.expect("}") && this.next();
        what = what(name, "complex", false);
        break;
      default:
        this.error([this.tok.T_STRING, this.tok.T_VARIABLE, "$", "{"]);
        // graceful mode : set what as error mode & continue
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name);
        break;
    }

    return what;
  },

  recursive_variable_chain_scan(result, read_only, encapsed) {
    let node, offset;
    recursive_scan_loop: while (this.token != this.EOF) {
      switch (this.token) {
        case "(":
          if (read_only) {
            // @fixme : add more informations & test
            return result;
          } else {
            result = this.node("call")(result, this.read_argument_list());
          }
          break;
        case "[":
        case "{": {
          const backet = this.token;
          const isSquareBracket = backet === "[";
          node = this.node("offsetlookup");
          this.next();
          offset = false;
          if (encapsed) {
            offset = this.read_encaps_var_offset();
            this.expect(isSquareBracket ? "]" : "}") && this.next();
          } else {
            const isCallableVariable = isSquareBracket
              ? this.token !== "]"
              : this.token !== "}";
            // callable_variable : https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L1122
            if (isCallableVariable) {
              offset = this.read_expr();
              this.expect(isSquareBracket ? "]" : "}") && this.next();
            } else {
              this.next();
            }
          }
          result = node(result, offset);
          break;
        }
        case this.tok.T_DOUBLE_COLON:
          node = this.node("staticlookup");
          result = node(result, this.read_what(true));

          // fix 185
          // static lookup dereferencables are limited to staticlookup over functions
          /*if (dereferencable && this.token !== "(") {
            this.error("(");
          }*/
          break;
        case this.tok.T_OBJECT_OPERATOR: {
          node = this.node("propertylookup");
          result = node(result, this.read_what());
          break;
        }
        case this.tok.T_NULLSAFE_OBJECT_OPERATOR: {
          node = this.node("nullsafepropertylookup");
          result = node(result, this.read_what());
          break;
        }
        default:
          break recursive_scan_loop;
      }
    }
    return result;
  },
  /*
   * https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L1231
   */
  read_encaps_var_offset() {
    let offset = this.node();
    if (this.token === this.tok.T_STRING) {
      const text = this.text();
      this.next();
      offset = offset("identifier", text);
    } else if (this.token === this.tok.T_NUM_STRING) {
      const num = this.text();
      this.next();
      offset = offset("number", num, null);
    } else if (this.token === "-") {
      this.next();
      const num = -1 * this.text();
      this.expect(this.tok.T_NUM_STRING) && this.next();
      offset = offset("number", num, null);
    } else if (this.token === this.tok.T_VARIABLE) {
      const name = this.text().substring(1);
      this.next();
      offset = offset("variable", name, false);
    } else {
      this.expect([
        this.tok.T_STRING,
        this.tok.T_NUM_STRING,
        "-",
        this.tok.T_VARIABLE,
      ]);
      // fallback : consider as identifier
      const text = this.text();
      this.next();
      offset = offset("identifier", text);
    }
    return offset;
  },
  /*
   * ```ebnf
   *  reference_variable ::=  simple_variable ('[' OFFSET ']')* | '{' EXPR '}'
   * ```
   * <code>
   *  $foo[123];      // foo is an array ==> gets its entry
   *  $foo{1};        // foo is a string ==> get the 2nd char offset
   *  ${'foo'}[123];  // get the dynamic var $foo
   *  $foo[123]{1};   // gets the 2nd char from the 123 array entry
   * </code>
   */
  read_reference_variable(encapsed) {
    let result = this.read_simple_variable();
    let offset;
    while (this.token != this.EOF) {
      const node = this.node();
      if (this.token == "{" && !encapsed) {
        // @fixme check coverage, not sure thats working
        offset = this.next().read_expr();
        this.expect("}") && this.next();
        result = node("offsetlookup", result, offset);
      } else {
        node.destroy();
        break;
      }
    }
    return result;
  },
  /*
   * ```ebnf
   *  simple_variable ::= T_VARIABLE | '$' '{' expr '}' | '$' simple_variable
   * ```
   */
  read_simple_variable() {
    let result = this.node("variable");
    let name;
    if (
      this.expect([this.tok.T_VARIABLE, "$"]) &&
      this.token === this.tok.T_VARIABLE
    ) {
      // plain variable name
      name = this.text().substring(1);
      this.next();
      result = result(name, false);
    } else {
      if (this.token === "$") this.next();
      // dynamic variable name
      switch (this.token) {
        case "{": {
          const expr = this.next().read_expr();
          this.expect("}") && this.next();
          result = result(expr, true);
          break;
        }
        case "$": // $$$var
          result = result(this.read_simple_variable(), false);
          break;
        case this.tok.T_VARIABLE: {
          // $$var
          name = this.text().substring(1);
          const node = this.node("variable");
          this.next();
          result = result(node(name, false), false);
          break;
        }
        default:
          this.error(["{", "$", this.tok.T_VARIABLE]);
          // graceful mode
          name = this.text();
          this.next();
          result = result(name, false);
      }
    }
    return result;
  },
};


/***/ }),

/***/ 7:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * @readonly
 * @memberOf module:php-parser
 *
 * @enum {number}
 **/
const TokenNames = {
  T_HALT_COMPILER: 101,
  T_USE: 102,
  T_ENCAPSED_AND_WHITESPACE: 103,
  T_OBJECT_OPERATOR: 104,
  T_STRING: 105,
  T_DOLLAR_OPEN_CURLY_BRACES: 106,
  T_STRING_VARNAME: 107,
  T_CURLY_OPEN: 108,
  T_NUM_STRING: 109,
  T_ISSET: 110,
  T_EMPTY: 111,
  T_INCLUDE: 112,
  T_INCLUDE_ONCE: 113,
  T_EVAL: 114,
  T_REQUIRE: 115,
  T_REQUIRE_ONCE: 116,
  T_NAMESPACE: 117,
  T_NS_SEPARATOR: 118,
  T_AS: 119,
  T_IF: 120,
  T_ENDIF: 121,
  T_WHILE: 122,
  T_DO: 123,
  T_FOR: 124,
  T_SWITCH: 125,
  T_BREAK: 126,
  T_CONTINUE: 127,
  T_RETURN: 128,
  T_GLOBAL: 129,
  T_STATIC: 130,
  T_ECHO: 131,
  T_INLINE_HTML: 132,
  T_UNSET: 133,
  T_FOREACH: 134,
  T_DECLARE: 135,
  T_TRY: 136,
  T_THROW: 137,
  T_GOTO: 138,
  T_FINALLY: 139,
  T_CATCH: 140,
  T_ENDDECLARE: 141,
  T_LIST: 142,
  T_CLONE: 143,
  T_PLUS_EQUAL: 144,
  T_MINUS_EQUAL: 145,
  T_MUL_EQUAL: 146,
  T_DIV_EQUAL: 147,
  T_CONCAT_EQUAL: 148,
  T_MOD_EQUAL: 149,
  T_AND_EQUAL: 150,
  T_OR_EQUAL: 151,
  T_XOR_EQUAL: 152,
  T_SL_EQUAL: 153,
  T_SR_EQUAL: 154,
  T_INC: 155,
  T_DEC: 156,
  T_BOOLEAN_OR: 157,
  T_BOOLEAN_AND: 158,
  T_LOGICAL_OR: 159,
  T_LOGICAL_AND: 160,
  T_LOGICAL_XOR: 161,
  T_SL: 162,
  T_SR: 163,
  T_IS_IDENTICAL: 164,
  T_IS_NOT_IDENTICAL: 165,
  T_IS_EQUAL: 166,
  T_IS_NOT_EQUAL: 167,
  T_IS_SMALLER_OR_EQUAL: 168,
  T_IS_GREATER_OR_EQUAL: 169,
  T_INSTANCEOF: 170,
  T_INT_CAST: 171,
  T_DOUBLE_CAST: 172,
  T_STRING_CAST: 173,
  T_ARRAY_CAST: 174,
  T_OBJECT_CAST: 175,
  T_BOOL_CAST: 176,
  T_UNSET_CAST: 177,
  T_EXIT: 178,
  T_PRINT: 179,
  T_YIELD: 180,
  T_YIELD_FROM: 181,
  T_FUNCTION: 182,
  T_DOUBLE_ARROW: 183,
  T_DOUBLE_COLON: 184,
  T_ARRAY: 185,
  T_CALLABLE: 186,
  T_CLASS: 187,
  T_ABSTRACT: 188,
  T_TRAIT: 189,
  T_FINAL: 190,
  T_EXTENDS: 191,
  T_INTERFACE: 192,
  T_IMPLEMENTS: 193,
  T_VAR: 194,
  T_PUBLIC: 195,
  T_PROTECTED: 196,
  T_PRIVATE: 197,
  T_CONST: 198,
  T_NEW: 199,
  T_INSTEADOF: 200,
  T_ELSEIF: 201,
  T_ELSE: 202,
  T_ENDSWITCH: 203,
  T_CASE: 204,
  T_DEFAULT: 205,
  T_ENDFOR: 206,
  T_ENDFOREACH: 207,
  T_ENDWHILE: 208,
  T_CONSTANT_ENCAPSED_STRING: 209,
  T_LNUMBER: 210,
  T_DNUMBER: 211,
  T_LINE: 212,
  T_FILE: 213,
  T_DIR: 214,
  T_TRAIT_C: 215,
  T_METHOD_C: 216,
  T_FUNC_C: 217,
  T_NS_C: 218,
  T_START_HEREDOC: 219,
  T_END_HEREDOC: 220,
  T_CLASS_C: 221,
  T_VARIABLE: 222,
  T_OPEN_TAG: 223,
  T_OPEN_TAG_WITH_ECHO: 224,
  T_CLOSE_TAG: 225,
  T_WHITESPACE: 226,
  T_COMMENT: 227,
  T_DOC_COMMENT: 228,
  T_ELLIPSIS: 229,
  T_COALESCE: 230,
  T_POW: 231,
  T_POW_EQUAL: 232,
  T_SPACESHIP: 233,
  T_COALESCE_EQUAL: 234,
  T_FN: 235,
  T_NULLSAFE_OBJECT_OPERATOR: 236,
  T_MATCH: 237,
  T_ATTRIBUTE: 238,
  T_ENUM: 239,
  T_READ_ONLY: 240,
  T_NAME_RELATIVE: 241,
  T_NAME_QUALIFIED: 242,
  T_NAME_FULLY_QUALIFIED: 243,
  T_PIPE: 244,
};

/**
 * PHP AST Tokens
 * @readonly
 * @memberOf module:php-parser
 *
 * @type {object}
 * @property {Object.<number, string>} values
 * @property {TokenNames} names
 */
const tokens = {
  values: Object.entries(TokenNames).reduce(
    (result, [key, value]) => ({ ...result, [value]: key }),
    {},
  ),
  names: TokenNames,
};

module.exports = Object.freeze(tokens);


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./build/js/php/limits.js
/** The largest PHP file that is read. */
const MAX_FILE_BYTES = 8 * 1024 * 1024;
/** How deep brackets, blocks and operands may lie inside one another. */
const MAX_NESTING = 256;
/**
 * How deep the tree of facts may grow. Each link of `$a->b()->c()` or of an `elseif` ladder adds a
 * level without any nesting in the source, and later stages walk the tree by recursion.
 */
const MAX_CHAIN = 1000;
/** Bounds the memory that one file's syntax tree takes. */
const MAX_TOKENS = 1_500_000;
/**
 * Bounds one file's facts, in bytes by estimate. They can outgrow the source many times over,
 * because each use of a name repeats its namespace.
 */
const MAX_FACT_BYTES = 128 * 1024 * 1024;

;// CONCATENATED MODULE: ./build/js/php/names.js
const NOT_ASCII = /[\u0080-\uffff]/;
const RELATIVE_CLASS_NAMES = new Set(['self', 'static', 'parent']);
/** The key under which PHP compares class, function and method names: it folds ASCII letters only. */
function foldCase(name) {
    const lower = name.toLowerCase();
    if (lower === name || !NOT_ASCII.test(name))
        return lower;
    return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
function sameName(first, second) {
    return (first === second || (first.length === second.length && foldCase(first) === foldCase(second)));
}
function shortName(name) {
    return name.slice(name.lastIndexOf('\\') + 1);
}
function namespaceOf(name) {
    return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}
function withoutLeadingBackslash(name) {
    return name.startsWith('\\') ? name.slice(1) : name;
}
function qualify(namespace, name) {
    return namespace === '' ? name : `${namespace}\\${name}`;
}
function isRelativeClassName(name) {
    return RELATIVE_CLASS_NAMES.has(name);
}
/** The full name that a class name, as written, has in a scope. */
function resolveClassName(written, scope) {
    if (written.startsWith('\\'))
        return written.slice(1);
    const separator = written.indexOf('\\');
    const first = separator < 0 ? written : written.slice(0, separator);
    const rest = written.slice(first.length);
    const folded = foldCase(first);
    if (rest === '' && isRelativeClassName(folded))
        return folded;
    if (rest !== '' && folded === 'namespace')
        return qualify(scope.namespace, rest.slice(1));
    const imported = scope.imports.find((candidate) => candidate.kind === 'class' && sameName(candidate.alias, first));
    return imported ? imported.name + rest : qualify(scope.namespace, written);
}

;// CONCATENATED MODULE: ./build/js/php/refusal.js

/** Why a file cannot be read. It never leaves `readPhp`. */
class Refusal extends Error {
    constructor(message, line) {
        super(message);
        this.line = line;
    }
}
function nestedTooDeeply(line) {
    return new Refusal(`the code is nested more than ${MAX_NESTING} levels deep`, line);
}
function chainedTooLong(line) {
    return new Refusal(`the code chains more than ${MAX_CHAIN} operations`, line);
}

;// CONCATENATED MODULE: ./build/js/php/convert/context.js



/** About what one fact takes, besides its text. */
const FACT_BYTES = 48;
/** Where in a file the conversion from syntax tree to facts stands. */
class context_Context {
    constructor(source, readsBodies) {
        this.source = source;
        this.readsBodies = readsBodies;
        this.scopes = [];
        this.imports = emptyImports();
        this.resolved = new Map();
        this.depth = 0;
        this.size = 0;
    }
    /** A file without a namespace statement has the global one. */
    get scope() {
        return this.current ?? this.enterNamespace('', 1);
    }
    get namespace() {
        return this.current?.namespace ?? '';
    }
    get scopeIndex() {
        return this.scopes.lastIndexOf(this.scope);
    }
    enterNamespace(namespace, line) {
        this.current = { namespace, line, imports: [] };
        this.scopes.push(this.current);
        this.imports = emptyImports();
        this.resolved = new Map();
        return this.current;
    }
    bodyStartAt({ start, line }) {
        return { offset: start, line, scope: this.scopeIndex, imports: this.scope.imports.length };
    }
    /** Goes on as if the file had been read up to a body. */
    resume({ scope, imports: count }, scopes) {
        for (const { namespace, line } of scopes.slice(0, scope + 1))
            this.enterNamespace(namespace, line);
        for (const item of scopes[scope]?.imports.slice(0, count) ?? [])
            this.addImport(item);
    }
    addImport(item) {
        this.scope.imports.push(item);
        this.imports[item.kind].set(keyOf(item.alias, item.kind), item);
        this.charge(item.name);
        if (this.resolved.size > 0)
            this.resolved = new Map();
    }
    /** The full name of something declared here. */
    qualify(name) {
        return this.charge(qualify(this.scope.namespace, name));
    }
    resolveClass(written) {
        let name = this.resolved.get(written);
        if (name === undefined) {
            const { namespace, line } = this.scope;
            const separator = written.indexOf('\\');
            const item = this.imports.class.get(foldCase(separator < 0 ? written : written.slice(0, separator)));
            name =
                item && separator < 0
                    ? item.name
                    : resolveClassName(written, { namespace, line, imports: item ? [item] : [] });
            this.resolved.set(written, name);
        }
        return this.charge(name);
    }
    className({ name, token }) {
        return { kind: 'class', name: this.resolveClass(name), line: token.line };
    }
    globalName(written, kind) {
        if (written.includes('\\'))
            return { name: this.resolveClass(written) };
        const imported = this.imports[kind].get(keyOf(written, kind));
        if (imported)
            return { name: this.charge(imported.name) };
        const name = this.qualify(written);
        return name === written ? { name } : { name, fallback: written };
    }
    sourceOf({ start, end }) {
        return this.charge(this.source.slice(start, end));
    }
    descend(token, levels = 1) {
        this.charge('');
        this.depth += levels;
        if (this.depth > MAX_CHAIN)
            throw chainedTooLong(token.line);
    }
    ascend(levels = 1) {
        this.depth -= levels;
    }
    /** Counts one more fact, with this text, against the file's limit. */
    charge(text) {
        this.size += FACT_BYTES + text.length;
        if (this.size <= MAX_FACT_BYTES)
            return text;
        throw new Refusal(`the file's facts take more than ${MAX_FACT_BYTES / 1024 / 1024} MB`, 1);
    }
}
function emptyImports() {
    return { class: new Map(), function: new Map(), constant: new Map() };
}
function keyOf(alias, kind) {
    return kind === 'constant' ? alias : foldCase(alias);
}
/** The last docblock before or between these tokens, which is the one that PHP takes. */
function docblockOf(first, last = first) {
    let { doc } = first;
    for (let token = first; token !== last && token.next; token = token.next) {
        doc = token.next.doc ?? doc;
    }
    return doc && { text: doc.text, line: doc.line };
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/js/php/decode.js

const BYTE_ORDER_MARK = 0xfeff;
const UTF_16_OPENINGS = [BYTE_ORDER_MARK, '<'.charCodeAt(0)];
/** What Windows-1252 has at 0x80 to 0x9f. Elsewhere it equals Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Over Latin-1 text: what has the shape of one UTF-8 character, else a single high byte. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A PHP file's text, the same however an editor or git saved it. */
function decodePhp(bytes) {
    const decoded = decodeUtf16(bytes) ?? decodeBytes(bytes);
    const text = decoded.charCodeAt(0) === BYTE_ORDER_MARK ? decoded.slice(1) : decoded;
    if (!text.includes('\r'))
        return text;
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}
/** Read as bytes, such a file would have no opening tag, and so seem to declare nothing. */
function decodeUtf16(bytes) {
    if (bytes.length < 2)
        return undefined;
    const isLittleEndian = UTF_16_OPENINGS.includes(bytes.readUInt16LE());
    if (!isLittleEndian && !UTF_16_OPENINGS.includes(bytes.readUInt16BE()))
        return undefined;
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (isLittleEndian ? units : units.swap16()).toString('utf16le');
}
/** UTF-8, and Windows-1252 for the bytes that are not. */
function decodeBytes(bytes) {
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString('utf8');
    return bytes.toString('latin1').replace(HIGH_BYTES, (sequence) => {
        const character = Buffer.from(sequence, 'latin1');
        if ((0,external_node_buffer_namespaceObject.isUtf8)(character))
            return character.toString('utf8');
        return sequence.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    });
}

;// CONCATENATED MODULE: ./build/js/php/literals.js
// The values of string and number literals.


const LARGEST_INTEGER = 2n ** 63n - 1n;
const LARGEST_CODE_POINT = 0x10ffff;
/** Neighbouring byte escapes match as one, because together they may spell a character. */
const ESCAPE = /((?:\\(?:[xX][\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u\{([\da-fA-F]+\})?|\\([^])/g;
const ESCAPED_CHARACTERS = {
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    e: '\x1b',
    f: '\f',
    '\\': '\\',
    $: '$',
};
/** The value of a string that embeds nothing, given with its quotes. */
function stringValue(literal, line) {
    const text = literal.slice(1, -1);
    if (!text.includes('\\'))
        return text;
    return literal.startsWith('"') ? unescapeText(text, '"', line) : text.replace(/\\([\\'])/g, '$1');
}
/** Resolves the escapes of a double-quoted string. A heredoc has no quote. */
function unescapeText(text, quote, line) {
    return text.replace(ESCAPE, (escape, bytes, codePoint, character) => {
        if (bytes)
            return decodeBytes(Buffer.from(bytes.slice(1).split('\\').map(byteValue)));
        if (character)
            return character === quote ? quote : (ESCAPED_CHARACTERS[character] ?? escape);
        const value = parseInt(codePoint ?? '', 16);
        if (value <= LARGEST_CODE_POINT)
            return String.fromCodePoint(value);
        throw new Refusal('syntax error, invalid \\u{…} escape in a string', line);
    });
}
function byteValue(escape) {
    return /^x/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8) % 256;
}
function numberValue(literal, line) {
    if (/^(?:0|[1-9]\d{0,17})$/.test(literal))
        return { kind: 'int', digits: literal, line };
    const text = literal.replaceAll('_', '').toLowerCase();
    const plain = text.replace(/^0(?=\d+$)/, '0o');
    const isWhole = text.startsWith('0x') || !/[.e]/.test(text);
    // The first comparison spares BigInt a literal of any length.
    if (isWhole && Number(plain) <= 2 ** 63 && BigInt(plain) <= LARGEST_INTEGER) {
        return { kind: 'int', digits: String(BigInt(plain)), line };
    }
    const digits = String(Number(plain));
    return { kind: 'float', digits: /^\d+$/.test(digits) ? `${digits}.0` : digits, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/accesses.js
// Member accesses, calls and `new`.


function convertMember(member, context) {
    return typeof member.name === 'string' ? member.name : convertExpression(member.name, context);
}
function convertAccess(node, context) {
    const receiver = convertExpression(node.what, context);
    const name = convertMember(node.offset, context);
    const { line } = node.offset.token;
    if (node.kind === 'propertylookup')
        return { receiver, name, line };
    return { receiver, name, line, nullsafe: true };
}
function convertClassReference(node, context) {
    const isName = node.kind === 'name' && !node.parenthesized;
    return isName ? context.className(node) : convertExpression(node, context);
}
function convertStaticAccess({ what, offset }, context) {
    const owner = convertClassReference(what, context);
    const name = convertMember(offset, context);
    const { line } = offset.token;
    if (offset.kind === 'variable')
        return { kind: 'staticProperty', class: owner, name, line };
    const isClass = typeof name === 'string' && name.toLowerCase() === 'class';
    return { kind: 'classConstant', class: owner, name: isClass ? 'class' : name, line };
}
function convertArgument(node, context) {
    if (node.kind === 'variadic')
        return { spread: true, value: convertExpression(node.what, context) };
    if (node.kind !== 'namedargument')
        return { value: convertExpression(node, context) };
    return { name: node.name, value: convertExpression(node.value, context) };
}
function convertArguments(nodes, context) {
    const list = [];
    for (const node of nodes) {
        if (node.kind !== 'variadicplaceholder')
            list.push(convertArgument(node, context));
    }
    return list;
}
function convertCall(node, context) {
    const call = convertCallee(node.what, convertArguments(node.arguments, context), context);
    if (node.arguments[0]?.kind === 'variadicplaceholder')
        call.reference = true;
    return call;
}
function convertCallee(callee, list, context) {
    const { line } = callee.token;
    if (!callee.parenthesized) {
        switch (callee.kind) {
            case 'name':
                return {
                    kind: 'call',
                    ...context.globalName(callee.name, 'function'),
                    arguments: list,
                    line,
                };
            case 'propertylookup':
            case 'nullsafepropertylookup':
                return { kind: 'methodCall', ...convertAccess(callee, context), arguments: list };
            case 'staticlookup': {
                const { what, offset } = callee;
                const name = offset.kind === 'variable'
                    ? convertExpression(offset, context)
                    : convertMember(offset, context);
                const owner = convertClassReference(what, context);
                return { kind: 'staticCall', class: owner, name, arguments: list, line: offset.token.line };
            }
        }
    }
    return { kind: 'invoke', callee: convertExpression(callee, context), arguments: list, line };
}
function convertNew({ what, arguments: nodes, token: { line } }, context) {
    const list = convertArguments(nodes, context);
    if (what.kind === 'class') {
        return {
            kind: 'anonymousClass',
            declaration: convertClass(what, context),
            arguments: list,
            line,
        };
    }
    return { kind: 'new', class: convertClassReference(what, context), arguments: list, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/expressions.js



const ASSOCIATIVE = new Set(['.', '&&', '||', 'and', 'or']);
const LONGEST_UNBALANCED_CHAIN = 128;
function convertExpression(node, context) {
    context.descend(node.token);
    const expression = convert(node, context);
    context.ascend();
    return expression;
}
function convertExpressions(nodes, context) {
    return nodes.map((node) => convertExpression(node, context));
}
function convert(node, context) {
    const { line, text } = node.token;
    switch (node.kind) {
        case 'string':
            return { kind: 'string', value: stringValue(text, line), line };
        case 'text':
            return { kind: 'string', value: text, line };
        case 'number':
            return numberValue(text, line);
        case 'magic':
            return { kind: 'magic', name: text.toUpperCase(), line };
        case 'name':
            return convertConstant(node, context);
        case 'encapsed':
            return convertTemplate(node, context);
        case 'variable':
            if (typeof node.name === 'string')
                return { kind: 'variable', name: node.name, line };
            return construct('variable', [node.name], line, context);
        case 'array':
        case 'list':
            return { kind: 'array', items: convertItems(node.items, context), line };
        case 'offsetlookup': {
            const target = convertExpression(node.what, context);
            if (!node.offset)
                return { kind: 'index', target, line };
            return { kind: 'index', target, key: convertExpression(node.offset, context), line };
        }
        case 'propertylookup':
        case 'nullsafepropertylookup':
            return { kind: 'property', ...convertAccess(node, context) };
        case 'staticlookup':
            return convertStaticAccess(node, context);
        case 'call':
            return convertCall(node, context);
        case 'new':
            return convertNew(node, context);
        case 'closure':
        case 'arrowfunc':
            return convertClosure(node, context);
        case 'assign': {
            const target = convertExpression(node.left, context);
            const value = convertExpression(node.right, context);
            return { kind: 'assign', operator: node.operator, target, value, line };
        }
        case 'bin':
            return convertBinary(node, context);
        case 'unary':
            return convertUnary(node, context);
        case 'retif':
            return {
                kind: 'ternary',
                condition: convertExpression(node.test, context),
                ...(node.trueExpr && { then: convertExpression(node.trueExpr, context) }),
                otherwise: convertExpression(node.falseExpr, context),
                line,
            };
        case 'match':
            return {
                kind: 'match',
                subject: convertExpression(node.cond, context),
                arms: node.arms.map(({ conds, body }) => ({
                    conditions: convertExpressions(conds ?? [], context),
                    value: convertExpression(body, context),
                })),
                line,
            };
        case 'include':
            return { kind: 'include', path: convertExpression(node.target, context), line };
        case 'construct':
            return construct(node.name, node.operands, line, context);
    }
}
function construct(name, nodes, line, context) {
    return { kind: 'other', construct: name, operands: convertExpressions(nodes, context), line };
}
function convertConstant({ name, token: { line } }, context) {
    const global = context.globalName(name, 'constant');
    const word = (global.fallback ?? global.name).toLowerCase();
    if (word === 'null')
        return { kind: 'null', line };
    if (word === 'true' || word === 'false')
        return { kind: 'bool', value: word === 'true', line };
    return { kind: 'constant', ...global, line };
}
function convertTemplate({ parts, token: { line } }, context) {
    const filled = parts.filter((part) => part.kind !== 'text' || part.token.text !== '');
    if (filled.every((part) => part.kind === 'text')) {
        return { kind: 'string', value: filled[0]?.token.text ?? '', line };
    }
    return { kind: 'interpolation', parts: convertExpressions(filled, context), line };
}
function convertItems(entries, context) {
    const items = [];
    for (const entry of entries) {
        if (entry.kind === 'noop')
            continue;
        const value = convertExpression(entry.value, context);
        if (entry.key)
            items.push({ key: convertExpression(entry.key, context), value });
        else
            items.push(entry.unpack ? { spread: true, value } : { value });
    }
    return items;
}
function convertBinary(node, context) {
    const { operator, token: { line }, } = node;
    if (ASSOCIATIVE.has(operator)) {
        const operands = operandsOf(node);
        const levels = Math.min(operands.length, LONGEST_UNBALANCED_CHAIN);
        context.descend(node.token, levels);
        const converted = convertExpressions(operands, context);
        context.ascend(levels);
        return joinOperands(operator, converted, line);
    }
    const left = convertExpression(node.left, context);
    if (operator === 'instanceof') {
        return {
            kind: 'instanceof',
            value: left,
            class: convertClassReference(node.right, context),
            line,
        };
    }
    return { kind: 'binary', operator, left, right: convertExpression(node.right, context), line };
}
/** `a`, `b` and `c` of `a . b . c`. */
function operandsOf(chain) {
    const operands = [chain.right];
    let { left } = chain;
    for (; left.kind === 'bin' && left.operator === chain.operator; left = left.left)
        operands.push(left.right);
    operands.push(left);
    return operands.reverse();
}
/** Generated code joins thousands of strings. Halving so long a chain keeps its tree shallow. */
function joinOperands(operator, operands, line) {
    const half = operands.length >> 1;
    const parts = operands.length > LONGEST_UNBALANCED_CHAIN
        ? [operands.slice(0, half), operands.slice(half)].map((part) => joinOperands(operator, part, line))
        : operands;
    return parts.reduce((left, right) => ({ kind: 'binary', operator, left, right, line }));
}
function convertUnary({ operator, what, token: { line } }, context) {
    if (operator === 'print' || operator === 'yield from')
        return construct(operator, [what], line, context);
    const operand = convertExpression(what, context);
    if (operator === 'throw')
        return { kind: 'throw', value: operand, line };
    return { kind: 'unary', operator, operand, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/signatures.js
// Functions and closures, and the parts that they share with a class's members.



const BUILTIN_TYPES = new Set('array bool callable false float int iterable mixed never null object string true void'.split(' '));
function convertFunction(node, context) {
    const name = context.qualify(node.name.name);
    const facts = convertCallable(name, node.name.token, node, context);
    if (node.body && context.readsBodies)
        facts.body = convertBody(node.body, context);
    return Object.assign(facts, { scope: context.scopeIndex });
}
function convertClosure(node, context) {
    const declaration = convertCallable('', node.token, node, context);
    declaration.body = convertBody(node.body, context);
    const { line } = node.token;
    if (node.kind === 'arrowfunc')
        return { kind: 'closure', declaration, uses: [], arrow: true, line };
    const uses = node.uses.map(({ name }) => name);
    const references = node.uses.filter(({ byref }) => byref).map(({ name }) => name);
    return { kind: 'closure', declaration, uses, ...(references.length > 0 && { references }), line };
}
function convertBody(body, context) {
    if (body.kind === 'block')
        return statements_convertStatements(body.children, context);
    return [{ kind: 'return', value: convertExpression(body, context), line: body.token.line }];
}
function convertCallable(name, nameToken, node, context) {
    const facts = {
        name,
        line: nameToken.line,
        attributes: attributesOf(node.preamble, context),
        startLine: node.preamble.first.line,
        endLine: node.last.line,
        parameters: node.parameters.map((parameter) => convertParameter(parameter, context)),
    };
    setDocblock(facts, node.preamble.first, nameToken);
    if (node.type)
        facts.returnType = convertType(node.type, node.nullable, context);
    if (node.byref)
        facts.returnsReference = true;
    return facts;
}
function convertParameter(node, context) {
    const { variable, preamble } = node;
    const facts = {
        name: variable.text.slice(1),
        line: variable.line,
        attributes: attributesOf(preamble, context),
    };
    setDocblock(facts, preamble.first, variable);
    if (node.type)
        facts.type = convertType(node.type, node.nullable, context);
    if (node.value)
        facts.initializer = convertInitializer(node.value, context);
    if (node.byref)
        facts.byReference = true;
    if (node.isVariadic)
        facts.variadic = true;
    if (isPromoted(node))
        facts.promoted = true;
    return facts;
}
function isPromoted({ preamble, hooks }) {
    return preamble.modifiers.length > 0 || hooks !== null;
}
function attributesOf({ attributes }, context) {
    return attributes.map((attribute) => convertAttribute(attribute, context));
}
/** Of `public $a, $b;` both share the attributes, but only the first has the docblock. */
function setDocblock(facts, from, name) {
    const doc = docblockOf(from, name);
    if (doc)
        facts.doc = doc;
}
function convertAttribute(node, context) {
    const list = [];
    for (const argument of node.args) {
        if (argument.kind === 'variadicplaceholder')
            continue;
        list.push(convertAttributeArgument(argument, context));
    }
    return { name: context.resolveClass(node.name), arguments: list, line: node.token.line };
}
function convertAttributeArgument(node, context) {
    if (node.kind === 'variadic')
        return { spread: true, ...convertInitializer(node.what, context) };
    if (node.kind !== 'namedargument')
        return convertInitializer(node, context);
    const { value, source } = convertInitializer(node.value, context);
    return { name: node.name, value, source };
}
function convertInitializer(node, context) {
    return { value: convertExpression(node, context), source: context.sourceOf(node) };
}
function convertType(node, nullable, context) {
    if (nullable) {
        const type = convertType(node, false, context);
        return { kind: 'union', types: [type, { kind: 'builtin', name: 'null' }], shorthand: true };
    }
    if (node.kind === 'name') {
        const name = node.name.toLowerCase();
        return BUILTIN_TYPES.has(name)
            ? { kind: 'builtin', name: context.charge(name) }
            : context.className(node);
    }
    const types = node.types.map((type) => convertType(type, false, context));
    return { kind: node.kind === 'uniontype' ? 'union' : 'intersection', types };
}

;// CONCATENATED MODULE: ./build/js/php/convert/classes.js


const VISIBILITIES = ['public', 'protected', 'private'];
function convertClass(node, context) {
    const { preamble, name } = node;
    const nameToken = name?.token ?? node.token;
    const fullName = name ? context.qualify(name.name) : '';
    const facts = {
        name: fullName,
        line: nameToken.line,
        attributes: attributesOf(preamble, context),
        kind: node.kind,
        startLine: preamble.first.line,
        endLine: node.last.line,
        scope: context.scopeIndex,
        interfaces: (node.interfaces ?? []).map((item) => context.className(item)),
        traits: [],
        traitRules: [],
        constants: [],
        properties: [],
        methods: [],
    };
    setDocblock(facts, preamble.first, nameToken);
    setFlags(facts, preamble, ['abstract', 'final', 'readonly']);
    if (node.kind === 'class' && node.parent)
        facts.parent = context.className(node.parent);
    if (node.kind === 'enum' && node.valueType) {
        facts.backingType = sameName(node.valueType.name, 'int') ? 'int' : 'string';
    }
    for (const member of node.body)
        addMember(facts, member, context);
    return facts;
}
function addMember(owner, member, context) {
    switch (member.kind) {
        case 'traituse':
            for (const trait of member.traits)
                owner.traits.push(context.className(trait));
            for (const rule of member.adaptations ?? [])
                owner.traitRules.push(convertRule(rule, context));
            return;
        case 'classconstant':
        case 'enumcase':
            for (const constant of member.constants) {
                const facts = classes_convertConstant(constant, member, context);
                if (member.kind === 'enumcase')
                    facts.enumCase = true;
                if (member.type)
                    facts.type = convertType(member.type, member.nullable, context);
                owner.constants.push(facts);
            }
            return;
        case 'propertystatement':
            for (const slot of member.properties) {
                const isFirst = slot === member.properties[0];
                const facts = convertProperty(slot, member, isFirst, context);
                if (slot.value)
                    facts.initializer = convertInitializer(slot.value, context);
                owner.properties.push(facts);
            }
            return;
        default:
            owner.methods.push(convertMethod(member, owner, context));
            for (const parameter of member.parameters.filter(isPromoted)) {
                const facts = convertProperty(parameter, parameter, true, context);
                facts.promoted = true;
                // PHP keeps this attribute of its own to the parameter.
                facts.attributes = facts.attributes.filter(({ name }) => !sameName(name, 'SensitiveParameter'));
                owner.properties.push(facts);
            }
    }
}
function convertRule(rule, context) {
    const { method } = rule;
    if (rule.kind === 'traitprecedence') {
        const excluded = rule.instead.map(({ name }) => context.resolveClass(name));
        return { kind: 'insteadof', trait: context.resolveClass(rule.trait.name), method, excluded };
    }
    const visibility = VISIBILITIES.find((word) => rule.modifiers.includes(word));
    return {
        kind: 'alias',
        ...(rule.trait && { trait: context.resolveClass(rule.trait.name) }),
        method,
        ...(rule.as !== null && { alias: rule.as }),
        ...(visibility && { visibility }),
        ...(rule.modifiers.includes('final') && { final: true }),
    };
}
function classes_convertConstant(node, { preamble, constants }, context) {
    const { name, token } = node.name;
    const facts = {
        name,
        line: token.line,
        attributes: attributesOf(preamble, context),
        visibility: visibilityOf(preamble),
    };
    setDocblock(facts, node === constants[0] ? preamble.first : token, token);
    setFlags(facts, preamble, ['final']);
    if (node.value)
        facts.initializer = convertInitializer(node.value, context);
    return facts;
}
function convertProperty({ variable, hooks }, { preamble, type, nullable }, isFirst, context) {
    const facts = {
        name: variable.text.slice(1),
        line: variable.line,
        attributes: attributesOf(preamble, context),
        visibility: visibilityOf(preamble),
    };
    setDocblock(facts, isFirst ? preamble.first : variable, variable);
    const setter = preamble.modifiers.find((modifier) => modifier.endsWith('(set)'));
    if (setter)
        facts.setVisibility = VISIBILITIES.find((word) => setter.startsWith(word));
    setFlags(facts, preamble, ['static', 'readonly', 'final', 'abstract']);
    if (type)
        facts.type = convertType(type, nullable, context);
    if (hooks)
        facts.hooks = hooks.map((hook) => convertHook(hook, context));
    return facts;
}
function convertHook({ name, parameters, body }, context) {
    return {
        name: name === 'set' ? 'set' : 'get',
        parameters: parameters.map((parameter) => convertParameter(parameter, context)),
        ...(body && context.readsBodies && { body: convertBody(body, context) }),
    };
}
function convertMethod(node, owner, context) {
    const callable = convertCallable(node.name.name, node.name.token, node, context);
    const facts = Object.assign(callable, {
        visibility: visibilityOf(node.preamble),
    });
    setFlags(facts, node.preamble, ['static', 'abstract', 'final']);
    if (owner.kind === 'interface')
        facts.abstract = true;
    if (!node.body)
        return facts;
    if (context.readsBodies)
        facts.body = convertBody(node.body, context);
    else
        facts.bodyStart = context.bodyStartAt(node.body.token);
    return facts;
}
function visibilityOf({ modifiers }) {
    if (modifiers.includes('private'))
        return 'private';
    return modifiers.includes('protected') ? 'protected' : 'public';
}
function setFlags(facts, { modifiers }, flags) {
    for (const flag of flags)
        if (modifiers.includes(flag))
            facts[flag] = true;
}

;// CONCATENATED MODULE: ./build/js/php/precedence.js
// How tightly PHP 8's operators bind, loosest first.
const LEVELS = [
    ['throw'],
    ['or'],
    ['xor'],
    ['and'],
    ['print'],
    ['yield'],
    ['yield from'],
    ['='],
    ['?'],
    ['??'],
    ['||'],
    ['&&'],
    ['|'],
    ['^'],
    ['&'],
    ['==', '!=', '===', '!==', '<=>'],
    ['<', '<=', '>', '>='],
    ['|>'],
    ['.'],
    ['<<', '>>'],
    ['+', '-'],
    ['*', '/', '%'],
    ['!'],
    ['instanceof'],
    // Also the signs, `@` and casts.
    ['~'],
    ['**'],
    ['clone'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
/** Of a binary operator. What is no operator binds tightest. */
function precedenceOf(operator) {
    return PRECEDENCE.get(operator) ?? LEVELS.length;
}
function prefixPrecedenceOf(operator) {
    return precedenceOf(/^[-+@(]/.test(operator) ? '~' : operator);
}
function associativityOf(operator) {
    if (operator === '??' || operator === '**')
        return 'right';
    const level = precedenceOf(operator);
    return level === precedenceOf('==') || level === precedenceOf('<') ? 'none' : 'left';
}

;// CONCATENATED MODULE: ./build/js/php/print.js
// Canonical PHP text: the same whatever the source's formatting, quotes and import aliases.
// Class names are printed in full, without a leading backslash.

const ATOM = Infinity;
const ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\\': '\\\\',
    '"': '\\"',
    $: '\\$',
};
/** A nullable single type prints as `?T`, however it was written. */
function printType(type) {
    if (type.kind === 'class' || type.kind === 'builtin')
        return type.name;
    if (type.kind === 'intersection')
        return type.types.map(printType).join('&');
    const members = type.types.map((member) => member.kind === 'intersection' ? `(${printType(member)})` : printType(member));
    const [other] = members.filter((member) => member !== 'null');
    const isNullable = members.length === 2 && members.includes('null');
    return isNullable && other && !other.startsWith('(') ? `?${other}` : members.join('|');
}
/** The bodies of closures, other than arrow functions, and of anonymous classes are left out. */
function printExpression(expression) {
    switch (expression.kind) {
        case 'string':
            return printString(expression.value);
        case 'int':
        case 'float':
            return expression.digits;
        case 'bool':
            return String(expression.value);
        case 'null':
            return 'null';
        case 'magic':
            return expression.name;
        case 'interpolation':
            return `"${expression.parts.map(printInterpolated).join('')}"`;
        case 'array':
            return `[${expression.items.map(printItem).join(', ')}]`;
        case 'constant':
            return expression.fallback ?? expression.name;
        case 'variable':
            return `$${expression.name}`;
        case 'index':
            return `${printAtom(expression.target)}[${expression.key ? printExpression(expression.key) : ''}]`;
        case 'classConstant':
            return `${printAtom(expression.class)}::${printMember(expression.name)}`;
        case 'staticProperty':
            return `${printAtom(expression.class)}::$${printMember(expression.name)}`;
        case 'property':
            return printAccess(expression);
        case 'call':
            return (expression.fallback ?? expression.name) + printArguments(expression);
        case 'invoke':
            return printCallee(expression.callee) + printArguments(expression);
        case 'methodCall':
            return printAccess(expression) + printArguments(expression);
        case 'staticCall':
            return `${printAtom(expression.class)}::${printMember(expression.name)}${printArguments(expression)}`;
        case 'new':
            return `new ${printClassReference(expression.class)}${printArguments(expression)}`;
        case 'anonymousClass':
            return `new class${printArguments(expression)} {…}`;
        case 'closure':
            return printClosure(expression);
        case 'instanceof':
            return `${printOperand(expression.value, precedenceOf('instanceof'))} instanceof ${printClassReference(expression.class)}`;
        case 'assign':
            return `${printExpression(expression.target)} ${expression.operator} ${printOperand(expression.value, precedenceOf('='))}`;
        case 'binary':
            return printBinary(expression);
        case 'unary':
            return printUnary(expression);
        case 'ternary':
            return printTernary(expression);
        case 'match':
            return printMatch(expression);
        case 'throw':
            return `throw ${printExpression(expression.value)}`;
        case 'include':
            return `include ${printExpression(expression.path)}`;
        case 'other':
            return `${expression.construct}(${expression.operands.map(printExpression).join(', ')})`;
    }
}
function bindingOf(expression) {
    switch (expression.kind) {
        case 'binary':
            return precedenceOf(expression.operator);
        case 'unary':
            return prefixPrecedenceOf(expression.operator);
        case 'instanceof':
            return precedenceOf('instanceof');
        case 'ternary':
            return precedenceOf('?');
        case 'assign':
        case 'closure':
            return precedenceOf('=');
        case 'throw':
        case 'include':
            return precedenceOf('throw');
        case 'new':
        case 'anonymousClass':
        case 'match':
            return precedenceOf('clone');
        default:
            return ATOM;
    }
}
function printOperand(expression, minimum) {
    const text = printExpression(expression);
    return bindingOf(expression) < minimum ? `(${text})` : text;
}
function printAtom(target) {
    return target.kind === 'class' ? target.name : printOperand(target, ATOM);
}
function printClassReference(target) {
    if (target.kind === 'class' || target.kind === 'variable')
        return printAtom(target);
    return `(${printExpression(target)})`;
}
function printCallee(callee) {
    return callee.kind === 'variable' ? printExpression(callee) : `(${printExpression(callee)})`;
}
function printString(value) {
    if (/\p{Cc}/u.test(value))
        return `"${escapeText(value)}"`;
    // Any other backslash stands for itself, and reads better alone.
    return `'${value.replace(/'|\\(?=[\\']|$)/g, '\\$&')}'`;
}
function escapeText(text) {
    return text.replace(/[\p{Cc}\\"$]/gu, (character) => ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`);
}
function printInterpolated(part) {
    return part.kind === 'string' ? escapeText(part.value) : `{${printExpression(part)}}`;
}
function printItem({ key, spread, value }) {
    const prefix = key ? `${printExpression(key)} => ` : '';
    return `${spread ? '...' : prefix}${printExpression(value)}`;
}
function printMember(name) {
    return typeof name === 'string' ? name : `{${printExpression(name)}}`;
}
function printAccess({ receiver, nullsafe, name, }) {
    return `${printAtom(receiver)}${nullsafe ? '?->' : '->'}${printMember(name)}`;
}
function printArguments(call) {
    if (call.reference)
        return '(...)';
    const list = call.arguments.map((argument) => (argument.name ? `${argument.name}: ` : '') + printItem(argument));
    return `(${list.join(', ')})`;
}
function printClosure({ declaration, arrow }) {
    const parameters = declaration.parameters.map(({ name }) => `$${name}`).join(', ');
    const [first] = declaration.body ?? [];
    if (arrow && first?.kind === 'return' && first.value) {
        return `fn (${parameters}) => ${printExpression(first.value)}`;
    }
    return `function (${parameters}) {…}`;
}
function printBinary({ operator, left, right }) {
    const level = precedenceOf(operator);
    const side = associativityOf(operator);
    const leftText = printOperand(left, side === 'left' ? level : level + 1);
    return `${leftText} ${operator} ${printOperand(right, side === 'right' ? level : level + 1)}`;
}
function printUnary({ operator, operand }) {
    const text = printOperand(operand, prefixPrecedenceOf(operator));
    const needsSpace = /[a-z]/.test(operator) || /^[-+]/.test(text);
    return `${operator}${needsSpace ? ' ' : ''}${text}`;
}
function printTernary({ condition, then, otherwise }) {
    const level = precedenceOf('?') + 1;
    const middle = then ? `? ${printOperand(then, level)} :` : '?:';
    return `${printOperand(condition, level)} ${middle} ${printOperand(otherwise, level)}`;
}
function printMatch({ subject, arms }) {
    const list = arms.map(({ conditions, value }) => `${conditions.map(printExpression).join(', ') || 'default'} => ${printExpression(value)}`);
    return `match (${printExpression(subject)}) { ${list.join(', ')} }`;
}

;// CONCATENATED MODULE: ./build/js/php/convert/defines.js


/** The constant that a statement makes with `define()`, if its name is written out. */
function definedConstant(statement, namespace) {
    if (statement.kind !== 'expression')
        return undefined;
    // As in `defined('A') or define('A', 1)`.
    const call = statement.value.kind === 'binary' ? statement.value.right : statement.value;
    if (call.kind !== 'call' || !sameName(call.fallback ?? call.name, 'define'))
        return undefined;
    const [named, value] = call.arguments.map((argument) => argument.value);
    const name = named && textOf(named, namespace);
    if (!name || !value)
        return undefined;
    return {
        name: withoutLeadingBackslash(name),
        line: named.line,
        attributes: [],
        ...(statement.doc && { doc: statement.doc }),
        visibility: 'public',
        defined: true,
        initializer: { value, source: printExpression(value) },
    };
}
function textOf(name, namespace) {
    if (name.kind === 'string')
        return name.value;
    if (name.kind === 'magic' && name.name === '__NAMESPACE__')
        return namespace;
    const isJoined = name.kind === 'binary' && name.operator === '.';
    const parts = isJoined ? [name.left, name.right] : name.kind === 'interpolation' && name.parts;
    if (!parts)
        return undefined;
    const texts = parts.map((part) => textOf(part, namespace));
    return texts.includes(undefined) ? undefined : texts.join('');
}

;// CONCATENATED MODULE: ./build/js/php/convert/statements.js






function statements_convertStatements(nodes, context, declared) {
    const statements = [];
    for (const node of nodes)
        addStatement(statements, node, context, declared);
    return statements;
}
function addStatement(list, node, context, declared) {
    if (!node)
        return;
    context.descend(node.token);
    if (node.kind === 'namespace') {
        context.enterNamespace(typeof node.name === 'string' ? node.name : '', node.token.line);
    }
    if (node.kind === 'namespace' || node.kind === 'block') {
        for (const child of node.children)
            addStatement(list, child, context, declared);
    }
    else {
        const statement = statements_convert(node, context, declared);
        const doc = statement && !('declaration' in statement) && docblockOf(node.token);
        if (doc)
            statement.doc = doc;
        if (statement)
            list.push(statement);
        const constant = statement && declared && definedConstant(statement, context.namespace);
        if (constant)
            declared.constants.push(constant);
    }
    context.ascend();
}
function statements_convert(node, context, declared) {
    const { line } = node.token;
    switch (node.kind) {
        case 'expressionstatement':
            return { kind: 'expression', value: convertExpression(node.expression, context), line };
        case 'return':
            if (!node.expr)
                return { kind: 'return', line };
            return { kind: 'return', value: convertExpression(node.expr, context), line };
        case 'if':
            return {
                kind: 'if',
                condition: convertExpression(node.test, context),
                then: statements_convertStatements([node.body], context, declared),
                otherwise: statements_convertStatements([node.alternate], context, declared),
                line,
            };
        case 'switch':
            return {
                kind: 'switch',
                subject: convertExpression(node.test, context),
                cases: node.body.children.map(({ test, body }) => ({
                    ...(test && { test: convertExpression(test, context) }),
                    body: statements_convertStatements(body.children, context, declared),
                })),
                line,
            };
        case 'foreach':
            return {
                kind: 'foreach',
                source: convertExpression(node.source, context),
                ...(node.key && { key: convertExpression(node.key, context) }),
                item: convertExpression(node.value, context),
                body: statements_convertStatements([node.body], context, declared),
                line,
            };
        case 'for':
            return {
                kind: 'loop',
                header: convertExpressions([...node.init, ...node.test, ...node.increment], context),
                setupCount: node.init.length,
                stepCount: node.increment.length,
                body: statements_convertStatements([node.body], context, declared),
                line,
            };
        case 'while':
        case 'do':
            return {
                kind: 'loop',
                header: [convertExpression(node.test, context)],
                ...(node.kind === 'do' && { bodyFirst: true }),
                body: statements_convertStatements([node.body], context, declared),
                line,
            };
        case 'try':
            return convertTry(node, context, declared);
        case 'echo':
        case 'global':
        case 'unset':
        case 'static':
            return {
                kind: 'other',
                construct: node.kind,
                operands: convertExpressions(node.expressions, context),
                line,
            };
        case 'break':
        case 'continue': {
            const operands = node.level ? [convertExpression(node.level, context)] : [];
            return { kind: 'other', construct: node.kind, operands, line };
        }
        case 'goto':
            return { kind: 'other', construct: node.kind, operands: [], line };
        default:
            return convertDeclaration(node, context, declared);
    }
}
function convertDeclaration(node, context, declared) {
    switch (node.kind) {
        case 'usegroup':
            for (const { kind, alias, name, line } of node.items) {
                context.addImport({ kind, alias: alias ?? shortName(name), name, line });
            }
            return undefined;
        case 'constantstatement':
            for (const constant of node.constants) {
                const facts = classes_convertConstant(constant, node, context);
                declared?.constants.push({ ...facts, name: context.qualify(facts.name) });
            }
            return undefined;
        case 'function': {
            const declaration = convertFunction(node, context);
            if (!declared)
                return { kind: 'functionDeclaration', declaration, line: declaration.line };
            declared.functions.push(declaration);
            return undefined;
        }
        default: {
            const declaration = convertClass(node, context);
            if (!declared)
                return { kind: 'classDeclaration', declaration, line: declaration.line };
            declared.classes.push(declaration);
            return undefined;
        }
    }
}
function convertTry(node, context, declared) {
    return {
        kind: 'try',
        body: statements_convertStatements([node.body], context, declared),
        catches: node.catches.map(({ what, variable, body }) => ({
            types: what.map((name) => context.className(name)),
            ...(typeof variable?.name === 'string' && { variable: variable.name }),
            body: statements_convertStatements([body], context, declared),
        })),
        finally: statements_convertStatements([node.always], context, declared),
        line: node.token.line,
    };
}

;// CONCATENATED MODULE: ./build/js/php/directives.js
const DIRECTIVE_MARKER = 'signal-gate-ignore';
const COMMENT_MARKS = /^\s*(?:\/\/+|#+|\/?\*+)|(?<!\*)\*+\/\s*$/g;
function directivesOf({ token, after, followsCode }) {
    return token.text.split('\n').flatMap((text, index) => {
        if (!text.includes(DIRECTIVE_MARKER))
            return [];
        const line = token.line + index;
        const codeLine = followsCode && index === 0 ? line : (after.next?.line ?? line);
        return [{ text: text.replace(COMMENT_MARKS, '').trim(), line, codeLine }];
    });
}

;// CONCATENATED MODULE: ./build/js/php/lexer/tokens.js
const END_OF_FILE = 'EOF';
/** Operators are told apart by their text, so one type serves for each of these families. */
const CAST = 'T_INT_CAST';
const COMPOUND_ASSIGNMENT = 'T_PLUS_EQUAL';
const BINARY_OPERATOR = 'T_BOOLEAN_AND';
const MAGIC_CONSTANT = 'T_CLASS_C';
const PLAIN_KEYWORDS = `abstract array as break callable case catch class clone const continue
  declare default do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile
  enum eval exit extends final finally fn for foreach function global goto if implements include
  include_once instanceof insteadof interface isset list match namespace new print private protected
  public require require_once return static switch throw trait try unset use var while yield`;
const MAGIC_NAMES = 'class dir file function line method namespace property trait';
function wordsOf(list) {
    return list.split(/\s+/);
}
/** Going through a property key gives the interned string, which compares by identity. */
function libraryName(keyword) {
    return Object.keys({ [`T_${keyword.toUpperCase()}`]: true }).join();
}
const KEYWORDS = new Map([
    ...wordsOf(PLAIN_KEYWORDS).map((word) => [word, libraryName(word)]),
    ...wordsOf(MAGIC_NAMES).map((word) => [`__${word}__`, MAGIC_CONSTANT]),
    ['__halt_compiler', 'T_HALT_COMPILER'],
    ['and', 'T_LOGICAL_AND'],
    ['die', 'T_EXIT'],
    ['or', 'T_LOGICAL_OR'],
    ['readonly', 'T_READ_ONLY'],
    ['xor', 'T_LOGICAL_XOR'],
]);
const CASTS = new Map([
    ['array', '(array)'],
    ['binary', '(string)'],
    ['bool', '(bool)'],
    ['boolean', '(bool)'],
    ['double', '(float)'],
    ['float', '(float)'],
    ['int', '(int)'],
    ['integer', '(int)'],
    ['object', '(object)'],
    ['string', '(string)'],
    ['unset', '(unset)'],
    ['void', '(void)'],
]);
/** Those of more than one character. */
const OPERATORS = new Map([
    ...wordsOf('+= -= *= /= .= %= &= |= ^= <<= >>= **= ??=').map((text) => [text, COMPOUND_ASSIGNMENT]),
    ...wordsOf('&& || ?? ** << >> == != <> === !== <= >= <=> |>').map((text) => [text, BINARY_OPERATOR]),
    ['++', 'T_INC'],
    ['--', 'T_DEC'],
    ['->', 'T_OBJECT_OPERATOR'],
    ['?->', 'T_NULLSAFE_OBJECT_OPERATOR'],
    ['=>', 'T_DOUBLE_ARROW'],
    ['::', 'T_DOUBLE_COLON'],
    ['...', 'T_ELLIPSIS'],
]);

;// CONCATENATED MODULE: ./build/js/php/lexer/cursor.js



const LABEL = '[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';
/** A position in the source that only moves forward, and the chain of tokens behind it. */
class Cursor {
    constructor(source) {
        this.source = source;
        this.offset = 0;
        /** The newest token. At first it is a blank one that stands before the source. */
        this.last = createToken(END_OF_FILE, '', 0, 0, 0);
        this.lineStart = 0;
        this.count = 0;
        this.line = 1;
        this.lineEnd = this.find('\n', 0);
    }
    /** The offset must not lie on a line before one that was asked for earlier. */
    lineAt(offset) {
        while (offset > this.lineEnd) {
            this.line++;
            this.lineStart = this.lineEnd + 1;
            this.lineEnd = this.find('\n', this.lineStart);
        }
        return this.line;
    }
    jumpTo(offset, line) {
        this.offset = offset;
        this.line = line;
        this.lineEnd = this.find('\n', offset);
    }
    /** Like `indexOf`, but gives the end of the source when there is none. */
    find(text, from) {
        const found = this.source.indexOf(text, from);
        return found < 0 ? this.source.length : found;
    }
    /** Where a sticky pattern's match ends, or -1. */
    endOf(pattern, from = this.offset) {
        pattern.lastIndex = from;
        return pattern.test(this.source) ? pattern.lastIndex : -1;
    }
    match(pattern, from = this.offset) {
        pattern.lastIndex = from;
        return pattern.exec(this.source);
    }
    /** Moves to `end`, and gives what was passed as a token outside the chain. */
    take(type, end, text = this.source.slice(this.offset, end)) {
        const token = createToken(type, text, this.offset, end, this.lineAt(this.offset));
        this.offset = end;
        if (++this.count > MAX_TOKENS)
            throw new Refusal(`the file has more than ${MAX_TOKENS} tokens`, token.line);
        return token;
    }
    emit(type, end, text) {
        const token = this.take(type, end, text);
        token.doc = this.doc;
        this.doc = undefined;
        this.last.next = token;
        this.last = token;
        return token;
    }
    refuse(problem, line = this.lineAt(this.offset)) {
        return new Refusal(`syntax error, ${problem}`, line);
    }
}
function createToken(type, text, start, end, line) {
    return { type, text, start, end, line, doc: undefined, next: undefined };
}

;// CONCATENATED MODULE: ./build/js/php/lexer/strings.js
// Strings with variables in them, and heredocs. Both become the tokens of a double-quoted string.



const EMBEDDED = String.raw `\$[A-Za-z_\x80-\uffff{]|\{\$`;
const DOUBLE_QUOTED_STOP = new RegExp(String.raw `\\[^]|"|${EMBEDDED}`, 'g');
const BACKTICK_STOP = new RegExp(String.raw `\\[^]|\x60|${EMBEDDED}`, 'g');
const HEREDOC_STOP = new RegExp(String.raw `\\.|\n|${EMBEDDED}`, 'g');
const NOWDOC_STOP = /\n/g;
const HEREDOC_START = new RegExp(String.raw `<<<[ \t]*(["']?)(${LABEL})\1(?=\r?\n)\r?`, 'y');
const INDENTED_LABEL = new RegExp(String.raw `([ \t]*)(${LABEL})`, 'y');
const NAME = new RegExp(LABEL, 'y');
const BRACED_NAME = new RegExp(String.raw `${LABEL}(?=[[}])`, 'y');
const ARROW = /\??->(?=[A-Za-z_\x80-\uffff])/y;
const OFFSET = new RegExp(String.raw `\[(?:\$?${LABEL}|-?(?:0[xX][\da-fA-F_]+|0[bBoO][\d_]+|\d[\d_]*))\]`, 'y');
/** Where the string that opens here ends, or -1 if it embeds anything. */
function endOfPlainString(cursor, quoteAt) {
    const { source } = cursor;
    if (source[quoteAt] === '`')
        return -1;
    if (source[quoteAt] === '"') {
        const stop = nextStop(cursor, DOUBLE_QUOTED_STOP, quoteAt + 1);
        return stop?.[0] === '"' ? stop.index + 1 : -1;
    }
    for (let close = quoteAt; (close = source.indexOf("'", close + 1)) >= 0;) {
        let backslashes = 0;
        while (source[close - backslashes - 1] === '\\')
            backslashes++;
        if (backslashes % 2 === 0)
            return close + 1;
    }
    throw cursor.refuse('unclosed string');
}
function scanQuoted(scanner, quoteAt) {
    const quote = scanner.source.charAt(quoteAt);
    const { line } = scanner.emit(quote, quoteAt + 1, quote);
    for (;;) {
        const stop = nextStop(scanner, quote === '"' ? DOUBLE_QUOTED_STOP : BACKTICK_STOP);
        if (!stop)
            throw scanner.refuse('unclosed string', line);
        if (stop.index > scanner.offset) {
            const part = scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index);
            part.text = unescapeText(part.text, quote, part.line);
        }
        if (stop[0] === quote)
            break;
        scanEmbedded(scanner, stop[0]);
    }
    scanner.emit(quote, scanner.offset + 1);
}
/** Scans the heredoc or nowdoc that starts here, if one does. */
function scanHeredoc(scanner, start) {
    if (scanner.source.startsWith('<<<<<<< ', start))
        throw scanner.refuse('unresolved merge conflict');
    const header = scanner.match(HEREDOC_START, start);
    if (!header)
        return false;
    const isNowdoc = header[1] === "'";
    const { line } = scanner.emit('"', start + header[0].length);
    // The first part starts with the header's line break, so that every line follows one.
    const parts = [];
    for (let from = scanner.offset;;) {
        const stop = nextStop(scanner, isNowdoc ? NOWDOC_STOP : HEREDOC_STOP, from);
        if (!stop)
            throw scanner.refuse(`unclosed heredoc ${header[2]}`, line);
        from = stop.index + 1;
        if (stop[0] !== '\n') {
            parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
            scanEmbedded(scanner, stop[0]);
            from = scanner.offset;
            continue;
        }
        const closing = scanner.match(INDENTED_LABEL, from);
        if (!closing || closing[2] !== header[2])
            continue;
        parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
        scanner.emit('"', from + closing[0].length, header[2]);
        parts.forEach((part, index) => {
            const lines = dedent(scanner, part, closing[1] ?? '', index === parts.length - 1);
            const text = lines.slice(index === 0 ? 1 : 0).join('\n');
            part.text = isNowdoc ? text : unescapeText(text, '', part.line);
        });
        return true;
    }
}
function dedent(cursor, part, indentation, isLast) {
    if (indentation.includes(' ') && indentation.includes('\t')) {
        throw cursor.refuse("a heredoc's closing line mixes tabs and spaces");
    }
    const lines = part.text.split('\n');
    return lines.map((text, index) => {
        if (index === 0)
            return text;
        if (text.startsWith(indentation))
            return text.slice(indentation.length);
        const isWholeLine = isLast || index < lines.length - 1;
        if (isWholeLine && indentation.startsWith(text))
            return '';
        throw cursor.refuse('a line of a heredoc lacks the indentation of its end', part.line + index);
    });
}
function nextStop(cursor, pattern, from = cursor.offset) {
    let stop = cursor.match(pattern, from);
    while (stop?.[0].startsWith('\\'))
        stop = cursor.match(pattern, stop.index + 2);
    return stop;
}
function scanEmbedded(scanner, opening) {
    if (opening === '{$') {
        scanner.emit('T_CURLY_OPEN', scanner.offset + 1);
        scanner.scanEmbeddedCode();
    }
    else if (opening === '${') {
        scanner.emit('T_DOLLAR_OPEN_CURLY_BRACES', scanner.offset + 2);
        const nameEnd = scanner.endOf(BRACED_NAME);
        if (nameEnd >= 0)
            scanner.emit('T_STRING_VARNAME', nameEnd);
        scanner.scanEmbeddedCode();
    }
    else {
        scanVariable(scanner);
    }
}
/** `$a`, `$a->b` or `$a[key]`. */
function scanVariable(cursor) {
    cursor.emit('T_VARIABLE', cursor.endOf(NAME, cursor.offset + 1));
    const arrowEnd = cursor.endOf(ARROW);
    if (arrowEnd >= 0) {
        const isNullsafe = cursor.source[cursor.offset] === '?';
        cursor.emit(isNullsafe ? 'T_NULLSAFE_OBJECT_OPERATOR' : 'T_OBJECT_OPERATOR', arrowEnd);
        cursor.emit('T_STRING', cursor.endOf(NAME));
    }
    else if (cursor.source[cursor.offset] === '[') {
        const end = cursor.endOf(OFFSET);
        if (end < 0)
            throw cursor.refuse('invalid array key in a string');
        cursor.emit('[', cursor.offset + 1);
        const key = cursor.source.slice(cursor.offset, end - 1);
        if (key.startsWith('$'))
            cursor.emit('T_VARIABLE', end - 1);
        else if (/^(?:0|[1-9]\d*)$/.test(key))
            cursor.emit('T_LNUMBER', end - 1);
        else
            cursor.emit('T_CONSTANT_ENCAPSED_STRING', end - 1, `'${key}'`);
        cursor.emit(']', end);
    }
}

;// CONCATENATED MODULE: ./build/js/php/lexer/skip.js
// Passing over source without making tokens of it: comments, HTML and whole blocks.

// A bare `<?` opens code only before white space, which leaves `<?xml` alone.
const OPEN_TAG = /<\?(?:=|(?:php)?(?=[ \t\r\n]|$))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
/** The braces, and all that can hide one. */
const BLOCK_LANDMARK = /[{}'"`]|\/[/*]|#(?!\[)|<<<|\?>/g;
function nextOpenTag(cursor) {
    return cursor.match(OPEN_TAG);
}
function endOfLineComment(cursor) {
    return cursor.match(LINE_COMMENT_END)?.index ?? cursor.source.length;
}
function endOfBlockComment(cursor) {
    const close = cursor.source.indexOf('*/', cursor.offset + 2);
    if (close < 0)
        throw cursor.refuse('unclosed comment');
    return close + 2;
}
/** Makes the matching `}` the next token after this `{`. */
function skipBlock(scanner, opening) {
    // Code inside a string was scanned along with the string.
    if (opening !== scanner.last)
        return;
    for (let depth = 1; depth > 0;) {
        const end = scanner.endOf(BLOCK_LANDMARK);
        if (end < 0)
            throw scanner.refuse("unclosed '{'", opening.line);
        const mark = scanner.source[end - 1];
        if (mark === '{' || mark === '}') {
            depth += mark === '{' ? 1 : -1;
            scanner.offset = end;
        }
        else {
            skipLandmark(scanner, mark, end);
        }
    }
    scanner.last = opening;
    scanner.doc = undefined;
    scanner.offset--;
    scanner.emit('}', scanner.offset + 1, '}');
}
/** The landmark is known by its last character. */
function skipLandmark(scanner, mark, end) {
    scanner.offset = end - 1;
    switch (mark) {
        case '#':
        case '/':
            scanner.offset = endOfLineComment(scanner);
            break;
        case '*':
            scanner.offset = end - 2;
            scanner.offset = endOfBlockComment(scanner);
            break;
        case '<':
            scanHeredoc(scanner, end - 3);
            break;
        case '>':
            scanner.offset = nextOpenTag(scanner)?.index ?? scanner.source.length;
            break;
        default: {
            const plainEnd = endOfPlainString(scanner, scanner.offset);
            if (plainEnd < 0)
                scanQuoted(scanner, scanner.offset);
            else
                scanner.offset = plainEnd;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/php/lexer/lexer.js
// Feeds php-parser's parser. The library's own lexer builds each token a character at a time, loses
// its state on look-ahead, and misreads heredocs and attribute arguments.






const GAP = String.raw `(?:[ \t\r\n]|/\*(?:[^*]|\*(?!/))*\*/|(?://|#(?!\[))[^\r\n]*[\r\n])+`;
const DIGITS = String.raw `\d+(?:_\d+)*`;
const DOCBLOCK_START = /\/\*\*[ \t\r\n]/y;
const CAST_SHAPE = /\([ \t]*[a-z]{3,7}[ \t]*\)/iy;
const ENUM_NAME = new RegExp(`${GAP}(?!extends|implements)${LABEL}`, 'iy');
const YIELD_FROM = new RegExp(String.raw `${GAP}from(?![\w\x80-\uffff])`, 'iy');
const SET_SUFFIX = /\(set\)/iy;
const OPERATOR = /\?->|\.\.\.|<=>|[=!]==|(?:\*\*|<<|>>|\?\?)=?|[-+*/.%&|^=!<>]=|[-=<|]>|::|\+\+|--|&&|\|\|/y;
const RADIX_NUMBER = /0(?:x[\da-f]+(?:_[\da-f]+)*|b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)/iy;
const DECIMAL_NUMBER = new RegExp(String.raw `(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][-+]?${DIGITS})?`, 'y');
const BACKSLASH = 92;
class lexer_Lexer extends Cursor {
    constructor(source, marker) {
        super(source);
        this.marker = marker;
        /** Those that contain the marker. */
        this.comments = [];
        this.inHtml = true;
        this.stringDepth = 0;
    }
    after(token) {
        while (token.next === undefined)
            this.scanRun();
        return token.next;
    }
    /** Starts in the middle of the file. */
    enterCodeAt(offset, line) {
        this.jumpTo(offset, line);
        this.inHtml = false;
    }
    /** Ends the file at the newest token. */
    halt() {
        this.offset = this.source.length;
    }
    scanEmbeddedCode() {
        const { line } = this.last;
        if (++this.stringDepth > MAX_NESTING)
            throw nestedTooDeeply(line);
        for (let depth = 1; depth > 0;) {
            const before = this.last;
            this.scan();
            const type = before.next?.type;
            if (type === '{')
                depth++;
            else if (type === '}')
                depth--;
            else if (type === END_OF_FILE)
                throw this.refuse("unclosed '{' in a string", line);
        }
        this.stringDepth--;
    }
    /** Stops where the parser may want to skip a block or halt. */
    scanRun() {
        let type;
        do {
            this.scan();
            type = this.last.type;
        } while (type !== '{' && type !== ';' && type !== END_OF_FILE);
    }
    scan() {
        if (this.inHtml)
            this.scanHtml();
        else
            this.scanCode();
    }
    scanHtml() {
        const tag = nextOpenTag(this);
        const htmlEnd = tag?.index ?? this.source.length;
        if (htmlEnd > this.offset)
            this.emit('T_INLINE_HTML', htmlEnd, '');
        this.inHtml = false;
        if (tag?.[0] === '<?=')
            this.emit('T_ECHO', htmlEnd + 3);
        else
            this.offset += tag?.[0].length ?? 0;
    }
    scanCode() {
        const { source } = this;
        let start = this.offset;
        if (start >= source.length) {
            this.emit(END_OF_FILE, start);
            return;
        }
        let code = source.charCodeAt(start);
        while ((code === 32 || code === 10 || code === 9 || code === 13) && ++start < source.length) {
            code = source.charCodeAt(start);
        }
        this.offset = start;
        if (start === source.length)
            return;
        if (isLabelStart(code))
            this.scanName(start);
        else if (isDigit(code))
            this.scanNumber();
        else
            this.scanSymbol(source.charAt(start), start);
    }
    scanSymbol(symbol, start) {
        const following = this.source.charAt(start + 1);
        switch (symbol) {
            case ')':
            case '[':
            case ']':
            case '{':
            case '}':
            case ',':
            case ';':
            case '~':
            case '@':
                this.emit(symbol, start + 1, symbol);
                return;
            case '$':
                if (!isLabelStart(following.charCodeAt(0)))
                    break;
                this.emit('T_VARIABLE', this.endOfLabel(start + 1));
                return;
            case '(':
                this.scanParenthesis(start);
                return;
            case "'":
            case '"':
            case '`':
                this.scanString(start);
                return;
            case '\\':
                if (!isLabelStart(following.charCodeAt(0)))
                    break;
                this.emit('T_NAME_FULLY_QUALIFIED', this.endOfName(start));
                return;
            case '#':
                if (following === '[')
                    this.emit('T_ATTRIBUTE', start + 2, '#[');
                else
                    this.scanComment(endOfLineComment(this));
                return;
            case '/':
                if (following !== '/' && following !== '*')
                    break;
                this.scanComment(following === '/' ? endOfLineComment(this) : endOfBlockComment(this));
                return;
            case '.':
                if (!isDigit(following.charCodeAt(0)))
                    break;
                this.scanNumber();
                return;
            case '<':
                if (following === '<' && scanHeredoc(this, start))
                    return;
                break;
            case '?':
                if (following !== '>')
                    break;
                this.emit(';', start + 2);
                if (this.source[this.offset] === '\n')
                    this.offset++;
                this.inHtml = true;
                return;
        }
        const end = following === ' ' ? -1 : this.endOf(OPERATOR);
        if (end < 0)
            this.emit(symbol, start + 1, symbol);
        else
            this.emit(OPERATORS.get(this.source.slice(start, end)) ?? symbol, end);
    }
    scanParenthesis(start) {
        const end = this.endOf(CAST_SHAPE);
        const cast = end >= 0 &&
            CASTS.get(this.source
                .slice(start + 1, end - 1)
                .trim()
                .toLowerCase());
        if (cast)
            this.emit(CAST, end, cast);
        else
            this.emit('(', start + 1, '(');
    }
    scanString(quoteAt) {
        const end = endOfPlainString(this, quoteAt);
        if (end < 0)
            scanQuoted(this, quoteAt);
        else
            this.emit('T_CONSTANT_ENCAPSED_STRING', end, this.source.slice(quoteAt, end));
    }
    scanNumber() {
        const radixEnd = this.endOf(RADIX_NUMBER);
        const { text } = this.emit('T_LNUMBER', radixEnd < 0 ? this.endOf(DECIMAL_NUMBER) : radixEnd);
        if (/^0[\d_]*$/.test(text) && /[89]/.test(text))
            throw this.refuse(`invalid number ${text}`);
    }
    scanName(start) {
        const labelEnd = this.endOfLabel(start);
        const before = this.last.type;
        if (before === 'T_OBJECT_OPERATOR' || before === 'T_NULLSAFE_OBJECT_OPERATOR') {
            this.emit('T_STRING', labelEnd);
            return;
        }
        const end = this.endOfName(labelEnd);
        if (end > labelEnd) {
            this.emit('T_NAME_QUALIFIED', end);
            return;
        }
        const text = this.source.slice(start, end);
        const word = text.toLowerCase();
        const keyword = KEYWORDS.get(word);
        if (keyword !== undefined)
            this.scanKeyword(keyword, text, end);
        else if (word !== 'b' || !this.scanBinaryString(end))
            this.emit('T_STRING', end, text);
    }
    scanKeyword(type, text, end) {
        if (type === 'T_PUBLIC' || type === 'T_PROTECTED' || type === 'T_PRIVATE') {
            this.emit(type, Math.max(end, this.endOf(SET_SUFFIX, end)));
        }
        else if (type === 'T_ENUM' && this.endOf(ENUM_NAME, end) < 0) {
            this.emit('T_STRING', end, text);
        }
        else if (type === 'T_YIELD' && this.endOf(YIELD_FROM, end) >= 0) {
            this.emit('T_YIELD_FROM', YIELD_FROM.lastIndex, 'yield from');
        }
        else {
            this.emit(type, end, text);
        }
    }
    scanBinaryString(quoteAt) {
        const quote = this.source[quoteAt];
        if (quote !== "'" && quote !== '"')
            return scanHeredoc(this, quoteAt);
        this.scanString(quoteAt);
        return true;
    }
    scanComment(end) {
        const isDocblock = this.endOf(DOCBLOCK_START) >= 0;
        const token = this.take('T_COMMENT', end);
        if (isDocblock)
            this.doc = token;
        if (this.marker && token.text.includes(this.marker)) {
            this.comments.push({ token, after: this.last, followsCode: this.last.end > this.lineStart });
        }
    }
    endOfLabel(start) {
        const { source } = this;
        let end = start + 1;
        for (; end < source.length; end++) {
            const code = source.charCodeAt(end);
            if (!isLabelStart(code) && !isDigit(code))
                break;
        }
        return end;
    }
    /** Passes every `\Segment` that follows. */
    endOfName(from) {
        const { source } = this;
        let end = from;
        while (source.charCodeAt(end) === BACKSLASH && isLabelStart(source.charCodeAt(end + 1))) {
            end = this.endOfLabel(end + 1);
        }
        return end;
    }
}
function isLabelStart(code) {
    return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}
function isDigit(code) {
    return code >= 48 && code <= 57;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/builders.js
// php-parser's productions pass a node's fields in order. These make plain objects of them, which
// costs a fraction of the library's classes with their positions and comments.
const BUILDERS = {
    array: (token, _isShort, items) => ({ kind: 'array', token, items }),
    arrowfunc: (token, parameters, byref, body, type, nullable) => ({
        kind: 'arrowfunc',
        token,
        parameters,
        byref,
        body,
        type,
        nullable,
    }),
    block: (token, _kind, children) => ({ kind: 'block', token, children }),
    break: (token, level) => ({ kind: 'break', token, level }),
    case: (token, test, body) => ({ kind: 'case', token, test, body }),
    class: (token, name, parent, interfaces, body) => ({
        kind: 'class',
        token,
        name,
        parent,
        interfaces,
        body,
    }),
    closure: (token, parameters, byref, uses, type, nullable) => ({
        kind: 'closure',
        token,
        parameters,
        byref,
        uses,
        type,
        nullable,
    }),
    constant: (token, name, value) => ({ kind: 'constant', token, name, value }),
    continue: (token, level) => ({ kind: 'continue', token, level }),
    do: (token, test, body) => ({ kind: 'do', token, test, body }),
    echo: (token, expressions) => ({ kind: 'echo', token, expressions }),
    empty: (token, operand) => ({ kind: 'construct', token, name: 'empty', operands: [operand] }),
    entry: (token, key, value, _byref, unpack) => ({ kind: 'entry', token, key, value, unpack }),
    enum: (token, name, valueType, interfaces, body) => ({
        kind: 'enum',
        token,
        name,
        valueType,
        interfaces,
        body,
    }),
    eval: (token, operand) => ({ kind: 'construct', token, name: 'eval', operands: [operand] }),
    expressionstatement: (token, expression) => ({ kind: 'expressionstatement', token, expression }),
    for: (token, init, test, increment, body) => ({
        kind: 'for',
        token,
        init,
        test,
        increment,
        body,
    }),
    foreach: (token, source, key, value, body) => ({
        kind: 'foreach',
        token,
        source,
        key,
        value,
        body,
    }),
    function: buildFunction,
    global: (token, expressions) => ({ kind: 'global', token, expressions }),
    goto: (token) => ({ kind: 'goto', token }),
    identifier: (token, name) => ({ kind: 'identifier', token, name }),
    if: (token, test, body, alternate) => ({ kind: 'if', token, test, body, alternate }),
    include: (token, _once, _required, target) => ({ kind: 'include', token, target }),
    interface: (token, name, interfaces, body) => ({
        kind: 'interface',
        token,
        name,
        interfaces,
        body,
    }),
    isset: (token, operands) => ({ kind: 'construct', token, name: 'isset', operands }),
    list: (token, items) => ({ kind: 'array', token, items }),
    match: (token, cond, arms) => ({ kind: 'match', token, cond, arms }),
    matcharm: (token, conds, body) => ({ kind: 'matcharm', token, conds, body }),
    method: buildFunction,
    namespace: (token, name, children) => ({ kind: 'namespace', token, name, children }),
    noop: (token) => ({ kind: 'noop', token }),
    return: (token, expr) => ({ kind: 'return', token, expr }),
    staticvariable: (token, left, right) => ({ kind: 'assign', token, operator: '=', left, right }),
    switch: (token, test, body) => ({ kind: 'switch', token, test, body }),
    trait: (token, name, body) => ({ kind: 'trait', token, name, interfaces: null, body }),
    traituse: (token, traits, adaptations) => ({ kind: 'traituse', token, traits, adaptations }),
    unset: (token, expressions) => ({ kind: 'unset', token, expressions }),
    variable: (token, name) => ({ kind: 'variable', token, name }),
    variadicplaceholder: (token) => ({ kind: 'variadicplaceholder', token }),
    while: (token, test, body) => ({ kind: 'while', token, test, body }),
};
function buildFunction(token, name, parameters, byref, type, nullable) {
    return { kind: 'function', token, name, parameters, byref, type, nullable };
}

// EXTERNAL MODULE: ./node_modules/php-parser/src/parser.js
var parser = __nccwpck_require__(914);
// EXTERNAL MODULE: ./node_modules/php-parser/src/tokens.js
var tokens = __nccwpck_require__(7);
;// CONCATENATED MODULE: ./build/js/php/grammar/library.js
// php-parser's parser alone, with types for the productions that we call or replace.



class LibraryParser extends parser {
    constructor() {
        const names = Object.keys(tokens.names).map((name) => [name, name]);
        super({ tok: Object.fromEntries(names), EOF: END_OF_FILE });
        this.version = 805;
    }
}

;// CONCATENATED MODULE: ./build/js/php/grammar/stream.js






const LONGEST_QUOTE = 30;
/** Joins php-parser to our lexer. A node keeps its first token in place of positions and comments. */
class TokenStream extends LibraryParser {
    constructor() {
        super(...arguments);
        this.scanner = new lexer_Lexer('');
        this.current = this.scanner.last;
        this.previous = this.current;
        this.nesting = 0;
    }
    open(scanner) {
        this.scanner = scanner;
        this.current = scanner.last;
        this.nesting = 0;
        this.next();
    }
    next() {
        this.previous = this.current;
        this.current = this.current.next ?? this.scanner.after(this.current);
        this.token = this.current.type;
        return this;
    }
    peek() {
        return this.scanner.after(this.current).type;
    }
    text() {
        return this.current.text;
    }
    position() {
        return undefined;
    }
    node(kind) {
        const build = BUILDERS[kind];
        return build.bind(undefined, this.current);
    }
    expect(type) {
        if (this.token === type || (Array.isArray(type) && type.includes(this.token)))
            return true;
        return this.error(type);
    }
    /** php-parser also takes the end of the file for one, and so would pass a truncated file. */
    expectEndOfStatement() {
        this.consume(';');
        return true;
    }
    error(expected) {
        const hint = typeof expected === 'string' && expected.length === 1;
        this.raiseError(`unexpected ${describe(this.current)}${hint ? `, expecting '${expected}'` : ''}`);
    }
    raiseError(message) {
        const { line } = this.token === END_OF_FILE ? this.previous : this.current;
        const problem = message.replace(/^(?:Fatal|Parse) Error ?: +/, '');
        throw new Refusal(`syntax error, ${problem}`, Math.max(line, 1));
    }
    /** The name stays as written, for `resolveClassName`. */
    read_namespace_name() {
        if (!this.atName())
            this.error();
        const token = this.take();
        return { kind: 'name', token, name: token.text };
    }
    /** A member's name, which may be a keyword. */
    readIdentifier() {
        if (!this.atIdentifier())
            this.error();
        const token = this.take();
        return { kind: 'identifier', token, name: token.text };
    }
    /** Where a class is named, PHP's grammar also takes `static`. */
    readClassName() {
        if (this.at('T_STATIC'))
            this.token = 'T_STRING';
        return this.read_namespace_name();
    }
    read_name_list() {
        const names = [this.readClassName()];
        while (this.accept(','))
            names.push(this.readClassName());
        return names;
    }
    read_extends_from() {
        return this.accept('T_EXTENDS') ? this.readClassName() : null;
    }
    atIdentifier() {
        return this.token === 'T_STRING' || (this.is('IDENTIFIER') && /^\w+$/.test(this.text()));
    }
    atName() {
        const { token } = this;
        return (token === 'T_STRING' || token === 'T_NAME_QUALIFIED' || token === 'T_NAME_FULLY_QUALIFIED');
    }
    at(type) {
        return this.token === type;
    }
    take() {
        return this.next().previous;
    }
    consume(type) {
        if (this.token !== type)
            this.error(type);
        return this.take();
    }
    accept(type) {
        if (this.token !== type)
            return false;
        this.next();
        return true;
    }
    nested(read) {
        this.descend();
        const result = read();
        this.ascend();
        return result;
    }
    descend() {
        if (++this.nesting > MAX_NESTING)
            throw nestedTooDeeply(this.current.line);
    }
    ascend() {
        this.nesting--;
    }
}
function describe({ type, text }) {
    if (type === END_OF_FILE)
        return 'end of file';
    if (type === 'T_INLINE_HTML')
        return 'text outside PHP tags';
    if (type === 'T_CONSTANT_ENCAPSED_STRING' || type === '"')
        return 'string';
    const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    const escape = (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return `'${shown.replace(/\p{Cc}/gu, escape)}'`;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/declarations.js
// Gaps in php-parser's declarations: modifiers in any order, `final` on a promoted property, types
// in disjunctive normal form, typed `var`, hooks, properties in interfaces, and attributes that
// slip from a constant to the next member.


const CLASS_MODIFIERS = new Set(['T_ABSTRACT', 'T_FINAL', 'T_READ_ONLY']);
const MODIFIERS = new Set([...CLASS_MODIFIERS, 'T_PUBLIC', 'T_PROTECTED', 'T_PRIVATE', 'T_STATIC']);
const AFTER_REFERENCE = new Set(['T_VARIABLE', 'T_ELLIPSIS']);
class DeclarationGrammar extends TokenStream {
    constructor() {
        super(...arguments);
        this.skipsBodies = false;
    }
    read_attr_list() {
        const attributes = [];
        while (this.accept('T_ATTRIBUTE')) {
            do {
                const { token, name } = this.readClassName();
                const args = this.at('(') ? this.read_argument_list() : [];
                attributes.push({ kind: 'attribute', token, name, args });
            } while (this.accept(',') && !this.at(']'));
            this.consume(']');
        }
        return attributes;
    }
    readPreamble() {
        return { first: this.current, attributes: this.read_attr_list(), modifiers: [] };
    }
    atClass() {
        return this.at('T_CLASS') || CLASS_MODIFIERS.has(this.token);
    }
    readClassModifiers(preamble) {
        preamble.modifiers = this.readModifiers(CLASS_MODIFIERS);
    }
    readModifiers(allowed = MODIFIERS) {
        const modifiers = [];
        while (allowed.has(this.token)) {
            const modifier = this.text().toLowerCase();
            const rival = modifiers.find((other) => groupOf(other) === groupOf(modifier));
            if (rival)
                this.raiseError(`'${modifier}' cannot follow '${rival}'`);
            modifiers.push(modifier);
            this.next();
        }
        return modifiers;
    }
    allowOnly(modifiers, allowed, subject) {
        const misplaced = modifiers.find((modifier) => !allowed.test(modifier));
        if (misplaced)
            this.raiseError(`${subject} cannot be '${misplaced}'`);
    }
    /** php-parser calls this for a return type, after the `?` if there is one. */
    read_types() {
        return this.readType(true);
    }
    readType(allowsStatic) {
        const token = this.current;
        if (this.previous.type === '?')
            return this.readTypeName(allowsStatic);
        if (!this.at('(')) {
            const type = this.readIntersection(allowsStatic);
            if (type.kind !== 'name' || !this.at('|'))
                return type;
            return { kind: 'uniontype', token, types: [type, ...this.readAlternatives(allowsStatic)] };
        }
        const first = this.readAlternative(allowsStatic);
        return { kind: 'uniontype', token, types: [first, ...this.readAlternatives(allowsStatic)] };
    }
    readAlternatives(allowsStatic) {
        this.consume('|');
        const types = [this.readAlternative(allowsStatic)];
        while (this.accept('|'))
            types.push(this.readAlternative(allowsStatic));
        return types;
    }
    readAlternative(allowsStatic) {
        if (!this.accept('('))
            return this.readTypeName(allowsStatic);
        const type = this.readIntersection(allowsStatic);
        if (type.kind === 'name')
            this.error('&');
        this.consume(')');
        return type;
    }
    readIntersection(allowsStatic) {
        const first = this.readTypeName(allowsStatic);
        if (!this.at('&'))
            return first;
        const types = [first];
        while (this.at('&') && !AFTER_REFERENCE.has(this.peek())) {
            types.push(this.next().readTypeName(allowsStatic));
        }
        return types.length > 1 ? { kind: 'intersectiontype', token: first.token, types } : first;
    }
    readTypeName(allowsStatic) {
        if (this.at('T_ARRAY') || this.at('T_CALLABLE') || (allowsStatic && this.at('T_STATIC'))) {
            this.token = 'T_STRING';
        }
        return this.read_namespace_name();
    }
    read_parameter() {
        const preamble = this.readPreamble();
        preamble.modifiers = this.readModifiers();
        this.allowOnly(preamble.modifiers, /^(?!static|abstract)/, 'a parameter');
        const nullable = this.accept('?');
        const isTyped = nullable || !(this.at('&') || AFTER_REFERENCE.has(this.token));
        const type = isTyped ? this.readType(false) : null;
        const byref = this.is_reference();
        const isVariadic = this.is_variadic();
        const { variable, value, hooks } = this.readSlot();
        return { preamble, nullable, type, byref, isVariadic, variable, value, hooks };
    }
    readSlot() {
        const variable = this.consume('T_VARIABLE');
        const value = this.accept('=') ? this.read_expr() : null;
        if (!this.accept('{'))
            return { variable, value, hooks: null };
        const hooks = [];
        this.descend();
        while (!this.accept('}'))
            hooks.push(this.readHook());
        this.ascend();
        return { variable, value, hooks };
    }
    readHook() {
        this.read_attr_list();
        this.allowOnly(this.readModifiers(), /^final$/, 'a hook');
        this.is_reference();
        const name = this.consume('T_STRING').text.toLowerCase();
        let parameters = [];
        if (this.accept('(')) {
            parameters = this.read_parameter_list();
            this.consume(')');
        }
        if (this.at('{'))
            return { name, parameters, body: this.readBody() };
        const body = this.accept('T_DOUBLE_ARROW') ? this.read_expr() : null;
        this.consume(';');
        return { name, parameters, body };
    }
    readBody() {
        if (this.skipsBodies && this.at('{'))
            skipBlock(this.scanner, this.current);
        return this.read_code_block(false);
    }
    readFunction(preamble, kind) {
        const node = this.read_function_declaration(kind === 'method' ? 2 : 0);
        if (!node.name.name)
            this.raiseError('a method needs a name');
        node.preamble = preamble;
        node.body = kind === 'method' && this.accept(';') ? null : this.readBody();
        node.last = this.previous;
        return node;
    }
    read_interface_body() {
        return this.read_class_body();
    }
    read_class_body() {
        const members = [];
        while (!this.accept('}'))
            members.push(this.readMember());
        return members;
    }
    readMember() {
        if (this.at('T_USE'))
            return this.read_trait_use_statement();
        const preamble = this.readPreamble();
        if (this.accept('T_CASE')) {
            const name = this.readIdentifier();
            const constants = [{ name, value: this.accept('=') ? this.read_expr() : null }];
            this.consume(';');
            return { kind: 'enumcase', preamble, nullable: false, type: null, constants };
        }
        if (this.accept('T_VAR'))
            return this.readProperties(preamble);
        preamble.modifiers = this.readModifiers();
        if (this.accept('T_CONST'))
            return this.readConstants(preamble);
        if (this.at('T_FUNCTION')) {
            this.allowOnly(preamble.modifiers, /^(?!readonly)\w+$/, 'a method');
            return this.readFunction(preamble, 'method');
        }
        if (preamble.modifiers.length === 0)
            this.error();
        return this.readProperties(preamble);
    }
    readConstants(preamble) {
        this.allowOnly(preamble.modifiers, /^(?:p\w+|final)$/, 'a constant');
        const nullable = this.accept('?');
        const type = nullable || this.peek() !== '=' ? this.readType(true) : null;
        const constants = [];
        do {
            const name = this.readIdentifier();
            this.consume('=');
            constants.push({ name, value: this.read_expr() });
        } while (this.accept(','));
        this.consume(';');
        return { kind: 'classconstant', preamble, nullable, type, constants };
    }
    readProperties(preamble) {
        const nullable = this.accept('?');
        const type = nullable || !this.at('T_VARIABLE') ? this.readType(false) : null;
        const first = this.readSlot();
        const properties = [first];
        if (!first.hooks) {
            while (this.accept(','))
                properties.push(this.readSlot());
            if (properties.some(({ hooks }) => hooks))
                this.raiseError('hooks in a list of properties');
            this.consume(';');
        }
        return { kind: 'propertystatement', preamble, nullable, type, properties };
    }
    read_trait_use_alias() {
        const trait = this.peek() === 'T_DOUBLE_COLON' ? this.readClassName() : null;
        if (trait)
            this.next();
        const method = this.readIdentifier().name;
        if (trait && this.accept('T_INSTEADOF')) {
            return { kind: 'traitprecedence', trait, method, instead: this.read_name_list() };
        }
        this.consume('T_AS');
        const modifiers = MODIFIERS.has(this.token) ? [this.take().text.toLowerCase()] : [];
        const alias = modifiers.length > 0 && this.at(';') ? null : this.readIdentifier().name;
        return { kind: 'traitalias', trait, method, as: alias, modifiers };
    }
}
/** A declaration takes one modifier of each group. */
function groupOf(modifier) {
    if (modifier.startsWith('p'))
        return modifier.endsWith(')') ? 'writing' : 'reading';
    return modifier === 'abstract' ? 'final' : modifier;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/operands.js
// Gaps in what php-parser lets follow a value: `A::$b::c()`, `'A'::{$b}`, `new ($a)`, `new $a['b']`,
// `new A()->b()`, `"$a?->b"`, named arguments after a spread, and commas in `match`.


class OperandGrammar extends DeclarationGrammar {
    /** A value that needs no operator, with the accesses and calls that follow it. */
    readChain() {
        if (!this.at('T_NEW'))
            return this.readAccesses(this.readChainStart(), true);
        const created = this.readNew();
        const isClosed = created.what.kind === 'class' || this.previous.type === ')';
        return isClosed ? this.readAccesses(created, true) : created;
    }
    readChainStart() {
        const token = this.current;
        switch (this.token) {
            case 'T_VARIABLE':
            case '$':
                return this.read_simple_variable();
            case 'T_CONSTANT_ENCAPSED_STRING':
                return { kind: 'string', token: this.take() };
            case MAGIC_CONSTANT:
                return { kind: 'magic', token: this.take() };
            case '"':
                return this.readTemplate();
            case '[':
            case 'T_ARRAY':
                return this.read_array();
            case '(':
                return this.readParenthesized();
            case 'T_STATIC':
            case 'T_READ_ONLY':
                this.next().expect(token.type === 'T_STATIC' ? 'T_DOUBLE_COLON' : '(');
                return { kind: 'name', token, name: token.text };
            default:
                return this.read_namespace_name();
        }
    }
    readParenthesized() {
        const inner = this.next().read_expr();
        this.consume(')');
        inner.parenthesized = true;
        return inner;
    }
    readAccesses(start, allowsCalls) {
        const { token } = start;
        for (let what = start;;) {
            if (this.accept('T_OBJECT_OPERATOR')) {
                what = { kind: 'propertylookup', token, what, offset: this.readMemberName() };
            }
            else if (allowsCalls && this.at('(')) {
                what = { kind: 'call', token, what, arguments: this.read_argument_list() };
            }
            else if (this.accept('[')) {
                what = {
                    kind: 'offsetlookup',
                    token,
                    what,
                    offset: this.at(']') ? null : this.read_expr(),
                };
                this.consume(']');
            }
            else if (this.accept('T_DOUBLE_COLON')) {
                const isProperty = !allowsCalls || this.atVariable();
                const offset = isProperty ? this.read_simple_variable() : this.readMemberName();
                what = { kind: 'staticlookup', token, what, offset };
            }
            else if (this.accept('T_NULLSAFE_OBJECT_OPERATOR')) {
                what = { kind: 'nullsafepropertylookup', token, what, offset: this.readMemberName() };
            }
            else {
                return what;
            }
        }
    }
    readMemberName() {
        const token = this.current;
        if (this.atVariable())
            return { kind: 'computed', token, name: this.read_simple_variable() };
        if (!this.accept('{'))
            return this.readIdentifier();
        const name = this.read_expr();
        this.consume('}');
        return { kind: 'computed', token, name };
    }
    atVariable() {
        return this.at('T_VARIABLE') || this.at('$');
    }
    read_simple_variable() {
        if (!this.at('T_VARIABLE'))
            return this.nested(() => super.read_simple_variable());
        const token = this.take();
        return { kind: 'variable', token, name: token.text.slice(1) };
    }
    /** What can be written to. php-parser calls this in `foreach`, `unset`, `catch` and after `&`. */
    read_variable() {
        const { type } = this.previous;
        if (type === 'T_AS' || type === 'T_DOUBLE_ARROW')
            this.is_reference();
        const variable = this.readChain();
        if (!isWritable(variable))
            this.error();
        return variable;
    }
    /** After `new` and `instanceof`. */
    readClassReference() {
        if (this.at('('))
            return this.readParenthesized();
        if (this.atVariable())
            return this.readAccesses(this.read_simple_variable(), false);
        const name = this.readClassName();
        return this.at('T_DOUBLE_COLON') ? this.readAccesses(name, false) : name;
    }
    readNew() {
        const token = this.take();
        if (!this.at('T_ATTRIBUTE') && !this.atClass()) {
            const what = this.readClassReference();
            return { kind: 'new', token, what, arguments: this.at('(') ? this.read_argument_list() : [] };
        }
        const preamble = this.readPreamble();
        if (this.accept('T_READ_ONLY'))
            preamble.modifiers.push('readonly');
        const keyword = this.consume('T_CLASS');
        const list = this.at('(') ? this.read_argument_list() : [];
        const parent = this.read_extends_from();
        const interfaces = this.read_implements_list();
        this.consume('{');
        const what = {
            kind: 'class',
            token: keyword,
            name: null,
            preamble,
            parent,
            interfaces,
            body: this.read_class_body(),
            last: this.previous,
        };
        return { kind: 'new', token, what, arguments: list };
    }
    readTemplate() {
        const token = this.take();
        const parts = [];
        while (!this.accept(token.type))
            parts.push(this.readTemplatePart());
        return { kind: 'encapsed', token, parts };
    }
    readTemplatePart() {
        if (this.at('T_ENCAPSED_AND_WHITESPACE'))
            return { kind: 'text', token: this.take() };
        if (this.at('T_VARIABLE'))
            return this.readChain();
        const token = this.take();
        let part;
        if (token.type === 'T_CURLY_OPEN') {
            part = this.read_variable();
        }
        else if (this.at('T_STRING_VARNAME')) {
            part = { kind: 'variable', token, name: this.take().text };
            if (this.accept('[')) {
                part = { kind: 'offsetlookup', token, what: part, offset: this.read_expr() };
                this.consume(']');
            }
        }
        else {
            part = { kind: 'variable', token, name: this.read_expr() };
        }
        this.consume('}');
        return part;
    }
    read_non_empty_argument_list() {
        const list = [this.read_argument()];
        while (this.accept(',') && !this.at(')'))
            list.push(this.read_argument());
        return list;
    }
    read_argument() {
        const token = this.current;
        if (this.accept('T_ELLIPSIS'))
            return { kind: 'variadic', token, what: this.read_expr() };
        if (this.peek() !== ':' || !this.atIdentifier())
            return this.read_expr();
        return {
            kind: 'namedargument',
            token,
            name: token.text,
            value: this.next().next().read_expr(),
        };
    }
    read_match_arms() {
        if (this.at(','))
            this.error();
        return super.read_match_arms();
    }
    read_match_arm_conds() {
        if (!this.accept('T_DEFAULT'))
            return super.read_match_arm_conds();
        this.accept(',');
        this.consume('T_DOUBLE_ARROW');
        return null;
    }
}
/** Whether PHP's grammar counts it as a variable. */
function isWritable(node) {
    if (node.parenthesized)
        return false;
    if (node.kind === 'staticlookup')
        return node.offset.kind === 'variable';
    return node.kind === 'variable' || node.kind === 'call' || node.kind.endsWith('lookup');
}

;// CONCATENATED MODULE: ./build/js/php/grammar/operators.js
// php-parser reads operators from the right and then rotates the tree, which gives `.`, `|>`, `<=>`,
// `print` and others the wrong precedence, and overflows the stack on a long chain. This climbs
// PHP 8's table instead, and takes `clone` and `exit` as PHP 8.5 does.



const INFIX = new Set([
    ...'+ - * / % . & | ^ < > ?'.split(' '),
    BINARY_OPERATOR,
    'T_INSTANCEOF',
    'T_LOGICAL_AND',
    'T_LOGICAL_OR',
    'T_LOGICAL_XOR',
]);
const PREFIX = new Set([
    ...'! - + ~ @'.split(' '),
    CAST,
    'T_CLONE',
    'T_PRINT',
    'T_THROW',
    'T_YIELD_FROM',
]);
const BUILT_IN = new Set([
    'T_ISSET',
    'T_EMPTY',
    'T_EVAL',
    'T_INCLUDE',
    'T_INCLUDE_ONCE',
    'T_REQUIRE',
    'T_REQUIRE_ONCE',
]);
const OPENING = new Set([
    '(',
    '[',
    '{',
    'T_ATTRIBUTE',
    'T_CURLY_OPEN',
    'T_DOLLAR_OPEN_CURLY_BRACES',
]);
const CLOSING = new Set([')', ']', '}']);
/** `(void)` begins a statement, or a clause of `for`. */
const BEFORE_VOID = new Set([
    ...'; { } : ( ) ,'.split(' '),
    END_OF_FILE,
    'T_ELSE',
    'T_DO',
    'T_INLINE_HTML',
]);
const ENDS_EXPRESSION = new Set([...CLOSING, ',', ';', ':', 'T_AS', 'T_DOUBLE_ARROW']);
class OperatorGrammar extends OperandGrammar {
    read_expr() {
        const { start } = this.current;
        const node = this.readFrom(0);
        node.start = start;
        node.end = this.previous.end;
        return node;
    }
    /** Reads operators that bind at least as tightly as this. */
    readFrom(minimum) {
        this.descend();
        const token = this.current;
        let left = this.readOperand();
        let unchainable = -1;
        while (INFIX.has(this.token)) {
            const operator = this.text() === '<>' ? '!=' : this.text().toLowerCase();
            const level = precedenceOf(operator);
            if (level < minimum)
                break;
            if (level === unchainable)
                this.error();
            const side = associativityOf(operator);
            unchainable = side === 'none' ? level : -1;
            this.next();
            if (operator === '?') {
                const trueExpr = this.at(':') ? null : this.read_expr();
                this.consume(':');
                left = { kind: 'retif', token, test: left, trueExpr, falseExpr: this.readFrom(level + 1) };
            }
            else {
                const right = operator === 'instanceof'
                    ? this.readClassReference()
                    : this.readFrom(side === 'right' ? level : level + 1);
                left = { kind: 'bin', token, operator, left, right };
            }
        }
        this.ascend();
        return left;
    }
    readOperand() {
        const token = this.current;
        if (PREFIX.has(token.type))
            return this.readPrefixed();
        if (BUILT_IN.has(token.type))
            return this.read_internal_functions_in_yacc();
        if (this.atClosure())
            return this.readClosure();
        switch (token.type) {
            case 'T_LNUMBER':
                return { kind: 'number', token: this.take() };
            case 'T_MATCH':
                return this.read_match_expression();
            case 'T_INC':
            case 'T_DEC':
                return { kind: 'unary', token, operator: token.text, what: this.next().read_variable() };
            case 'T_YIELD':
                return this.readYield();
            case 'T_EXIT': {
                const list = this.next().at('(') ? this.read_argument_list() : [];
                return { kind: 'construct', token, name: 'exit', operands: list.flatMap(operators_valueOf) };
            }
            case '`':
                return { kind: 'construct', token, name: 'shell', operands: [this.readTemplate()] };
            case 'T_LIST':
                return this.readList();
            default:
                return this.readAssignment(this.readChain());
        }
    }
    readPrefixed() {
        if (this.text() === '(void)' && !BEFORE_VOID.has(this.previous.type))
            this.error();
        const token = this.take();
        const operator = token.text.toLowerCase();
        if (operator === 'clone' && this.atArgumentList()) {
            const [what, ...rest] = this.read_argument_list().flatMap(operators_valueOf);
            if (what && rest.length === 0)
                return { kind: 'unary', token, operator, what };
            return { kind: 'construct', token, name: 'clone', operands: what ? [what, ...rest] : [] };
        }
        return { kind: 'unary', token, operator, what: this.readFrom(prefixPrecedenceOf(operator)) };
    }
    /** False for `clone ($a)`, whose operand may go on after the parenthesis. */
    atArgumentList() {
        if (!this.at('('))
            return false;
        let token = this.scanner.after(this.current);
        const isMarked = token.type === ')' || token.type === 'T_ELLIPSIS';
        if (isMarked || this.scanner.after(token).type === ':')
            return true;
        for (let depth = 0; depth >= 0 && token.type !== END_OF_FILE;) {
            if (token.type === ',' && depth === 0)
                return true;
            if (OPENING.has(token.type))
                depth++;
            else if (CLOSING.has(token.type))
                depth--;
            token = this.scanner.after(token);
        }
        return false;
    }
    readYield() {
        const token = this.take();
        const isBare = ENDS_EXPRESSION.has(this.token) || (INFIX.has(this.token) && !PREFIX.has(this.token));
        const operands = isBare ? [] : [this.readFrom(precedenceOf('yield'))];
        if (!isBare && this.accept('T_DOUBLE_ARROW'))
            operands.push(this.readFrom(precedenceOf('yield')));
        return { kind: 'construct', token, name: 'yield', operands };
    }
    read_array_pair(isShort) {
        this.itemStart = this.current;
        return super.read_array_pair(isShort);
    }
    readList() {
        const canBeItem = this.current === this.itemStart || this.previous.type === 'T_DOUBLE_ARROW';
        const token = this.take();
        this.consume('(');
        const list = { kind: 'list', token, items: this.read_array_pair_list(false) };
        this.consume(')');
        const isNested = canBeItem && (this.at(',') || CLOSING.has(this.token));
        if (!isNested)
            this.expect('=');
        return this.readAssignment(list);
    }
    readAssignment(left) {
        const { token } = left;
        const type = this.token;
        const isStep = type === 'T_INC' || type === 'T_DEC';
        if (type !== '=' && type !== COMPOUND_ASSIGNMENT && !isStep)
            return left;
        const isPattern = left.kind === 'list' || (left.kind === 'array' && token.type === '[');
        if (!isWritable(left) && !(isPattern && type === '=' && !left.parenthesized))
            this.error();
        const operator = this.take().text;
        if (isStep)
            return { kind: 'unary', token, operator, what: left };
        if (type === '=' && !isPattern && this.accept('&')) {
            return { kind: 'assign', token, operator: '=&', left, right: this.read_variable() };
        }
        return { kind: 'assign', token, operator, left, right: this.readFrom(precedenceOf('=')) };
    }
    atClosure() {
        const type = this.at('T_STATIC') ? this.peek() : this.token;
        return type === 'T_FUNCTION' || type === 'T_FN' || this.at('T_ATTRIBUTE');
    }
    read_lexical_var() {
        const byref = this.is_reference();
        return { name: this.consume('T_VARIABLE').text.slice(1), byref };
    }
    readClosure() {
        const preamble = this.pendingPreamble ?? this.readPreamble();
        this.pendingPreamble = undefined;
        this.accept('T_STATIC');
        const closure = this.read_inline_function();
        closure.preamble = preamble;
        closure.last = this.previous;
        return closure;
    }
}
function operators_valueOf(argument) {
    if (argument.kind === 'variadicplaceholder')
        return [];
    if (argument.kind === 'variadic')
        return [argument.what];
    return [argument.kind === 'namedargument' ? argument.value : argument];
}

;// CONCATENATED MODULE: ./build/js/php/grammar/statements.js
// Gaps in php-parser's statements: a closure that stands alone, declarations with attributes or
// `readonly` inside a block, attributes on constants, keywords as namespaces, `declare` before a
// single statement, and broken imports and `try` statements that it lets pass.





class PhpParser extends OperatorGrammar {
    constructor() {
        super(...arguments);
        this.rungs = 0;
    }
    parseFile(scanner, skipsBodies) {
        this.begin(scanner, skipsBodies);
        const statements = [];
        while (!this.at(END_OF_FILE))
            statements.push(this.read_top_statement());
        return statements;
    }
    parseBody(scanner) {
        this.begin(scanner, false);
        return this.read_code_block(false).children;
    }
    begin(scanner, skipsBodies) {
        this.skipsBodies = skipsBodies;
        this.pendingPreamble = undefined;
        this.rungs = 0;
        this.open(scanner);
    }
    read_top_statement() {
        if (this.at('T_NAMESPACE'))
            return this.read_namespace();
        if (this.at('T_USE'))
            return this.read_use_statement();
        if (!this.accept('T_HALT_COMPILER'))
            return this.readDeclarationOrStatement(true);
        this.consume('(');
        this.consume(')');
        this.scanner.halt();
        this.consume(';');
        return null;
    }
    read_inner_statement() {
        return this.readDeclarationOrStatement(false);
    }
    readDeclarationOrStatement(isTop) {
        const preamble = this.readPreamble();
        this.descend();
        const declaration = this.readDeclaration(preamble, isTop);
        this.ascend();
        if (declaration)
            return declaration;
        if (preamble.attributes.length > 0) {
            if (!this.atClosure())
                this.error();
            this.pendingPreamble = preamble;
        }
        return this.read_statement();
    }
    readDeclaration(preamble, isTop) {
        const token = this.current;
        if (this.at('T_FUNCTION') && this.atFunctionName())
            return this.readFunction(preamble, 'function');
        if (isTop && this.accept('T_CONST')) {
            const constants = this.read_const_list();
            this.consume(';');
            return { kind: 'constantstatement', token, preamble, constants };
        }
        const node = this.readClassLike(preamble);
        if (!node)
            return null;
        node.preamble = preamble;
        node.last = this.previous;
        return node;
    }
    atFunctionName() {
        let name = this.scanner.after(this.current);
        if (name.type === '&')
            name = this.scanner.after(name);
        if (name.type === 'T_READ_ONLY')
            name.type = 'T_STRING';
        return name.type === 'T_STRING';
    }
    readClassLike(preamble) {
        if (this.at('T_INTERFACE'))
            return this.read_interface_declaration_statement();
        if (this.at('T_TRAIT'))
            return this.read_trait_declaration_statement();
        if (this.at('T_ENUM'))
            return this.read_enum_declaration_statement();
        if (!this.atClass() || this.peek() === '(')
            return undefined;
        this.readClassModifiers(preamble);
        return this.read_class_declaration_statement();
    }
    read_statement() {
        this.descend();
        const statement = this.readPlainStatement();
        this.ascend();
        return statement;
    }
    readPlainStatement() {
        const token = this.current;
        switch (token.type) {
            case 'T_INLINE_HTML':
                this.next();
                return null;
            case 'T_TRY':
                return this.readTry();
            case 'T_DECLARE':
                return this.readDeclare();
            case 'T_STRING':
                if (this.peek() !== ':')
                    break;
                this.next().next();
                return null;
            case 'T_STATIC': {
                if (this.peek() !== 'T_VARIABLE')
                    break;
                const expressions = this.next().read_variable_declarations();
                this.consume(';');
                return { kind: 'static', token, expressions };
            }
            case 'T_VARIABLE':
            case 'T_THROW':
                break;
            default:
                return super.read_statement();
        }
        const expression = this.read_expr();
        this.consume(';');
        return { kind: 'expressionstatement', token, expression };
    }
    /** php-parser reads each `elseif` by recursion. */
    read_if() {
        return this.readRung(() => super.read_if());
    }
    read_elseif_short() {
        return this.readRung(() => super.read_elseif_short());
    }
    readRung(read) {
        if (++this.rungs > MAX_CHAIN)
            throw chainedTooLong(this.current.line);
        const rung = read();
        this.rungs--;
        return rung;
    }
    readDeclare() {
        this.next().consume('(');
        this.read_const_list();
        this.consume(')');
        return this.at(':') ? this.read_short_form('T_ENDDECLARE') : this.read_statement();
    }
    readTry() {
        const token = this.take();
        const body = this.read_code_block(false);
        const catches = [];
        while (this.accept('T_CATCH')) {
            this.consume('(');
            const what = [this.readClassName()];
            while (this.accept('|'))
                what.push(this.readClassName());
            const variable = this.at('T_VARIABLE') ? this.read_simple_variable() : null;
            this.consume(')');
            catches.push({ what, variable, body: this.read_code_block(false) });
        }
        const always = this.accept('T_FINALLY') ? this.read_code_block(false) : null;
        return { kind: 'try', token, body, catches, always };
    }
    read_namespace() {
        const name = this.scanner.after(this.current);
        if (name.type === 'T_NAME_FULLY_QUALIFIED')
            this.next().error();
        if (KEYWORDS.has(name.text.toLowerCase()))
            name.type = 'T_STRING';
        return this.nested(() => super.read_namespace());
    }
    read_use_statement() {
        const token = this.take();
        const kind = this.readImportKind();
        const items = [];
        if (this.peek() === '\\') {
            const prefix = `${this.read_namespace_name().name}\\`;
            this.next().consume('{');
            do {
                const itemKind = kind ?? this.readImportKind();
                if (this.at('T_NAME_FULLY_QUALIFIED'))
                    this.error();
                items.push(this.readImport(itemKind, prefix));
            } while (this.accept(',') && !this.at('}'));
            this.consume('}');
        }
        else {
            do
                items.push(this.readImport(kind, ''));
            while (this.accept(','));
        }
        this.consume(';');
        return { kind: 'usegroup', token, items };
    }
    readImportKind() {
        if (this.accept('T_FUNCTION'))
            return 'function';
        return this.accept('T_CONST') ? 'constant' : undefined;
    }
    readImport(kind, prefix) {
        const { name, token } = this.read_namespace_name();
        return {
            kind: kind ?? 'class',
            name: withoutLeadingBackslash(prefix + name),
            alias: this.accept('T_AS') ? this.consume('T_STRING').text : undefined,
            line: token.line,
        };
    }
}

;// CONCATENATED MODULE: ./build/js/php/read.js







/** What git holds in place of a file that is kept in Git LFS. As PHP, it would declare nothing. */
const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;
const read_parser = new PhpParser();
/**
 * What a file declares, or why it cannot be read. At the depth `declarations`, the bodies of
 * methods, functions and hooks are passed over, and so is a syntax error inside one.
 */
function readPhp(text, depth) {
    if (text.length > MAX_FILE_BYTES) {
        return unreadable(`the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`, 1);
    }
    if (LFS_POINTER.test(text)) {
        return unreadable('git holds only a pointer to it, because it is stored in Git LFS', 1);
    }
    const readsBodies = depth === 'bodies';
    const lexer = new lexer_Lexer(text, readsBodies ? DIRECTIVE_MARKER : undefined);
    try {
        const nodes = read_parser.parseFile(lexer, !readsBodies);
        const context = new context_Context(text, readsBodies);
        const facts = { scopes: context.scopes, classes: [], functions: [], constants: [] };
        const statements = statements_convertStatements(nodes, context, facts);
        if (facts.scopes.length === 0)
            context.enterNamespace('', 1);
        if (!readsBodies)
            return facts;
        const directives = lexer.comments.flatMap(directivesOf);
        return { ...facts, statements, directives };
    }
    catch (error) {
        if (error instanceof Refusal)
            return unreadable(error.message, error.line);
        const line = Math.max(lexer.last.line, 1);
        if (error instanceof RangeError)
            return unreadable('the code is nested too deeply', line);
        return unreadable(`the reader failed (${String(error)})`, line);
    }
}
/** `undefined` if it has a fault, which reading the whole file will tell. */
function readBody(text, start, scopes) {
    const lexer = new Lexer(text);
    lexer.enterCodeAt(start.offset, start.line);
    const context = new Context(text, true);
    context.resume(start, scopes);
    try {
        return convertStatements(read_parser.parseBody(lexer), context);
    }
    catch {
        return undefined;
    }
}
function unreadable(message, line) {
    return { scopes: [], classes: [], functions: [], constants: [], error: { message, line } };
}

;// CONCATENATED MODULE: ./build/js/model/worker.js
// The entry point of the threads that read-ahead.ts starts.


const { tasks, depth, claims, port } = external_node_worker_threads_namespaceObject.workerData;
for (const { key, text, slot } of tasks) {
    const isTaken = Atomics.exchange(claims, slot, 1) === 1;
    if (!isTaken)
        port.postMessage([key, JSON.stringify(readPhp(text, depth))]);
}

