// Code generated from the .g4 files by generate.sh. DO NOT EDIT.

package parser // LisaDParser
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type LisaDParser struct {
	*antlr.BaseParser
}

var LisaDParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func lisadparserParserInit() {
	staticData := &LisaDParserParserStaticData
	staticData.LiteralNames = []string{
		"", "'adjust'", "'alias'", "'also'", "'and'", "'any'", "'as'", "'asc'",
		"'avoid'", "'be'", "'between'", "'but'", "'by'", "'case'", "'cast'",
		"'columns'", "'covers'", "'date'", "'desc'", "'distinct'", "'else'",
		"'end'", "'entity'", "'excluded'", "'fact'", "'false'", "'from'", "'group'",
		"'guessed'", "'guesses'", "'having'", "'identified'", "'importance'",
		"'in'", "'intersection'", "'interval'", "'is'", "'key'", "'label'",
		"'learn'", "'let'", "'like'", "'limit'", "'list'", "'lowercase'", "'mandatory'",
		"'minus'", "'missing'", "'not'", "'note'", "'null'", "'of'", "'or'",
		"'order'", "'ppq'", "'read'", "'references'", "'repetition'", "'subtype'",
		"'table'", "'that'", "'then'", "'true'", "'types'", "'union'", "'unique'",
		"'use'", "'value'", "'when'", "'where'", "'without'", "", "", "'('",
		"')'", "','", "':'", "'.'", "';'", "'+'", "'-'", "'*'", "'/'", "'%'",
		"'||'",
	}
	staticData.SymbolicNames = []string{
		"", "ADJUST", "ALIAS", "ALSO", "AND", "ANY", "AS", "ASC", "AVOID", "BE",
		"BETWEEN", "BUT", "BY", "CASE", "CAST", "COLUMNS", "COVERS", "DATE",
		"DESC", "DISTINCT", "ELSE", "END", "ENTITY", "EXCLUDED", "FACT", "FALSE",
		"FROM", "GROUP", "GUESSED", "GUESSES", "HAVING", "IDENTIFIED", "IMPORTANCE",
		"IN", "INTERSECTION", "INTERVAL", "IS", "KEY", "LABEL", "LEARN", "LET",
		"LIKE", "LIMIT", "LIST", "LOWERCASE", "MANDATORY", "MINUS", "MISSING",
		"NOT", "NOTE", "NULL", "OF", "OR", "ORDER", "PPQ", "READ", "REFERENCES",
		"REPETITION", "SUBTYPE", "TABLE", "THAT", "THEN", "TRUE", "TYPES", "UNION",
		"UNIQUE", "USE", "VALUE", "WHEN", "WHERE", "WITHOUT", "COMPOSE", "REVERSE",
		"OPEN", "CLOSE", "COMMA", "COLON", "DOT", "SEMICOLON", "PLUS", "DASH",
		"STAR", "SLASH", "PERCENT", "CONCAT", "COMPARE", "NUMBER", "STRING",
		"QUOTED", "WORD", "COMMENT", "SPACE", "UNCLOSED", "STRAY",
	}
	staticData.RuleNames = []string{
		"statement", "word", "name", "dotted", "names", "use", "learn", "key",
		"declaration", "role", "target", "mapping", "parent", "clause", "column",
		"let", "path", "setOperator", "conditions", "conditionOperator", "chain",
		"lead", "term", "group", "mark", "placeholder", "point", "restriction",
		"missing", "constants", "constant", "query", "subquery", "items", "ending",
		"item", "sortKey", "expressions", "disjunction", "conjunction", "negation",
		"comparison", "concatenation", "sum", "product", "factor", "choice",
		"branch", "cast", "interval",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 93, 716, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 2, 47,
		7, 47, 2, 48, 7, 48, 2, 49, 7, 49, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		3, 0, 107, 8, 0, 1, 0, 3, 0, 110, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 2, 1,
		2, 3, 2, 118, 8, 2, 1, 2, 5, 2, 121, 8, 2, 10, 2, 12, 2, 124, 9, 2, 1,
		3, 1, 3, 1, 3, 5, 3, 129, 8, 3, 10, 3, 12, 3, 132, 9, 3, 1, 4, 1, 4, 1,
		4, 1, 4, 5, 4, 138, 8, 4, 10, 4, 12, 4, 141, 9, 4, 1, 4, 1, 4, 1, 5, 1,
		5, 1, 5, 1, 5, 5, 5, 149, 8, 5, 10, 5, 12, 5, 152, 9, 5, 1, 5, 1, 5, 3,
		5, 156, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 163, 8, 6, 10, 6, 12,
		6, 166, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 174, 8, 7, 1, 8,
		1, 8, 1, 8, 5, 8, 179, 8, 8, 10, 8, 12, 8, 182, 9, 8, 1, 8, 1, 8, 1, 8,
		3, 8, 187, 8, 8, 1, 8, 5, 8, 190, 8, 8, 10, 8, 12, 8, 193, 9, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 201, 8, 8, 10, 8, 12, 8, 204, 9, 8,
		1, 8, 1, 8, 5, 8, 208, 8, 8, 10, 8, 12, 8, 211, 9, 8, 1, 8, 1, 8, 1, 8,
		4, 8, 216, 8, 8, 11, 8, 12, 8, 217, 3, 8, 220, 8, 8, 1, 9, 1, 9, 1, 9,
		3, 9, 225, 8, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10,
		234, 8, 10, 10, 10, 12, 10, 237, 9, 10, 1, 11, 1, 11, 1, 11, 1, 11, 3,
		11, 243, 8, 11, 1, 11, 5, 11, 246, 8, 11, 10, 11, 12, 11, 249, 9, 11, 1,
		12, 1, 12, 3, 12, 253, 8, 12, 1, 12, 3, 12, 256, 8, 12, 1, 13, 1, 13, 1,
		13, 1, 13, 1, 13, 3, 13, 263, 8, 13, 1, 13, 1, 13, 1, 13, 5, 13, 268, 8,
		13, 10, 13, 12, 13, 271, 9, 13, 1, 13, 1, 13, 1, 13, 1, 13, 5, 13, 277,
		8, 13, 10, 13, 12, 13, 280, 9, 13, 1, 13, 1, 13, 1, 13, 3, 13, 285, 8,
		13, 1, 13, 1, 13, 1, 13, 5, 13, 290, 8, 13, 10, 13, 12, 13, 293, 9, 13,
		1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 3, 13, 303, 8,
		13, 1, 13, 5, 13, 306, 8, 13, 10, 13, 12, 13, 309, 9, 13, 1, 13, 1, 13,
		1, 13, 3, 13, 314, 8, 13, 3, 13, 316, 8, 13, 1, 13, 1, 13, 1, 13, 1, 13,
		1, 13, 1, 13, 5, 13, 324, 8, 13, 10, 13, 12, 13, 327, 9, 13, 1, 13, 1,
		13, 3, 13, 331, 8, 13, 1, 14, 1, 14, 5, 14, 335, 8, 14, 10, 14, 12, 14,
		338, 9, 14, 1, 14, 3, 14, 341, 8, 14, 1, 14, 1, 14, 3, 14, 345, 8, 14,
		1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 16, 1, 16, 5, 16, 356,
		8, 16, 10, 16, 12, 16, 359, 9, 16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1,
		18, 5, 18, 367, 8, 18, 10, 18, 12, 18, 370, 9, 18, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 3, 19, 378, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 5,
		20, 384, 8, 20, 10, 20, 12, 20, 387, 9, 20, 1, 21, 1, 21, 3, 21, 391, 8,
		21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 400, 8, 21,
		1, 22, 1, 22, 3, 22, 404, 8, 22, 1, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1,
		24, 1, 24, 3, 24, 413, 8, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 5, 25,
		420, 8, 25, 10, 25, 12, 25, 423, 9, 25, 1, 25, 1, 25, 1, 25, 1, 25, 5,
		25, 429, 8, 25, 10, 25, 12, 25, 432, 9, 25, 3, 25, 434, 8, 25, 1, 25, 1,
		25, 1, 26, 1, 26, 5, 26, 440, 8, 26, 10, 26, 12, 26, 443, 9, 26, 1, 27,
		3, 27, 446, 8, 27, 1, 27, 1, 27, 3, 27, 450, 8, 27, 1, 27, 1, 27, 1, 27,
		1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 461, 8, 27, 1, 27, 3,
		27, 464, 8, 27, 1, 28, 1, 28, 3, 28, 468, 8, 28, 1, 28, 1, 28, 1, 29, 1,
		29, 1, 29, 1, 29, 5, 29, 476, 8, 29, 10, 29, 12, 29, 479, 9, 29, 1, 29,
		1, 29, 1, 30, 3, 30, 484, 8, 30, 1, 30, 1, 30, 3, 30, 488, 8, 30, 1, 30,
		1, 30, 1, 30, 3, 30, 493, 8, 30, 1, 31, 3, 31, 496, 8, 31, 1, 31, 1, 31,
		1, 31, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 33, 1, 33, 1, 33, 1,
		33, 5, 33, 511, 8, 33, 10, 33, 12, 33, 514, 9, 33, 1, 33, 1, 33, 1, 34,
		1, 34, 3, 34, 520, 8, 34, 1, 34, 1, 34, 1, 34, 3, 34, 525, 8, 34, 1, 34,
		1, 34, 3, 34, 529, 8, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 5, 34, 536,
		8, 34, 10, 34, 12, 34, 539, 9, 34, 3, 34, 541, 8, 34, 1, 34, 1, 34, 3,
		34, 545, 8, 34, 1, 35, 1, 35, 1, 35, 3, 35, 550, 8, 35, 1, 36, 1, 36, 3,
		36, 554, 8, 36, 1, 37, 1, 37, 1, 37, 5, 37, 559, 8, 37, 10, 37, 12, 37,
		562, 9, 37, 1, 38, 1, 38, 1, 38, 5, 38, 567, 8, 38, 10, 38, 12, 38, 570,
		9, 38, 1, 39, 1, 39, 1, 39, 5, 39, 575, 8, 39, 10, 39, 12, 39, 578, 9,
		39, 1, 40, 1, 40, 1, 40, 3, 40, 583, 8, 40, 1, 41, 1, 41, 1, 41, 1, 41,
		3, 41, 589, 8, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1,
		41, 3, 41, 599, 8, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 3, 41, 606, 8,
		41, 1, 41, 3, 41, 609, 8, 41, 1, 42, 1, 42, 1, 42, 5, 42, 614, 8, 42, 10,
		42, 12, 42, 617, 9, 42, 1, 43, 1, 43, 1, 43, 5, 43, 622, 8, 43, 10, 43,
		12, 43, 625, 9, 43, 1, 44, 1, 44, 1, 44, 5, 44, 630, 8, 44, 10, 44, 12,
		44, 633, 9, 44, 1, 45, 1, 45, 1, 45, 1, 45, 3, 45, 639, 8, 45, 1, 45, 1,
		45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 3, 45, 650, 8, 45,
		1, 45, 1, 45, 3, 45, 654, 8, 45, 1, 45, 3, 45, 657, 8, 45, 1, 45, 1, 45,
		1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 3, 45, 667, 8, 45, 1, 46, 1,
		46, 3, 46, 671, 8, 46, 1, 46, 4, 46, 674, 8, 46, 11, 46, 12, 46, 675, 1,
		46, 1, 46, 3, 46, 680, 8, 46, 1, 46, 1, 46, 1, 47, 1, 47, 1, 47, 1, 47,
		1, 47, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 3,
		48, 698, 8, 48, 1, 48, 3, 48, 701, 8, 48, 1, 48, 1, 48, 1, 49, 1, 49, 3,
		49, 707, 8, 49, 1, 49, 1, 49, 3, 49, 711, 8, 49, 1, 49, 3, 49, 714, 8,
		49, 1, 49, 0, 0, 50, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26,
		28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62,
		64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 98,
		0, 7, 1, 0, 88, 89, 2, 0, 29, 29, 63, 63, 3, 0, 34, 34, 46, 46, 64, 64,
		2, 0, 47, 47, 50, 50, 2, 0, 7, 7, 18, 18, 1, 0, 79, 80, 1, 0, 81, 83, 799,
		0, 106, 1, 0, 0, 0, 2, 113, 1, 0, 0, 0, 4, 115, 1, 0, 0, 0, 6, 125, 1,
		0, 0, 0, 8, 133, 1, 0, 0, 0, 10, 144, 1, 0, 0, 0, 12, 157, 1, 0, 0, 0,
		14, 167, 1, 0, 0, 0, 16, 219, 1, 0, 0, 0, 18, 224, 1, 0, 0, 0, 20, 228,
		1, 0, 0, 0, 22, 238, 1, 0, 0, 0, 24, 250, 1, 0, 0, 0, 26, 330, 1, 0, 0,
		0, 28, 332, 1, 0, 0, 0, 30, 346, 1, 0, 0, 0, 32, 351, 1, 0, 0, 0, 34, 360,
		1, 0, 0, 0, 36, 362, 1, 0, 0, 0, 38, 377, 1, 0, 0, 0, 40, 379, 1, 0, 0,
		0, 42, 399, 1, 0, 0, 0, 44, 403, 1, 0, 0, 0, 46, 405, 1, 0, 0, 0, 48, 412,
		1, 0, 0, 0, 50, 414, 1, 0, 0, 0, 52, 437, 1, 0, 0, 0, 54, 463, 1, 0, 0,
		0, 56, 465, 1, 0, 0, 0, 58, 471, 1, 0, 0, 0, 60, 492, 1, 0, 0, 0, 62, 495,
		1, 0, 0, 0, 64, 500, 1, 0, 0, 0, 66, 506, 1, 0, 0, 0, 68, 519, 1, 0, 0,
		0, 70, 546, 1, 0, 0, 0, 72, 551, 1, 0, 0, 0, 74, 555, 1, 0, 0, 0, 76, 563,
		1, 0, 0, 0, 78, 571, 1, 0, 0, 0, 80, 582, 1, 0, 0, 0, 82, 584, 1, 0, 0,
		0, 84, 610, 1, 0, 0, 0, 86, 618, 1, 0, 0, 0, 88, 626, 1, 0, 0, 0, 90, 666,
		1, 0, 0, 0, 92, 668, 1, 0, 0, 0, 94, 683, 1, 0, 0, 0, 96, 688, 1, 0, 0,
		0, 98, 704, 1, 0, 0, 0, 100, 107, 3, 10, 5, 0, 101, 107, 3, 12, 6, 0, 102,
		107, 3, 14, 7, 0, 103, 107, 3, 16, 8, 0, 104, 107, 3, 30, 15, 0, 105, 107,
		3, 62, 31, 0, 106, 100, 1, 0, 0, 0, 106, 101, 1, 0, 0, 0, 106, 102, 1,
		0, 0, 0, 106, 103, 1, 0, 0, 0, 106, 104, 1, 0, 0, 0, 106, 105, 1, 0, 0,
		0, 106, 107, 1, 0, 0, 0, 107, 109, 1, 0, 0, 0, 108, 110, 5, 78, 0, 0, 109,
		108, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 112,
		5, 0, 0, 1, 112, 1, 1, 0, 0, 0, 113, 114, 7, 0, 0, 0, 114, 3, 1, 0, 0,
		0, 115, 122, 3, 2, 1, 0, 116, 118, 5, 77, 0, 0, 117, 116, 1, 0, 0, 0, 117,
		118, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 121, 3, 2, 1, 0, 120, 117,
		1, 0, 0, 0, 121, 124, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0, 122, 123, 1, 0,
		0, 0, 123, 5, 1, 0, 0, 0, 124, 122, 1, 0, 0, 0, 125, 130, 3, 2, 1, 0, 126,
		127, 5, 77, 0, 0, 127, 129, 3, 2, 1, 0, 128, 126, 1, 0, 0, 0, 129, 132,
		1, 0, 0, 0, 130, 128, 1, 0, 0, 0, 130, 131, 1, 0, 0, 0, 131, 7, 1, 0, 0,
		0, 132, 130, 1, 0, 0, 0, 133, 134, 5, 73, 0, 0, 134, 139, 3, 2, 1, 0, 135,
		136, 5, 75, 0, 0, 136, 138, 3, 2, 1, 0, 137, 135, 1, 0, 0, 0, 138, 141,
		1, 0, 0, 0, 139, 137, 1, 0, 0, 0, 139, 140, 1, 0, 0, 0, 140, 142, 1, 0,
		0, 0, 141, 139, 1, 0, 0, 0, 142, 143, 5, 74, 0, 0, 143, 9, 1, 0, 0, 0,
		144, 145, 5, 66, 0, 0, 145, 150, 5, 87, 0, 0, 146, 147, 5, 75, 0, 0, 147,
		149, 5, 87, 0, 0, 148, 146, 1, 0, 0, 0, 149, 152, 1, 0, 0, 0, 150, 148,
		1, 0, 0, 0, 150, 151, 1, 0, 0, 0, 151, 155, 1, 0, 0, 0, 152, 150, 1, 0,
		0, 0, 153, 154, 5, 70, 0, 0, 154, 156, 7, 1, 0, 0, 155, 153, 1, 0, 0, 0,
		155, 156, 1, 0, 0, 0, 156, 11, 1, 0, 0, 0, 157, 158, 5, 39, 0, 0, 158,
		159, 5, 26, 0, 0, 159, 164, 5, 87, 0, 0, 160, 161, 5, 75, 0, 0, 161, 163,
		5, 87, 0, 0, 162, 160, 1, 0, 0, 0, 163, 166, 1, 0, 0, 0, 164, 162, 1, 0,
		0, 0, 164, 165, 1, 0, 0, 0, 165, 13, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0,
		167, 168, 5, 37, 0, 0, 168, 169, 3, 4, 2, 0, 169, 170, 3, 8, 4, 0, 170,
		171, 5, 56, 0, 0, 171, 173, 3, 4, 2, 0, 172, 174, 3, 8, 4, 0, 173, 172,
		1, 0, 0, 0, 173, 174, 1, 0, 0, 0, 174, 15, 1, 0, 0, 0, 175, 176, 5, 22,
		0, 0, 176, 180, 3, 6, 3, 0, 177, 179, 3, 26, 13, 0, 178, 177, 1, 0, 0,
		0, 179, 182, 1, 0, 0, 0, 180, 178, 1, 0, 0, 0, 180, 181, 1, 0, 0, 0, 181,
		220, 1, 0, 0, 0, 182, 180, 1, 0, 0, 0, 183, 184, 5, 67, 0, 0, 184, 186,
		3, 6, 3, 0, 185, 187, 5, 89, 0, 0, 186, 185, 1, 0, 0, 0, 186, 187, 1, 0,
		0, 0, 187, 191, 1, 0, 0, 0, 188, 190, 3, 26, 13, 0, 189, 188, 1, 0, 0,
		0, 190, 193, 1, 0, 0, 0, 191, 189, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192,
		220, 1, 0, 0, 0, 193, 191, 1, 0, 0, 0, 194, 195, 5, 24, 0, 0, 195, 196,
		3, 6, 3, 0, 196, 197, 5, 73, 0, 0, 197, 202, 3, 18, 9, 0, 198, 199, 5,
		75, 0, 0, 199, 201, 3, 18, 9, 0, 200, 198, 1, 0, 0, 0, 201, 204, 1, 0,
		0, 0, 202, 200, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 205, 1, 0, 0, 0,
		204, 202, 1, 0, 0, 0, 205, 209, 5, 74, 0, 0, 206, 208, 3, 26, 13, 0, 207,
		206, 1, 0, 0, 0, 208, 211, 1, 0, 0, 0, 209, 207, 1, 0, 0, 0, 209, 210,
		1, 0, 0, 0, 210, 220, 1, 0, 0, 0, 211, 209, 1, 0, 0, 0, 212, 213, 5, 1,
		0, 0, 213, 215, 3, 4, 2, 0, 214, 216, 3, 26, 13, 0, 215, 214, 1, 0, 0,
		0, 216, 217, 1, 0, 0, 0, 217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218,
		220, 1, 0, 0, 0, 219, 175, 1, 0, 0, 0, 219, 183, 1, 0, 0, 0, 219, 194,
		1, 0, 0, 0, 219, 212, 1, 0, 0, 0, 220, 17, 1, 0, 0, 0, 221, 222, 3, 2,
		1, 0, 222, 223, 5, 76, 0, 0, 223, 225, 1, 0, 0, 0, 224, 221, 1, 0, 0, 0,
		224, 225, 1, 0, 0, 0, 225, 226, 1, 0, 0, 0, 226, 227, 3, 20, 10, 0, 227,
		19, 1, 0, 0, 0, 228, 235, 3, 4, 2, 0, 229, 234, 5, 65, 0, 0, 230, 234,
		5, 45, 0, 0, 231, 234, 5, 28, 0, 0, 232, 234, 3, 22, 11, 0, 233, 229, 1,
		0, 0, 0, 233, 230, 1, 0, 0, 0, 233, 231, 1, 0, 0, 0, 233, 232, 1, 0, 0,
		0, 234, 237, 1, 0, 0, 0, 235, 233, 1, 0, 0, 0, 235, 236, 1, 0, 0, 0, 236,
		21, 1, 0, 0, 0, 237, 235, 1, 0, 0, 0, 238, 239, 5, 12, 0, 0, 239, 242,
		3, 8, 4, 0, 240, 241, 5, 56, 0, 0, 241, 243, 3, 8, 4, 0, 242, 240, 1, 0,
		0, 0, 242, 243, 1, 0, 0, 0, 243, 247, 1, 0, 0, 0, 244, 246, 5, 89, 0, 0,
		245, 244, 1, 0, 0, 0, 246, 249, 1, 0, 0, 0, 247, 245, 1, 0, 0, 0, 247,
		248, 1, 0, 0, 0, 248, 23, 1, 0, 0, 0, 249, 247, 1, 0, 0, 0, 250, 252, 3,
		4, 2, 0, 251, 253, 3, 22, 11, 0, 252, 251, 1, 0, 0, 0, 252, 253, 1, 0,
		0, 0, 253, 255, 1, 0, 0, 0, 254, 256, 5, 28, 0, 0, 255, 254, 1, 0, 0, 0,
		255, 256, 1, 0, 0, 0, 256, 25, 1, 0, 0, 0, 257, 258, 5, 32, 0, 0, 258,
		331, 5, 86, 0, 0, 259, 260, 5, 58, 0, 0, 260, 263, 5, 51, 0, 0, 261, 263,
		5, 16, 0, 0, 262, 259, 1, 0, 0, 0, 262, 261, 1, 0, 0, 0, 263, 264, 1, 0,
		0, 0, 264, 269, 3, 24, 12, 0, 265, 266, 5, 75, 0, 0, 266, 268, 3, 24, 12,
		0, 267, 265, 1, 0, 0, 0, 268, 271, 1, 0, 0, 0, 269, 267, 1, 0, 0, 0, 269,
		270, 1, 0, 0, 0, 270, 331, 1, 0, 0, 0, 271, 269, 1, 0, 0, 0, 272, 273,
		5, 55, 0, 0, 273, 278, 5, 87, 0, 0, 274, 275, 5, 75, 0, 0, 275, 277, 5,
		87, 0, 0, 276, 274, 1, 0, 0, 0, 277, 280, 1, 0, 0, 0, 278, 276, 1, 0, 0,
		0, 278, 279, 1, 0, 0, 0, 279, 331, 1, 0, 0, 0, 280, 278, 1, 0, 0, 0, 281,
		285, 5, 2, 0, 0, 282, 283, 5, 31, 0, 0, 283, 285, 5, 12, 0, 0, 284, 281,
		1, 0, 0, 0, 284, 282, 1, 0, 0, 0, 285, 286, 1, 0, 0, 0, 286, 291, 3, 4,
		2, 0, 287, 288, 5, 75, 0, 0, 288, 290, 3, 4, 2, 0, 289, 287, 1, 0, 0, 0,
		290, 293, 1, 0, 0, 0, 291, 289, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0, 292,
		331, 1, 0, 0, 0, 293, 291, 1, 0, 0, 0, 294, 295, 5, 38, 0, 0, 295, 331,
		3, 4, 2, 0, 296, 331, 5, 23, 0, 0, 297, 298, 5, 49, 0, 0, 298, 331, 5,
		87, 0, 0, 299, 300, 5, 59, 0, 0, 300, 302, 3, 6, 3, 0, 301, 303, 5, 44,
		0, 0, 302, 301, 1, 0, 0, 0, 302, 303, 1, 0, 0, 0, 303, 307, 1, 0, 0, 0,
		304, 306, 5, 89, 0, 0, 305, 304, 1, 0, 0, 0, 306, 309, 1, 0, 0, 0, 307,
		305, 1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 331, 1, 0, 0, 0, 309, 307,
		1, 0, 0, 0, 310, 316, 5, 37, 0, 0, 311, 313, 5, 65, 0, 0, 312, 314, 5,
		37, 0, 0, 313, 312, 1, 0, 0, 0, 313, 314, 1, 0, 0, 0, 314, 316, 1, 0, 0,
		0, 315, 310, 1, 0, 0, 0, 315, 311, 1, 0, 0, 0, 316, 317, 1, 0, 0, 0, 317,
		331, 3, 8, 4, 0, 318, 319, 5, 15, 0, 0, 319, 320, 5, 73, 0, 0, 320, 325,
		3, 28, 14, 0, 321, 322, 5, 75, 0, 0, 322, 324, 3, 28, 14, 0, 323, 321,
		1, 0, 0, 0, 324, 327, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0, 325, 326, 1, 0,
		0, 0, 326, 328, 1, 0, 0, 0, 327, 325, 1, 0, 0, 0, 328, 329, 5, 74, 0, 0,
		329, 331, 1, 0, 0, 0, 330, 257, 1, 0, 0, 0, 330, 262, 1, 0, 0, 0, 330,
		272, 1, 0, 0, 0, 330, 284, 1, 0, 0, 0, 330, 294, 1, 0, 0, 0, 330, 296,
		1, 0, 0, 0, 330, 297, 1, 0, 0, 0, 330, 299, 1, 0, 0, 0, 330, 315, 1, 0,
		0, 0, 330, 318, 1, 0, 0, 0, 331, 27, 1, 0, 0, 0, 332, 336, 3, 2, 1, 0,
		333, 335, 5, 89, 0, 0, 334, 333, 1, 0, 0, 0, 335, 338, 1, 0, 0, 0, 336,
		334, 1, 0, 0, 0, 336, 337, 1, 0, 0, 0, 337, 340, 1, 0, 0, 0, 338, 336,
		1, 0, 0, 0, 339, 341, 5, 45, 0, 0, 340, 339, 1, 0, 0, 0, 340, 341, 1, 0,
		0, 0, 341, 344, 1, 0, 0, 0, 342, 343, 5, 49, 0, 0, 343, 345, 5, 87, 0,
		0, 344, 342, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 29, 1, 0, 0, 0, 346,
		347, 5, 40, 0, 0, 347, 348, 3, 4, 2, 0, 348, 349, 5, 9, 0, 0, 349, 350,
		3, 32, 16, 0, 350, 31, 1, 0, 0, 0, 351, 357, 3, 36, 18, 0, 352, 353, 3,
		34, 17, 0, 353, 354, 3, 36, 18, 0, 354, 356, 1, 0, 0, 0, 355, 352, 1, 0,
		0, 0, 356, 359, 1, 0, 0, 0, 357, 355, 1, 0, 0, 0, 357, 358, 1, 0, 0, 0,
		358, 33, 1, 0, 0, 0, 359, 357, 1, 0, 0, 0, 360, 361, 7, 2, 0, 0, 361, 35,
		1, 0, 0, 0, 362, 368, 3, 40, 20, 0, 363, 364, 3, 38, 19, 0, 364, 365, 3,
		40, 20, 0, 365, 367, 1, 0, 0, 0, 366, 363, 1, 0, 0, 0, 367, 370, 1, 0,
		0, 0, 368, 366, 1, 0, 0, 0, 368, 369, 1, 0, 0, 0, 369, 37, 1, 0, 0, 0,
		370, 368, 1, 0, 0, 0, 371, 372, 5, 4, 0, 0, 372, 378, 5, 3, 0, 0, 373,
		374, 5, 52, 0, 0, 374, 378, 5, 20, 0, 0, 375, 376, 5, 11, 0, 0, 376, 378,
		5, 48, 0, 0, 377, 371, 1, 0, 0, 0, 377, 373, 1, 0, 0, 0, 377, 375, 1, 0,
		0, 0, 378, 39, 1, 0, 0, 0, 379, 385, 3, 42, 21, 0, 380, 384, 3, 44, 22,
		0, 381, 382, 5, 71, 0, 0, 382, 384, 3, 42, 21, 0, 383, 380, 1, 0, 0, 0,
		383, 381, 1, 0, 0, 0, 384, 387, 1, 0, 0, 0, 385, 383, 1, 0, 0, 0, 385,
		386, 1, 0, 0, 0, 386, 41, 1, 0, 0, 0, 387, 385, 1, 0, 0, 0, 388, 390, 3,
		6, 3, 0, 389, 391, 5, 72, 0, 0, 390, 389, 1, 0, 0, 0, 390, 391, 1, 0, 0,
		0, 391, 400, 1, 0, 0, 0, 392, 393, 5, 60, 0, 0, 393, 400, 3, 6, 3, 0, 394,
		400, 3, 50, 25, 0, 395, 400, 3, 46, 23, 0, 396, 397, 5, 5, 0, 0, 397, 398,
		5, 57, 0, 0, 398, 400, 5, 51, 0, 0, 399, 388, 1, 0, 0, 0, 399, 392, 1,
		0, 0, 0, 399, 394, 1, 0, 0, 0, 399, 395, 1, 0, 0, 0, 399, 396, 1, 0, 0,
		0, 400, 43, 1, 0, 0, 0, 401, 404, 3, 42, 21, 0, 402, 404, 3, 48, 24, 0,
		403, 401, 1, 0, 0, 0, 403, 402, 1, 0, 0, 0, 404, 45, 1, 0, 0, 0, 405, 406,
		5, 73, 0, 0, 406, 407, 3, 32, 16, 0, 407, 408, 5, 74, 0, 0, 408, 47, 1,
		0, 0, 0, 409, 410, 5, 6, 0, 0, 410, 413, 3, 2, 1, 0, 411, 413, 3, 54, 27,
		0, 412, 409, 1, 0, 0, 0, 412, 411, 1, 0, 0, 0, 413, 49, 1, 0, 0, 0, 414,
		415, 5, 54, 0, 0, 415, 416, 5, 73, 0, 0, 416, 421, 3, 52, 26, 0, 417, 418,
		5, 75, 0, 0, 418, 420, 3, 52, 26, 0, 419, 417, 1, 0, 0, 0, 420, 423, 1,
		0, 0, 0, 421, 419, 1, 0, 0, 0, 421, 422, 1, 0, 0, 0, 422, 433, 1, 0, 0,
		0, 423, 421, 1, 0, 0, 0, 424, 425, 5, 8, 0, 0, 425, 430, 3, 4, 2, 0, 426,
		427, 5, 75, 0, 0, 427, 429, 3, 4, 2, 0, 428, 426, 1, 0, 0, 0, 429, 432,
		1, 0, 0, 0, 430, 428, 1, 0, 0, 0, 430, 431, 1, 0, 0, 0, 431, 434, 1, 0,
		0, 0, 432, 430, 1, 0, 0, 0, 433, 424, 1, 0, 0, 0, 433, 434, 1, 0, 0, 0,
		434, 435, 1, 0, 0, 0, 435, 436, 5, 74, 0, 0, 436, 51, 1, 0, 0, 0, 437,
		441, 3, 4, 2, 0, 438, 440, 3, 48, 24, 0, 439, 438, 1, 0, 0, 0, 440, 443,
		1, 0, 0, 0, 441, 439, 1, 0, 0, 0, 441, 442, 1, 0, 0, 0, 442, 53, 1, 0,
		0, 0, 443, 441, 1, 0, 0, 0, 444, 446, 5, 85, 0, 0, 445, 444, 1, 0, 0, 0,
		445, 446, 1, 0, 0, 0, 446, 447, 1, 0, 0, 0, 447, 464, 3, 60, 30, 0, 448,
		450, 5, 48, 0, 0, 449, 448, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450, 460,
		1, 0, 0, 0, 451, 452, 5, 41, 0, 0, 452, 461, 3, 60, 30, 0, 453, 454, 5,
		33, 0, 0, 454, 461, 3, 58, 29, 0, 455, 456, 5, 10, 0, 0, 456, 457, 3, 60,
		30, 0, 457, 458, 5, 4, 0, 0, 458, 459, 3, 60, 30, 0, 459, 461, 1, 0, 0,
		0, 460, 451, 1, 0, 0, 0, 460, 453, 1, 0, 0, 0, 460, 455, 1, 0, 0, 0, 461,
		464, 1, 0, 0, 0, 462, 464, 3, 56, 28, 0, 463, 445, 1, 0, 0, 0, 463, 449,
		1, 0, 0, 0, 463, 462, 1, 0, 0, 0, 464, 55, 1, 0, 0, 0, 465, 467, 5, 36,
		0, 0, 466, 468, 5, 48, 0, 0, 467, 466, 1, 0, 0, 0, 467, 468, 1, 0, 0, 0,
		468, 469, 1, 0, 0, 0, 469, 470, 7, 3, 0, 0, 470, 57, 1, 0, 0, 0, 471, 472,
		5, 73, 0, 0, 472, 477, 3, 60, 30, 0, 473, 474, 5, 75, 0, 0, 474, 476, 3,
		60, 30, 0, 475, 473, 1, 0, 0, 0, 476, 479, 1, 0, 0, 0, 477, 475, 1, 0,
		0, 0, 477, 478, 1, 0, 0, 0, 478, 480, 1, 0, 0, 0, 479, 477, 1, 0, 0, 0,
		480, 481, 5, 74, 0, 0, 481, 59, 1, 0, 0, 0, 482, 484, 5, 80, 0, 0, 483,
		482, 1, 0, 0, 0, 483, 484, 1, 0, 0, 0, 484, 485, 1, 0, 0, 0, 485, 493,
		5, 86, 0, 0, 486, 488, 5, 17, 0, 0, 487, 486, 1, 0, 0, 0, 487, 488, 1,
		0, 0, 0, 488, 489, 1, 0, 0, 0, 489, 493, 5, 87, 0, 0, 490, 493, 5, 62,
		0, 0, 491, 493, 5, 25, 0, 0, 492, 483, 1, 0, 0, 0, 492, 487, 1, 0, 0, 0,
		492, 490, 1, 0, 0, 0, 492, 491, 1, 0, 0, 0, 493, 61, 1, 0, 0, 0, 494, 496,
		3, 66, 33, 0, 495, 494, 1, 0, 0, 0, 495, 496, 1, 0, 0, 0, 496, 497, 1,
		0, 0, 0, 497, 498, 3, 32, 16, 0, 498, 499, 3, 68, 34, 0, 499, 63, 1, 0,
		0, 0, 500, 501, 5, 73, 0, 0, 501, 502, 3, 66, 33, 0, 502, 503, 3, 32, 16,
		0, 503, 504, 3, 68, 34, 0, 504, 505, 5, 74, 0, 0, 505, 65, 1, 0, 0, 0,
		506, 507, 5, 43, 0, 0, 507, 512, 3, 70, 35, 0, 508, 509, 5, 75, 0, 0, 509,
		511, 3, 70, 35, 0, 510, 508, 1, 0, 0, 0, 511, 514, 1, 0, 0, 0, 512, 510,
		1, 0, 0, 0, 512, 513, 1, 0, 0, 0, 513, 515, 1, 0, 0, 0, 514, 512, 1, 0,
		0, 0, 515, 516, 5, 26, 0, 0, 516, 67, 1, 0, 0, 0, 517, 518, 5, 69, 0, 0,
		518, 520, 3, 76, 38, 0, 519, 517, 1, 0, 0, 0, 519, 520, 1, 0, 0, 0, 520,
		524, 1, 0, 0, 0, 521, 522, 5, 27, 0, 0, 522, 523, 5, 12, 0, 0, 523, 525,
		3, 74, 37, 0, 524, 521, 1, 0, 0, 0, 524, 525, 1, 0, 0, 0, 525, 528, 1,
		0, 0, 0, 526, 527, 5, 30, 0, 0, 527, 529, 3, 76, 38, 0, 528, 526, 1, 0,
		0, 0, 528, 529, 1, 0, 0, 0, 529, 540, 1, 0, 0, 0, 530, 531, 5, 53, 0, 0,
		531, 532, 5, 12, 0, 0, 532, 537, 3, 72, 36, 0, 533, 534, 5, 75, 0, 0, 534,
		536, 3, 72, 36, 0, 535, 533, 1, 0, 0, 0, 536, 539, 1, 0, 0, 0, 537, 535,
		1, 0, 0, 0, 537, 538, 1, 0, 0, 0, 538, 541, 1, 0, 0, 0, 539, 537, 1, 0,
		0, 0, 540, 530, 1, 0, 0, 0, 540, 541, 1, 0, 0, 0, 541, 544, 1, 0, 0, 0,
		542, 543, 5, 42, 0, 0, 543, 545, 5, 86, 0, 0, 544, 542, 1, 0, 0, 0, 544,
		545, 1, 0, 0, 0, 545, 69, 1, 0, 0, 0, 546, 549, 3, 76, 38, 0, 547, 548,
		5, 6, 0, 0, 548, 550, 3, 4, 2, 0, 549, 547, 1, 0, 0, 0, 549, 550, 1, 0,
		0, 0, 550, 71, 1, 0, 0, 0, 551, 553, 3, 76, 38, 0, 552, 554, 7, 4, 0, 0,
		553, 552, 1, 0, 0, 0, 553, 554, 1, 0, 0, 0, 554, 73, 1, 0, 0, 0, 555, 560,
		3, 76, 38, 0, 556, 557, 5, 75, 0, 0, 557, 559, 3, 76, 38, 0, 558, 556,
		1, 0, 0, 0, 559, 562, 1, 0, 0, 0, 560, 558, 1, 0, 0, 0, 560, 561, 1, 0,
		0, 0, 561, 75, 1, 0, 0, 0, 562, 560, 1, 0, 0, 0, 563, 568, 3, 78, 39, 0,
		564, 565, 5, 52, 0, 0, 565, 567, 3, 78, 39, 0, 566, 564, 1, 0, 0, 0, 567,
		570, 1, 0, 0, 0, 568, 566, 1, 0, 0, 0, 568, 569, 1, 0, 0, 0, 569, 77, 1,
		0, 0, 0, 570, 568, 1, 0, 0, 0, 571, 576, 3, 80, 40, 0, 572, 573, 5, 4,
		0, 0, 573, 575, 3, 80, 40, 0, 574, 572, 1, 0, 0, 0, 575, 578, 1, 0, 0,
		0, 576, 574, 1, 0, 0, 0, 576, 577, 1, 0, 0, 0, 577, 79, 1, 0, 0, 0, 578,
		576, 1, 0, 0, 0, 579, 580, 5, 48, 0, 0, 580, 583, 3, 80, 40, 0, 581, 583,
		3, 82, 41, 0, 582, 579, 1, 0, 0, 0, 582, 581, 1, 0, 0, 0, 583, 81, 1, 0,
		0, 0, 584, 608, 3, 84, 42, 0, 585, 586, 5, 85, 0, 0, 586, 609, 3, 84, 42,
		0, 587, 589, 5, 48, 0, 0, 588, 587, 1, 0, 0, 0, 588, 589, 1, 0, 0, 0, 589,
		605, 1, 0, 0, 0, 590, 591, 5, 41, 0, 0, 591, 606, 3, 84, 42, 0, 592, 598,
		5, 33, 0, 0, 593, 599, 3, 64, 32, 0, 594, 595, 5, 73, 0, 0, 595, 596, 3,
		74, 37, 0, 596, 597, 5, 74, 0, 0, 597, 599, 1, 0, 0, 0, 598, 593, 1, 0,
		0, 0, 598, 594, 1, 0, 0, 0, 599, 606, 1, 0, 0, 0, 600, 601, 5, 10, 0, 0,
		601, 602, 3, 84, 42, 0, 602, 603, 5, 4, 0, 0, 603, 604, 3, 84, 42, 0, 604,
		606, 1, 0, 0, 0, 605, 590, 1, 0, 0, 0, 605, 592, 1, 0, 0, 0, 605, 600,
		1, 0, 0, 0, 606, 609, 1, 0, 0, 0, 607, 609, 3, 56, 28, 0, 608, 585, 1,
		0, 0, 0, 608, 588, 1, 0, 0, 0, 608, 607, 1, 0, 0, 0, 608, 609, 1, 0, 0,
		0, 609, 83, 1, 0, 0, 0, 610, 615, 3, 86, 43, 0, 611, 612, 5, 84, 0, 0,
		612, 614, 3, 86, 43, 0, 613, 611, 1, 0, 0, 0, 614, 617, 1, 0, 0, 0, 615,
		613, 1, 0, 0, 0, 615, 616, 1, 0, 0, 0, 616, 85, 1, 0, 0, 0, 617, 615, 1,
		0, 0, 0, 618, 623, 3, 88, 44, 0, 619, 620, 7, 5, 0, 0, 620, 622, 3, 88,
		44, 0, 621, 619, 1, 0, 0, 0, 622, 625, 1, 0, 0, 0, 623, 621, 1, 0, 0, 0,
		623, 624, 1, 0, 0, 0, 624, 87, 1, 0, 0, 0, 625, 623, 1, 0, 0, 0, 626, 631,
		3, 90, 45, 0, 627, 628, 7, 6, 0, 0, 628, 630, 3, 90, 45, 0, 629, 627, 1,
		0, 0, 0, 630, 633, 1, 0, 0, 0, 631, 629, 1, 0, 0, 0, 631, 632, 1, 0, 0,
		0, 632, 89, 1, 0, 0, 0, 633, 631, 1, 0, 0, 0, 634, 635, 5, 80, 0, 0, 635,
		667, 3, 90, 45, 0, 636, 667, 5, 86, 0, 0, 637, 639, 5, 17, 0, 0, 638, 637,
		1, 0, 0, 0, 638, 639, 1, 0, 0, 0, 639, 640, 1, 0, 0, 0, 640, 667, 5, 87,
		0, 0, 641, 667, 5, 62, 0, 0, 642, 667, 5, 25, 0, 0, 643, 667, 5, 50, 0,
		0, 644, 645, 5, 60, 0, 0, 645, 667, 3, 4, 2, 0, 646, 656, 3, 4, 2, 0, 647,
		649, 5, 73, 0, 0, 648, 650, 5, 19, 0, 0, 649, 648, 1, 0, 0, 0, 649, 650,
		1, 0, 0, 0, 650, 653, 1, 0, 0, 0, 651, 654, 3, 74, 37, 0, 652, 654, 5,
		81, 0, 0, 653, 651, 1, 0, 0, 0, 653, 652, 1, 0, 0, 0, 653, 654, 1, 0, 0,
		0, 654, 655, 1, 0, 0, 0, 655, 657, 5, 74, 0, 0, 656, 647, 1, 0, 0, 0, 656,
		657, 1, 0, 0, 0, 657, 667, 1, 0, 0, 0, 658, 659, 5, 73, 0, 0, 659, 660,
		3, 76, 38, 0, 660, 661, 5, 74, 0, 0, 661, 667, 1, 0, 0, 0, 662, 667, 3,
		64, 32, 0, 663, 667, 3, 92, 46, 0, 664, 667, 3, 96, 48, 0, 665, 667, 3,
		98, 49, 0, 666, 634, 1, 0, 0, 0, 666, 636, 1, 0, 0, 0, 666, 638, 1, 0,
		0, 0, 666, 641, 1, 0, 0, 0, 666, 642, 1, 0, 0, 0, 666, 643, 1, 0, 0, 0,
		666, 644, 1, 0, 0, 0, 666, 646, 1, 0, 0, 0, 666, 658, 1, 0, 0, 0, 666,
		662, 1, 0, 0, 0, 666, 663, 1, 0, 0, 0, 666, 664, 1, 0, 0, 0, 666, 665,
		1, 0, 0, 0, 667, 91, 1, 0, 0, 0, 668, 670, 5, 13, 0, 0, 669, 671, 3, 76,
		38, 0, 670, 669, 1, 0, 0, 0, 670, 671, 1, 0, 0, 0, 671, 673, 1, 0, 0, 0,
		672, 674, 3, 94, 47, 0, 673, 672, 1, 0, 0, 0, 674, 675, 1, 0, 0, 0, 675,
		673, 1, 0, 0, 0, 675, 676, 1, 0, 0, 0, 676, 679, 1, 0, 0, 0, 677, 678,
		5, 20, 0, 0, 678, 680, 3, 76, 38, 0, 679, 677, 1, 0, 0, 0, 679, 680, 1,
		0, 0, 0, 680, 681, 1, 0, 0, 0, 681, 682, 5, 21, 0, 0, 682, 93, 1, 0, 0,
		0, 683, 684, 5, 68, 0, 0, 684, 685, 3, 76, 38, 0, 685, 686, 5, 61, 0, 0,
		686, 687, 3, 76, 38, 0, 687, 95, 1, 0, 0, 0, 688, 689, 5, 14, 0, 0, 689,
		690, 5, 73, 0, 0, 690, 691, 3, 76, 38, 0, 691, 692, 5, 6, 0, 0, 692, 700,
		3, 4, 2, 0, 693, 694, 5, 73, 0, 0, 694, 697, 5, 86, 0, 0, 695, 696, 5,
		75, 0, 0, 696, 698, 5, 86, 0, 0, 697, 695, 1, 0, 0, 0, 697, 698, 1, 0,
		0, 0, 698, 699, 1, 0, 0, 0, 699, 701, 5, 74, 0, 0, 700, 693, 1, 0, 0, 0,
		700, 701, 1, 0, 0, 0, 701, 702, 1, 0, 0, 0, 702, 703, 5, 74, 0, 0, 703,
		97, 1, 0, 0, 0, 704, 710, 5, 35, 0, 0, 705, 707, 5, 80, 0, 0, 706, 705,
		1, 0, 0, 0, 706, 707, 1, 0, 0, 0, 707, 708, 1, 0, 0, 0, 708, 711, 5, 86,
		0, 0, 709, 711, 5, 87, 0, 0, 710, 706, 1, 0, 0, 0, 710, 709, 1, 0, 0, 0,
		711, 713, 1, 0, 0, 0, 712, 714, 5, 89, 0, 0, 713, 712, 1, 0, 0, 0, 713,
		714, 1, 0, 0, 0, 714, 99, 1, 0, 0, 0, 94, 106, 109, 117, 122, 130, 139,
		150, 155, 164, 173, 180, 186, 191, 202, 209, 217, 219, 224, 233, 235, 242,
		247, 252, 255, 262, 269, 278, 284, 291, 302, 307, 313, 315, 325, 330, 336,
		340, 344, 357, 368, 377, 383, 385, 390, 399, 403, 412, 421, 430, 433, 441,
		445, 449, 460, 463, 467, 477, 483, 487, 492, 495, 512, 519, 524, 528, 537,
		540, 544, 549, 553, 560, 568, 576, 582, 588, 598, 605, 608, 615, 623, 631,
		638, 649, 653, 656, 666, 670, 675, 679, 697, 700, 706, 710, 713,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// LisaDParserInit initializes any static state used to implement LisaDParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewLisaDParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func LisaDParserInit() {
	staticData := &LisaDParserParserStaticData
	staticData.once.Do(lisadparserParserInit)
}

// NewLisaDParser produces a new parser instance for the optional input antlr.TokenStream.
func NewLisaDParser(input antlr.TokenStream) *LisaDParser {
	LisaDParserInit()
	this := new(LisaDParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &LisaDParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "LisaDParser.g4"

	return this
}

// LisaDParser tokens.
const (
	LisaDParserEOF          = antlr.TokenEOF
	LisaDParserADJUST       = 1
	LisaDParserALIAS        = 2
	LisaDParserALSO         = 3
	LisaDParserAND          = 4
	LisaDParserANY          = 5
	LisaDParserAS           = 6
	LisaDParserASC          = 7
	LisaDParserAVOID        = 8
	LisaDParserBE           = 9
	LisaDParserBETWEEN      = 10
	LisaDParserBUT          = 11
	LisaDParserBY           = 12
	LisaDParserCASE         = 13
	LisaDParserCAST         = 14
	LisaDParserCOLUMNS      = 15
	LisaDParserCOVERS       = 16
	LisaDParserDATE         = 17
	LisaDParserDESC         = 18
	LisaDParserDISTINCT     = 19
	LisaDParserELSE         = 20
	LisaDParserEND          = 21
	LisaDParserENTITY       = 22
	LisaDParserEXCLUDED     = 23
	LisaDParserFACT         = 24
	LisaDParserFALSE        = 25
	LisaDParserFROM         = 26
	LisaDParserGROUP        = 27
	LisaDParserGUESSED      = 28
	LisaDParserGUESSES      = 29
	LisaDParserHAVING       = 30
	LisaDParserIDENTIFIED   = 31
	LisaDParserIMPORTANCE   = 32
	LisaDParserIN           = 33
	LisaDParserINTERSECTION = 34
	LisaDParserINTERVAL     = 35
	LisaDParserIS           = 36
	LisaDParserKEY          = 37
	LisaDParserLABEL        = 38
	LisaDParserLEARN        = 39
	LisaDParserLET          = 40
	LisaDParserLIKE         = 41
	LisaDParserLIMIT        = 42
	LisaDParserLIST         = 43
	LisaDParserLOWERCASE    = 44
	LisaDParserMANDATORY    = 45
	LisaDParserMINUS        = 46
	LisaDParserMISSING      = 47
	LisaDParserNOT          = 48
	LisaDParserNOTE         = 49
	LisaDParserNULL         = 50
	LisaDParserOF           = 51
	LisaDParserOR           = 52
	LisaDParserORDER        = 53
	LisaDParserPPQ          = 54
	LisaDParserREAD         = 55
	LisaDParserREFERENCES   = 56
	LisaDParserREPETITION   = 57
	LisaDParserSUBTYPE      = 58
	LisaDParserTABLE        = 59
	LisaDParserTHAT         = 60
	LisaDParserTHEN         = 61
	LisaDParserTRUE         = 62
	LisaDParserTYPES        = 63
	LisaDParserUNION        = 64
	LisaDParserUNIQUE       = 65
	LisaDParserUSE          = 66
	LisaDParserVALUE        = 67
	LisaDParserWHEN         = 68
	LisaDParserWHERE        = 69
	LisaDParserWITHOUT      = 70
	LisaDParserCOMPOSE      = 71
	LisaDParserREVERSE      = 72
	LisaDParserOPEN         = 73
	LisaDParserCLOSE        = 74
	LisaDParserCOMMA        = 75
	LisaDParserCOLON        = 76
	LisaDParserDOT          = 77
	LisaDParserSEMICOLON    = 78
	LisaDParserPLUS         = 79
	LisaDParserDASH         = 80
	LisaDParserSTAR         = 81
	LisaDParserSLASH        = 82
	LisaDParserPERCENT      = 83
	LisaDParserCONCAT       = 84
	LisaDParserCOMPARE      = 85
	LisaDParserNUMBER       = 86
	LisaDParserSTRING       = 87
	LisaDParserQUOTED       = 88
	LisaDParserWORD         = 89
	LisaDParserCOMMENT      = 90
	LisaDParserSPACE        = 91
	LisaDParserUNCLOSED     = 92
	LisaDParserSTRAY        = 93
)

// LisaDParser rules.
const (
	LisaDParserRULE_statement         = 0
	LisaDParserRULE_word              = 1
	LisaDParserRULE_name              = 2
	LisaDParserRULE_dotted            = 3
	LisaDParserRULE_names             = 4
	LisaDParserRULE_use               = 5
	LisaDParserRULE_learn             = 6
	LisaDParserRULE_key               = 7
	LisaDParserRULE_declaration       = 8
	LisaDParserRULE_role              = 9
	LisaDParserRULE_target            = 10
	LisaDParserRULE_mapping           = 11
	LisaDParserRULE_parent            = 12
	LisaDParserRULE_clause            = 13
	LisaDParserRULE_column            = 14
	LisaDParserRULE_let               = 15
	LisaDParserRULE_path              = 16
	LisaDParserRULE_setOperator       = 17
	LisaDParserRULE_conditions        = 18
	LisaDParserRULE_conditionOperator = 19
	LisaDParserRULE_chain             = 20
	LisaDParserRULE_lead              = 21
	LisaDParserRULE_term              = 22
	LisaDParserRULE_group             = 23
	LisaDParserRULE_mark              = 24
	LisaDParserRULE_placeholder       = 25
	LisaDParserRULE_point             = 26
	LisaDParserRULE_restriction       = 27
	LisaDParserRULE_missing           = 28
	LisaDParserRULE_constants         = 29
	LisaDParserRULE_constant          = 30
	LisaDParserRULE_query             = 31
	LisaDParserRULE_subquery          = 32
	LisaDParserRULE_items             = 33
	LisaDParserRULE_ending            = 34
	LisaDParserRULE_item              = 35
	LisaDParserRULE_sortKey           = 36
	LisaDParserRULE_expressions       = 37
	LisaDParserRULE_disjunction       = 38
	LisaDParserRULE_conjunction       = 39
	LisaDParserRULE_negation          = 40
	LisaDParserRULE_comparison        = 41
	LisaDParserRULE_concatenation     = 42
	LisaDParserRULE_sum               = 43
	LisaDParserRULE_product           = 44
	LisaDParserRULE_factor            = 45
	LisaDParserRULE_choice            = 46
	LisaDParserRULE_branch            = 47
	LisaDParserRULE_cast              = 48
	LisaDParserRULE_interval          = 49
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	Use() IUseContext
	Learn() ILearnContext
	Key() IKeyContext
	Declaration() IDeclarationContext
	Let() ILetContext
	Query() IQueryContext
	SEMICOLON() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) EOF() antlr.TerminalNode {
	return s.GetToken(LisaDParserEOF, 0)
}

func (s *StatementContext) Use() IUseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUseContext)
}

func (s *StatementContext) Learn() ILearnContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILearnContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILearnContext)
}

func (s *StatementContext) Key() IKeyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IKeyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IKeyContext)
}

func (s *StatementContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *StatementContext) Let() ILetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILetContext)
}

func (s *StatementContext) Query() IQueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQueryContext)
}

func (s *StatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(LisaDParserSEMICOLON, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, LisaDParserRULE_statement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case LisaDParserUSE:
		{
			p.SetState(100)
			p.Use()
		}

	case LisaDParserLEARN:
		{
			p.SetState(101)
			p.Learn()
		}

	case LisaDParserKEY:
		{
			p.SetState(102)
			p.Key()
		}

	case LisaDParserADJUST, LisaDParserENTITY, LisaDParserFACT, LisaDParserVALUE:
		{
			p.SetState(103)
			p.Declaration()
		}

	case LisaDParserLET:
		{
			p.SetState(104)
			p.Let()
		}

	case LisaDParserANY, LisaDParserLIST, LisaDParserPPQ, LisaDParserTHAT, LisaDParserOPEN, LisaDParserQUOTED, LisaDParserWORD:
		{
			p.SetState(105)
			p.Query()
		}

	case LisaDParserEOF, LisaDParserSEMICOLON:

	default:
	}
	p.SetState(109)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserSEMICOLON {
		{
			p.SetState(108)
			p.Match(LisaDParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(111)
		p.Match(LisaDParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WORD() antlr.TerminalNode
	QUOTED() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) WORD() antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, 0)
}

func (s *WordContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(LisaDParserQUOTED, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, LisaDParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(113)
		_la = p.GetTokenStream().LA(1)

		if !(_la == LisaDParserQUOTED || _la == LisaDParserWORD) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllWord() []IWordContext
	Word(i int) IWordContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) AllWord() []IWordContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWordContext); ok {
			len++
		}
	}

	tst := make([]IWordContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWordContext); ok {
			tst[i] = t.(IWordContext)
			i++
		}
	}

	return tst
}

func (s *NameContext) Word(i int) IWordContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *NameContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserDOT)
}

func (s *NameContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserDOT, i)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, LisaDParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(115)
		p.Word()
	}
	p.SetState(122)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-77)) & ^0x3f) == 0 && ((int64(1)<<(_la-77))&6145) != 0 {
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDOT {
			{
				p.SetState(116)
				p.Match(LisaDParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(119)
			p.Word()
		}

		p.SetState(124)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDottedContext is an interface to support dynamic dispatch.
type IDottedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllWord() []IWordContext
	Word(i int) IWordContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode

	// IsDottedContext differentiates from other interfaces.
	IsDottedContext()
}

type DottedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDottedContext() *DottedContext {
	var p = new(DottedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_dotted
	return p
}

func InitEmptyDottedContext(p *DottedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_dotted
}

func (*DottedContext) IsDottedContext() {}

func NewDottedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DottedContext {
	var p = new(DottedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_dotted

	return p
}

func (s *DottedContext) GetParser() antlr.Parser { return s.parser }

func (s *DottedContext) AllWord() []IWordContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWordContext); ok {
			len++
		}
	}

	tst := make([]IWordContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWordContext); ok {
			tst[i] = t.(IWordContext)
			i++
		}
	}

	return tst
}

func (s *DottedContext) Word(i int) IWordContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *DottedContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserDOT)
}

func (s *DottedContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserDOT, i)
}

func (s *DottedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DottedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Dotted() (localctx IDottedContext) {
	localctx = NewDottedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, LisaDParserRULE_dotted)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(125)
		p.Word()
	}
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserDOT {
		{
			p.SetState(126)
			p.Match(LisaDParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)
			p.Word()
		}

		p.SetState(132)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INamesContext is an interface to support dynamic dispatch.
type INamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	AllWord() []IWordContext
	Word(i int) IWordContext
	CLOSE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsNamesContext differentiates from other interfaces.
	IsNamesContext()
}

type NamesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamesContext() *NamesContext {
	var p = new(NamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_names
	return p
}

func InitEmptyNamesContext(p *NamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_names
}

func (*NamesContext) IsNamesContext() {}

func NewNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamesContext {
	var p = new(NamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_names

	return p
}

func (s *NamesContext) GetParser() antlr.Parser { return s.parser }

func (s *NamesContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *NamesContext) AllWord() []IWordContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWordContext); ok {
			len++
		}
	}

	tst := make([]IWordContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWordContext); ok {
			tst[i] = t.(IWordContext)
			i++
		}
	}

	return tst
}

func (s *NamesContext) Word(i int) IWordContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *NamesContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *NamesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *NamesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *NamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Names() (localctx INamesContext) {
	localctx = NewNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, LisaDParserRULE_names)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(133)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(134)
		p.Word()
	}
	p.SetState(139)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(135)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(136)
			p.Word()
		}

		p.SetState(141)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(142)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IUseContext is an interface to support dynamic dispatch.
type IUseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	USE() antlr.TerminalNode
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	WITHOUT() antlr.TerminalNode
	GUESSES() antlr.TerminalNode
	TYPES() antlr.TerminalNode

	// IsUseContext differentiates from other interfaces.
	IsUseContext()
}

type UseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUseContext() *UseContext {
	var p = new(UseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_use
	return p
}

func InitEmptyUseContext(p *UseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_use
}

func (*UseContext) IsUseContext() {}

func NewUseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UseContext {
	var p = new(UseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_use

	return p
}

func (s *UseContext) GetParser() antlr.Parser { return s.parser }

func (s *UseContext) USE() antlr.TerminalNode {
	return s.GetToken(LisaDParserUSE, 0)
}

func (s *UseContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserSTRING)
}

func (s *UseContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, i)
}

func (s *UseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *UseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *UseContext) WITHOUT() antlr.TerminalNode {
	return s.GetToken(LisaDParserWITHOUT, 0)
}

func (s *UseContext) GUESSES() antlr.TerminalNode {
	return s.GetToken(LisaDParserGUESSES, 0)
}

func (s *UseContext) TYPES() antlr.TerminalNode {
	return s.GetToken(LisaDParserTYPES, 0)
}

func (s *UseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Use() (localctx IUseContext) {
	localctx = NewUseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, LisaDParserRULE_use)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(144)
		p.Match(LisaDParserUSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(145)
		p.Match(LisaDParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(150)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(146)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(152)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserWITHOUT {
		{
			p.SetState(153)
			p.Match(LisaDParserWITHOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(154)
			_la = p.GetTokenStream().LA(1)

			if !(_la == LisaDParserGUESSES || _la == LisaDParserTYPES) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILearnContext is an interface to support dynamic dispatch.
type ILearnContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LEARN() antlr.TerminalNode
	FROM() antlr.TerminalNode
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsLearnContext differentiates from other interfaces.
	IsLearnContext()
}

type LearnContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLearnContext() *LearnContext {
	var p = new(LearnContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_learn
	return p
}

func InitEmptyLearnContext(p *LearnContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_learn
}

func (*LearnContext) IsLearnContext() {}

func NewLearnContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LearnContext {
	var p = new(LearnContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_learn

	return p
}

func (s *LearnContext) GetParser() antlr.Parser { return s.parser }

func (s *LearnContext) LEARN() antlr.TerminalNode {
	return s.GetToken(LisaDParserLEARN, 0)
}

func (s *LearnContext) FROM() antlr.TerminalNode {
	return s.GetToken(LisaDParserFROM, 0)
}

func (s *LearnContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserSTRING)
}

func (s *LearnContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, i)
}

func (s *LearnContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *LearnContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *LearnContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LearnContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Learn() (localctx ILearnContext) {
	localctx = NewLearnContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, LisaDParserRULE_learn)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(157)
		p.Match(LisaDParserLEARN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(158)
		p.Match(LisaDParserFROM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(159)
		p.Match(LisaDParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(160)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(161)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IKeyContext is an interface to support dynamic dispatch.
type IKeyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	KEY() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext
	AllNames() []INamesContext
	Names(i int) INamesContext
	REFERENCES() antlr.TerminalNode

	// IsKeyContext differentiates from other interfaces.
	IsKeyContext()
}

type KeyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyKeyContext() *KeyContext {
	var p = new(KeyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_key
	return p
}

func InitEmptyKeyContext(p *KeyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_key
}

func (*KeyContext) IsKeyContext() {}

func NewKeyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *KeyContext {
	var p = new(KeyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_key

	return p
}

func (s *KeyContext) GetParser() antlr.Parser { return s.parser }

func (s *KeyContext) KEY() antlr.TerminalNode {
	return s.GetToken(LisaDParserKEY, 0)
}

func (s *KeyContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *KeyContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *KeyContext) AllNames() []INamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INamesContext); ok {
			len++
		}
	}

	tst := make([]INamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INamesContext); ok {
			tst[i] = t.(INamesContext)
			i++
		}
	}

	return tst
}

func (s *KeyContext) Names(i int) INamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *KeyContext) REFERENCES() antlr.TerminalNode {
	return s.GetToken(LisaDParserREFERENCES, 0)
}

func (s *KeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *KeyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Key() (localctx IKeyContext) {
	localctx = NewKeyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, LisaDParserRULE_key)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(167)
		p.Match(LisaDParserKEY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(168)
		p.Name()
	}
	{
		p.SetState(169)
		p.Names()
	}
	{
		p.SetState(170)
		p.Match(LisaDParserREFERENCES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(171)
		p.Name()
	}
	p.SetState(173)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserOPEN {
		{
			p.SetState(172)
			p.Names()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ENTITY() antlr.TerminalNode
	Dotted() IDottedContext
	AllClause() []IClauseContext
	Clause(i int) IClauseContext
	VALUE() antlr.TerminalNode
	WORD() antlr.TerminalNode
	FACT() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	AllRole() []IRoleContext
	Role(i int) IRoleContext
	CLOSE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	ADJUST() antlr.TerminalNode
	Name() INameContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) ENTITY() antlr.TerminalNode {
	return s.GetToken(LisaDParserENTITY, 0)
}

func (s *DeclarationContext) Dotted() IDottedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDottedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDottedContext)
}

func (s *DeclarationContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *DeclarationContext) VALUE() antlr.TerminalNode {
	return s.GetToken(LisaDParserVALUE, 0)
}

func (s *DeclarationContext) WORD() antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, 0)
}

func (s *DeclarationContext) FACT() antlr.TerminalNode {
	return s.GetToken(LisaDParserFACT, 0)
}

func (s *DeclarationContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *DeclarationContext) AllRole() []IRoleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRoleContext); ok {
			len++
		}
	}

	tst := make([]IRoleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRoleContext); ok {
			tst[i] = t.(IRoleContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Role(i int) IRoleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRoleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRoleContext)
}

func (s *DeclarationContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *DeclarationContext) ADJUST() antlr.TerminalNode {
	return s.GetToken(LisaDParserADJUST, 0)
}

func (s *DeclarationContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, LisaDParserRULE_declaration)
	var _la int

	p.SetState(219)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserENTITY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(175)
			p.Match(LisaDParserENTITY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(176)
			p.Dotted()
		}
		p.SetState(180)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-2)) & ^0x3f) == 0 && ((int64(1)<<(_la-2))&-8998051213305946111) != 0 {
			{
				p.SetState(177)
				p.Clause()
			}

			p.SetState(182)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserVALUE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(183)
			p.Match(LisaDParserVALUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(184)
			p.Dotted()
		}
		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserWORD {
			{
				p.SetState(185)
				p.Match(LisaDParserWORD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-2)) & ^0x3f) == 0 && ((int64(1)<<(_la-2))&-8998051213305946111) != 0 {
			{
				p.SetState(188)
				p.Clause()
			}

			p.SetState(193)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserFACT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(194)
			p.Match(LisaDParserFACT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(195)
			p.Dotted()
		}
		{
			p.SetState(196)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(197)
			p.Role()
		}
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(198)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(199)
				p.Role()
			}

			p.SetState(204)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(205)
			p.Match(LisaDParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(209)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-2)) & ^0x3f) == 0 && ((int64(1)<<(_la-2))&-8998051213305946111) != 0 {
			{
				p.SetState(206)
				p.Clause()
			}

			p.SetState(211)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserADJUST:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(212)
			p.Match(LisaDParserADJUST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(213)
			p.Name()
		}
		p.SetState(215)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64((_la-2)) & ^0x3f) == 0 && ((int64(1)<<(_la-2))&-8998051213305946111) != 0) {
			{
				p.SetState(214)
				p.Clause()
			}

			p.SetState(217)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRoleContext is an interface to support dynamic dispatch.
type IRoleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Target() ITargetContext
	Word() IWordContext
	COLON() antlr.TerminalNode

	// IsRoleContext differentiates from other interfaces.
	IsRoleContext()
}

type RoleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRoleContext() *RoleContext {
	var p = new(RoleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_role
	return p
}

func InitEmptyRoleContext(p *RoleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_role
}

func (*RoleContext) IsRoleContext() {}

func NewRoleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RoleContext {
	var p = new(RoleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_role

	return p
}

func (s *RoleContext) GetParser() antlr.Parser { return s.parser }

func (s *RoleContext) Target() ITargetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITargetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITargetContext)
}

func (s *RoleContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *RoleContext) COLON() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOLON, 0)
}

func (s *RoleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RoleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Role() (localctx IRoleContext) {
	localctx = NewRoleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, LisaDParserRULE_role)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(224)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 17, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(221)
			p.Word()
		}
		{
			p.SetState(222)
			p.Match(LisaDParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(226)
		p.Target()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITargetContext is an interface to support dynamic dispatch.
type ITargetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllUNIQUE() []antlr.TerminalNode
	UNIQUE(i int) antlr.TerminalNode
	AllMANDATORY() []antlr.TerminalNode
	MANDATORY(i int) antlr.TerminalNode
	AllGUESSED() []antlr.TerminalNode
	GUESSED(i int) antlr.TerminalNode
	AllMapping() []IMappingContext
	Mapping(i int) IMappingContext

	// IsTargetContext differentiates from other interfaces.
	IsTargetContext()
}

type TargetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTargetContext() *TargetContext {
	var p = new(TargetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_target
	return p
}

func InitEmptyTargetContext(p *TargetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_target
}

func (*TargetContext) IsTargetContext() {}

func NewTargetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TargetContext {
	var p = new(TargetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_target

	return p
}

func (s *TargetContext) GetParser() antlr.Parser { return s.parser }

func (s *TargetContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *TargetContext) AllUNIQUE() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserUNIQUE)
}

func (s *TargetContext) UNIQUE(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserUNIQUE, i)
}

func (s *TargetContext) AllMANDATORY() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserMANDATORY)
}

func (s *TargetContext) MANDATORY(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserMANDATORY, i)
}

func (s *TargetContext) AllGUESSED() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserGUESSED)
}

func (s *TargetContext) GUESSED(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserGUESSED, i)
}

func (s *TargetContext) AllMapping() []IMappingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMappingContext); ok {
			len++
		}
	}

	tst := make([]IMappingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMappingContext); ok {
			tst[i] = t.(IMappingContext)
			i++
		}
	}

	return tst
}

func (s *TargetContext) Mapping(i int) IMappingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMappingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMappingContext)
}

func (s *TargetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TargetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Target() (localctx ITargetContext) {
	localctx = NewTargetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, LisaDParserRULE_target)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(228)
		p.Name()
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-12)) & ^0x3f) == 0 && ((int64(1)<<(_la-12))&9007207844741121) != 0 {
		p.SetState(233)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserUNIQUE:
			{
				p.SetState(229)
				p.Match(LisaDParserUNIQUE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserMANDATORY:
			{
				p.SetState(230)
				p.Match(LisaDParserMANDATORY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserGUESSED:
			{
				p.SetState(231)
				p.Match(LisaDParserGUESSED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserBY:
			{
				p.SetState(232)
				p.Mapping()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMappingContext is an interface to support dynamic dispatch.
type IMappingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BY() antlr.TerminalNode
	AllNames() []INamesContext
	Names(i int) INamesContext
	REFERENCES() antlr.TerminalNode
	AllWORD() []antlr.TerminalNode
	WORD(i int) antlr.TerminalNode

	// IsMappingContext differentiates from other interfaces.
	IsMappingContext()
}

type MappingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMappingContext() *MappingContext {
	var p = new(MappingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_mapping
	return p
}

func InitEmptyMappingContext(p *MappingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_mapping
}

func (*MappingContext) IsMappingContext() {}

func NewMappingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MappingContext {
	var p = new(MappingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_mapping

	return p
}

func (s *MappingContext) GetParser() antlr.Parser { return s.parser }

func (s *MappingContext) BY() antlr.TerminalNode {
	return s.GetToken(LisaDParserBY, 0)
}

func (s *MappingContext) AllNames() []INamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INamesContext); ok {
			len++
		}
	}

	tst := make([]INamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INamesContext); ok {
			tst[i] = t.(INamesContext)
			i++
		}
	}

	return tst
}

func (s *MappingContext) Names(i int) INamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *MappingContext) REFERENCES() antlr.TerminalNode {
	return s.GetToken(LisaDParserREFERENCES, 0)
}

func (s *MappingContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserWORD)
}

func (s *MappingContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, i)
}

func (s *MappingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MappingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Mapping() (localctx IMappingContext) {
	localctx = NewMappingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, LisaDParserRULE_mapping)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(238)
		p.Match(LisaDParserBY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(239)
		p.Names()
	}
	p.SetState(242)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserREFERENCES {
		{
			p.SetState(240)
			p.Match(LisaDParserREFERENCES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.Names()
		}

	}
	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserWORD {
		{
			p.SetState(244)
			p.Match(LisaDParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(249)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParentContext is an interface to support dynamic dispatch.
type IParentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Mapping() IMappingContext
	GUESSED() antlr.TerminalNode

	// IsParentContext differentiates from other interfaces.
	IsParentContext()
}

type ParentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParentContext() *ParentContext {
	var p = new(ParentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_parent
	return p
}

func InitEmptyParentContext(p *ParentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_parent
}

func (*ParentContext) IsParentContext() {}

func NewParentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParentContext {
	var p = new(ParentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_parent

	return p
}

func (s *ParentContext) GetParser() antlr.Parser { return s.parser }

func (s *ParentContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ParentContext) Mapping() IMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMappingContext)
}

func (s *ParentContext) GUESSED() antlr.TerminalNode {
	return s.GetToken(LisaDParserGUESSED, 0)
}

func (s *ParentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Parent() (localctx IParentContext) {
	localctx = NewParentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, LisaDParserRULE_parent)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(250)
		p.Name()
	}
	p.SetState(252)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserBY {
		{
			p.SetState(251)
			p.Mapping()
		}

	}
	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserGUESSED {
		{
			p.SetState(254)
			p.Match(LisaDParserGUESSED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IMPORTANCE() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	AllParent() []IParentContext
	Parent(i int) IParentContext
	SUBTYPE() antlr.TerminalNode
	OF() antlr.TerminalNode
	COVERS() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	READ() antlr.TerminalNode
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext
	ALIAS() antlr.TerminalNode
	IDENTIFIED() antlr.TerminalNode
	BY() antlr.TerminalNode
	LABEL() antlr.TerminalNode
	EXCLUDED() antlr.TerminalNode
	NOTE() antlr.TerminalNode
	TABLE() antlr.TerminalNode
	Dotted() IDottedContext
	LOWERCASE() antlr.TerminalNode
	AllWORD() []antlr.TerminalNode
	WORD(i int) antlr.TerminalNode
	Names() INamesContext
	KEY() antlr.TerminalNode
	UNIQUE() antlr.TerminalNode
	COLUMNS() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	AllColumn() []IColumnContext
	Column(i int) IColumnContext
	CLOSE() antlr.TerminalNode

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) IMPORTANCE() antlr.TerminalNode {
	return s.GetToken(LisaDParserIMPORTANCE, 0)
}

func (s *ClauseContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *ClauseContext) AllParent() []IParentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParentContext); ok {
			len++
		}
	}

	tst := make([]IParentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParentContext); ok {
			tst[i] = t.(IParentContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Parent(i int) IParentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParentContext)
}

func (s *ClauseContext) SUBTYPE() antlr.TerminalNode {
	return s.GetToken(LisaDParserSUBTYPE, 0)
}

func (s *ClauseContext) OF() antlr.TerminalNode {
	return s.GetToken(LisaDParserOF, 0)
}

func (s *ClauseContext) COVERS() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOVERS, 0)
}

func (s *ClauseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *ClauseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *ClauseContext) READ() antlr.TerminalNode {
	return s.GetToken(LisaDParserREAD, 0)
}

func (s *ClauseContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserSTRING)
}

func (s *ClauseContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, i)
}

func (s *ClauseContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ClauseContext) ALIAS() antlr.TerminalNode {
	return s.GetToken(LisaDParserALIAS, 0)
}

func (s *ClauseContext) IDENTIFIED() antlr.TerminalNode {
	return s.GetToken(LisaDParserIDENTIFIED, 0)
}

func (s *ClauseContext) BY() antlr.TerminalNode {
	return s.GetToken(LisaDParserBY, 0)
}

func (s *ClauseContext) LABEL() antlr.TerminalNode {
	return s.GetToken(LisaDParserLABEL, 0)
}

func (s *ClauseContext) EXCLUDED() antlr.TerminalNode {
	return s.GetToken(LisaDParserEXCLUDED, 0)
}

func (s *ClauseContext) NOTE() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOTE, 0)
}

func (s *ClauseContext) TABLE() antlr.TerminalNode {
	return s.GetToken(LisaDParserTABLE, 0)
}

func (s *ClauseContext) Dotted() IDottedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDottedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDottedContext)
}

func (s *ClauseContext) LOWERCASE() antlr.TerminalNode {
	return s.GetToken(LisaDParserLOWERCASE, 0)
}

func (s *ClauseContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserWORD)
}

func (s *ClauseContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, i)
}

func (s *ClauseContext) Names() INamesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *ClauseContext) KEY() antlr.TerminalNode {
	return s.GetToken(LisaDParserKEY, 0)
}

func (s *ClauseContext) UNIQUE() antlr.TerminalNode {
	return s.GetToken(LisaDParserUNIQUE, 0)
}

func (s *ClauseContext) COLUMNS() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOLUMNS, 0)
}

func (s *ClauseContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *ClauseContext) AllColumn() []IColumnContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IColumnContext); ok {
			len++
		}
	}

	tst := make([]IColumnContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IColumnContext); ok {
			tst[i] = t.(IColumnContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Column(i int) IColumnContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IColumnContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IColumnContext)
}

func (s *ClauseContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, LisaDParserRULE_clause)
	var _la int

	p.SetState(330)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserIMPORTANCE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(257)
			p.Match(LisaDParserIMPORTANCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(258)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserCOVERS, LisaDParserSUBTYPE:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(262)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserSUBTYPE:
			{
				p.SetState(259)
				p.Match(LisaDParserSUBTYPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(260)
				p.Match(LisaDParserOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserCOVERS:
			{
				p.SetState(261)
				p.Match(LisaDParserCOVERS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(264)
			p.Parent()
		}
		p.SetState(269)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(265)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(266)
				p.Parent()
			}

			p.SetState(271)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserREAD:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(272)
			p.Match(LisaDParserREAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(274)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(275)
				p.Match(LisaDParserSTRING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(280)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserALIAS, LisaDParserIDENTIFIED:
		p.EnterOuterAlt(localctx, 4)
		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserALIAS:
			{
				p.SetState(281)
				p.Match(LisaDParserALIAS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserIDENTIFIED:
			{
				p.SetState(282)
				p.Match(LisaDParserIDENTIFIED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(283)
				p.Match(LisaDParserBY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(286)
			p.Name()
		}
		p.SetState(291)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(287)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(288)
				p.Name()
			}

			p.SetState(293)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserLABEL:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(294)
			p.Match(LisaDParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(295)
			p.Name()
		}

	case LisaDParserEXCLUDED:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(296)
			p.Match(LisaDParserEXCLUDED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserNOTE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(297)
			p.Match(LisaDParserNOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(298)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserTABLE:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(299)
			p.Match(LisaDParserTABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)
			p.Dotted()
		}
		p.SetState(302)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserLOWERCASE {
			{
				p.SetState(301)
				p.Match(LisaDParserLOWERCASE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserWORD {
			{
				p.SetState(304)
				p.Match(LisaDParserWORD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(309)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserKEY, LisaDParserUNIQUE:
		p.EnterOuterAlt(localctx, 9)
		p.SetState(315)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserKEY:
			{
				p.SetState(310)
				p.Match(LisaDParserKEY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserUNIQUE:
			{
				p.SetState(311)
				p.Match(LisaDParserUNIQUE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(313)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == LisaDParserKEY {
				{
					p.SetState(312)
					p.Match(LisaDParserKEY)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(317)
			p.Names()
		}

	case LisaDParserCOLUMNS:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(318)
			p.Match(LisaDParserCOLUMNS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(319)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(320)
			p.Column()
		}
		p.SetState(325)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(321)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(322)
				p.Column()
			}

			p.SetState(327)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(328)
			p.Match(LisaDParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IColumnContext is an interface to support dynamic dispatch.
type IColumnContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Word() IWordContext
	AllWORD() []antlr.TerminalNode
	WORD(i int) antlr.TerminalNode
	MANDATORY() antlr.TerminalNode
	NOTE() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsColumnContext differentiates from other interfaces.
	IsColumnContext()
}

type ColumnContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyColumnContext() *ColumnContext {
	var p = new(ColumnContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_column
	return p
}

func InitEmptyColumnContext(p *ColumnContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_column
}

func (*ColumnContext) IsColumnContext() {}

func NewColumnContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ColumnContext {
	var p = new(ColumnContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_column

	return p
}

func (s *ColumnContext) GetParser() antlr.Parser { return s.parser }

func (s *ColumnContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *ColumnContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserWORD)
}

func (s *ColumnContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, i)
}

func (s *ColumnContext) MANDATORY() antlr.TerminalNode {
	return s.GetToken(LisaDParserMANDATORY, 0)
}

func (s *ColumnContext) NOTE() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOTE, 0)
}

func (s *ColumnContext) STRING() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, 0)
}

func (s *ColumnContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ColumnContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Column() (localctx IColumnContext) {
	localctx = NewColumnContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, LisaDParserRULE_column)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(332)
		p.Word()
	}
	p.SetState(336)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserWORD {
		{
			p.SetState(333)
			p.Match(LisaDParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(338)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(340)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserMANDATORY {
		{
			p.SetState(339)
			p.Match(LisaDParserMANDATORY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(344)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserNOTE {
		{
			p.SetState(342)
			p.Match(LisaDParserNOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(343)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILetContext is an interface to support dynamic dispatch.
type ILetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LET() antlr.TerminalNode
	Name() INameContext
	BE() antlr.TerminalNode
	Path() IPathContext

	// IsLetContext differentiates from other interfaces.
	IsLetContext()
}

type LetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLetContext() *LetContext {
	var p = new(LetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_let
	return p
}

func InitEmptyLetContext(p *LetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_let
}

func (*LetContext) IsLetContext() {}

func NewLetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LetContext {
	var p = new(LetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_let

	return p
}

func (s *LetContext) GetParser() antlr.Parser { return s.parser }

func (s *LetContext) LET() antlr.TerminalNode {
	return s.GetToken(LisaDParserLET, 0)
}

func (s *LetContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *LetContext) BE() antlr.TerminalNode {
	return s.GetToken(LisaDParserBE, 0)
}

func (s *LetContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *LetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Let() (localctx ILetContext) {
	localctx = NewLetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, LisaDParserRULE_let)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(346)
		p.Match(LisaDParserLET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(347)
		p.Name()
	}
	{
		p.SetState(348)
		p.Match(LisaDParserBE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(349)
		p.Path()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPathContext is an interface to support dynamic dispatch.
type IPathContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConditions() []IConditionsContext
	Conditions(i int) IConditionsContext
	AllSetOperator() []ISetOperatorContext
	SetOperator(i int) ISetOperatorContext

	// IsPathContext differentiates from other interfaces.
	IsPathContext()
}

type PathContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPathContext() *PathContext {
	var p = new(PathContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_path
	return p
}

func InitEmptyPathContext(p *PathContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_path
}

func (*PathContext) IsPathContext() {}

func NewPathContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PathContext {
	var p = new(PathContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_path

	return p
}

func (s *PathContext) GetParser() antlr.Parser { return s.parser }

func (s *PathContext) AllConditions() []IConditionsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConditionsContext); ok {
			len++
		}
	}

	tst := make([]IConditionsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConditionsContext); ok {
			tst[i] = t.(IConditionsContext)
			i++
		}
	}

	return tst
}

func (s *PathContext) Conditions(i int) IConditionsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionsContext)
}

func (s *PathContext) AllSetOperator() []ISetOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISetOperatorContext); ok {
			len++
		}
	}

	tst := make([]ISetOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISetOperatorContext); ok {
			tst[i] = t.(ISetOperatorContext)
			i++
		}
	}

	return tst
}

func (s *PathContext) SetOperator(i int) ISetOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetOperatorContext)
}

func (s *PathContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PathContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Path() (localctx IPathContext) {
	localctx = NewPathContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, LisaDParserRULE_path)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(351)
		p.Conditions()
	}
	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-34)) & ^0x3f) == 0 && ((int64(1)<<(_la-34))&1073745921) != 0 {
		{
			p.SetState(352)
			p.SetOperator()
		}
		{
			p.SetState(353)
			p.Conditions()
		}

		p.SetState(359)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISetOperatorContext is an interface to support dynamic dispatch.
type ISetOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UNION() antlr.TerminalNode
	INTERSECTION() antlr.TerminalNode
	MINUS() antlr.TerminalNode

	// IsSetOperatorContext differentiates from other interfaces.
	IsSetOperatorContext()
}

type SetOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetOperatorContext() *SetOperatorContext {
	var p = new(SetOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_setOperator
	return p
}

func InitEmptySetOperatorContext(p *SetOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_setOperator
}

func (*SetOperatorContext) IsSetOperatorContext() {}

func NewSetOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetOperatorContext {
	var p = new(SetOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_setOperator

	return p
}

func (s *SetOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *SetOperatorContext) UNION() antlr.TerminalNode {
	return s.GetToken(LisaDParserUNION, 0)
}

func (s *SetOperatorContext) INTERSECTION() antlr.TerminalNode {
	return s.GetToken(LisaDParserINTERSECTION, 0)
}

func (s *SetOperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(LisaDParserMINUS, 0)
}

func (s *SetOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) SetOperator() (localctx ISetOperatorContext) {
	localctx = NewSetOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, LisaDParserRULE_setOperator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(360)
		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-34)) & ^0x3f) == 0 && ((int64(1)<<(_la-34))&1073745921) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConditionsContext is an interface to support dynamic dispatch.
type IConditionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	AllConditionOperator() []IConditionOperatorContext
	ConditionOperator(i int) IConditionOperatorContext

	// IsConditionsContext differentiates from other interfaces.
	IsConditionsContext()
}

type ConditionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionsContext() *ConditionsContext {
	var p = new(ConditionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conditions
	return p
}

func InitEmptyConditionsContext(p *ConditionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conditions
}

func (*ConditionsContext) IsConditionsContext() {}

func NewConditionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionsContext {
	var p = new(ConditionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_conditions

	return p
}

func (s *ConditionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionsContext) AllChain() []IChainContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChainContext); ok {
			len++
		}
	}

	tst := make([]IChainContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChainContext); ok {
			tst[i] = t.(IChainContext)
			i++
		}
	}

	return tst
}

func (s *ConditionsContext) Chain(i int) IChainContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *ConditionsContext) AllConditionOperator() []IConditionOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConditionOperatorContext); ok {
			len++
		}
	}

	tst := make([]IConditionOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConditionOperatorContext); ok {
			tst[i] = t.(IConditionOperatorContext)
			i++
		}
	}

	return tst
}

func (s *ConditionsContext) ConditionOperator(i int) IConditionOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionOperatorContext)
}

func (s *ConditionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Conditions() (localctx IConditionsContext) {
	localctx = NewConditionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, LisaDParserRULE_conditions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(362)
		p.Chain()
	}
	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4503599627372560) != 0 {
		{
			p.SetState(363)
			p.ConditionOperator()
		}
		{
			p.SetState(364)
			p.Chain()
		}

		p.SetState(370)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConditionOperatorContext is an interface to support dynamic dispatch.
type IConditionOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AND() antlr.TerminalNode
	ALSO() antlr.TerminalNode
	OR() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	BUT() antlr.TerminalNode
	NOT() antlr.TerminalNode

	// IsConditionOperatorContext differentiates from other interfaces.
	IsConditionOperatorContext()
}

type ConditionOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionOperatorContext() *ConditionOperatorContext {
	var p = new(ConditionOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conditionOperator
	return p
}

func InitEmptyConditionOperatorContext(p *ConditionOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conditionOperator
}

func (*ConditionOperatorContext) IsConditionOperatorContext() {}

func NewConditionOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionOperatorContext {
	var p = new(ConditionOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_conditionOperator

	return p
}

func (s *ConditionOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionOperatorContext) AND() antlr.TerminalNode {
	return s.GetToken(LisaDParserAND, 0)
}

func (s *ConditionOperatorContext) ALSO() antlr.TerminalNode {
	return s.GetToken(LisaDParserALSO, 0)
}

func (s *ConditionOperatorContext) OR() antlr.TerminalNode {
	return s.GetToken(LisaDParserOR, 0)
}

func (s *ConditionOperatorContext) ELSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserELSE, 0)
}

func (s *ConditionOperatorContext) BUT() antlr.TerminalNode {
	return s.GetToken(LisaDParserBUT, 0)
}

func (s *ConditionOperatorContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *ConditionOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) ConditionOperator() (localctx IConditionOperatorContext) {
	localctx = NewConditionOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, LisaDParserRULE_conditionOperator)
	p.SetState(377)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserAND:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(371)
			p.Match(LisaDParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(372)
			p.Match(LisaDParserALSO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(373)
			p.Match(LisaDParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(374)
			p.Match(LisaDParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserBUT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(375)
			p.Match(LisaDParserBUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(376)
			p.Match(LisaDParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChainContext is an interface to support dynamic dispatch.
type IChainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLead() []ILeadContext
	Lead(i int) ILeadContext
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllCOMPOSE() []antlr.TerminalNode
	COMPOSE(i int) antlr.TerminalNode

	// IsChainContext differentiates from other interfaces.
	IsChainContext()
}

type ChainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChainContext() *ChainContext {
	var p = new(ChainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_chain
	return p
}

func InitEmptyChainContext(p *ChainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_chain
}

func (*ChainContext) IsChainContext() {}

func NewChainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChainContext {
	var p = new(ChainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_chain

	return p
}

func (s *ChainContext) GetParser() antlr.Parser { return s.parser }

func (s *ChainContext) AllLead() []ILeadContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILeadContext); ok {
			len++
		}
	}

	tst := make([]ILeadContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILeadContext); ok {
			tst[i] = t.(ILeadContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Lead(i int) ILeadContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILeadContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILeadContext)
}

func (s *ChainContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *ChainContext) AllCOMPOSE() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMPOSE)
}

func (s *ChainContext) COMPOSE(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMPOSE, i)
}

func (s *ChainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Chain() (localctx IChainContext) {
	localctx = NewChainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, LisaDParserRULE_chain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(379)
		p.Lead()
	}
	p.SetState(385)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&5782905672886781024) != 0) || ((int64((_la-71)) & ^0x3f) == 0 && ((int64(1)<<(_la-71))&508421) != 0) {
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserANY, LisaDParserAS, LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserPPQ, LisaDParserTHAT, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
			{
				p.SetState(380)
				p.Term()
			}

		case LisaDParserCOMPOSE:
			{
				p.SetState(381)
				p.Match(LisaDParserCOMPOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(382)
				p.Lead()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(387)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILeadContext is an interface to support dynamic dispatch.
type ILeadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Dotted() IDottedContext
	REVERSE() antlr.TerminalNode
	THAT() antlr.TerminalNode
	Placeholder() IPlaceholderContext
	Group() IGroupContext
	ANY() antlr.TerminalNode
	REPETITION() antlr.TerminalNode
	OF() antlr.TerminalNode

	// IsLeadContext differentiates from other interfaces.
	IsLeadContext()
}

type LeadContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLeadContext() *LeadContext {
	var p = new(LeadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_lead
	return p
}

func InitEmptyLeadContext(p *LeadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_lead
}

func (*LeadContext) IsLeadContext() {}

func NewLeadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LeadContext {
	var p = new(LeadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_lead

	return p
}

func (s *LeadContext) GetParser() antlr.Parser { return s.parser }

func (s *LeadContext) Dotted() IDottedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDottedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDottedContext)
}

func (s *LeadContext) REVERSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserREVERSE, 0)
}

func (s *LeadContext) THAT() antlr.TerminalNode {
	return s.GetToken(LisaDParserTHAT, 0)
}

func (s *LeadContext) Placeholder() IPlaceholderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlaceholderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlaceholderContext)
}

func (s *LeadContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *LeadContext) ANY() antlr.TerminalNode {
	return s.GetToken(LisaDParserANY, 0)
}

func (s *LeadContext) REPETITION() antlr.TerminalNode {
	return s.GetToken(LisaDParserREPETITION, 0)
}

func (s *LeadContext) OF() antlr.TerminalNode {
	return s.GetToken(LisaDParserOF, 0)
}

func (s *LeadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LeadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Lead() (localctx ILeadContext) {
	localctx = NewLeadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, LisaDParserRULE_lead)
	var _la int

	p.SetState(399)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(388)
			p.Dotted()
		}
		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserREVERSE {
			{
				p.SetState(389)
				p.Match(LisaDParserREVERSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case LisaDParserTHAT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(392)
			p.Match(LisaDParserTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(393)
			p.Dotted()
		}

	case LisaDParserPPQ:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(394)
			p.Placeholder()
		}

	case LisaDParserOPEN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(395)
			p.Group()
		}

	case LisaDParserANY:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(396)
			p.Match(LisaDParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(397)
			p.Match(LisaDParserREPETITION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(398)
			p.Match(LisaDParserOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Lead() ILeadContext
	Mark() IMarkContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) Lead() ILeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILeadContext)
}

func (s *TermContext) Mark() IMarkContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMarkContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMarkContext)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, LisaDParserRULE_term)
	p.SetState(403)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserANY, LisaDParserPPQ, LisaDParserTHAT, LisaDParserOPEN, LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(401)
			p.Lead()
		}

	case LisaDParserAS, LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(402)
			p.Mark()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	Path() IPathContext
	CLOSE() antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *GroupContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *GroupContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, LisaDParserRULE_group)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(405)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(406)
		p.Path()
	}
	{
		p.SetState(407)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMarkContext is an interface to support dynamic dispatch.
type IMarkContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AS() antlr.TerminalNode
	Word() IWordContext
	Restriction() IRestrictionContext

	// IsMarkContext differentiates from other interfaces.
	IsMarkContext()
}

type MarkContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMarkContext() *MarkContext {
	var p = new(MarkContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_mark
	return p
}

func InitEmptyMarkContext(p *MarkContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_mark
}

func (*MarkContext) IsMarkContext() {}

func NewMarkContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MarkContext {
	var p = new(MarkContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_mark

	return p
}

func (s *MarkContext) GetParser() antlr.Parser { return s.parser }

func (s *MarkContext) AS() antlr.TerminalNode {
	return s.GetToken(LisaDParserAS, 0)
}

func (s *MarkContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *MarkContext) Restriction() IRestrictionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestrictionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestrictionContext)
}

func (s *MarkContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MarkContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Mark() (localctx IMarkContext) {
	localctx = NewMarkContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, LisaDParserRULE_mark)
	p.SetState(412)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserAS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(409)
			p.Match(LisaDParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(410)
			p.Word()
		}

	case LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(411)
			p.Restriction()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPlaceholderContext is an interface to support dynamic dispatch.
type IPlaceholderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PPQ() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	AllPoint() []IPointContext
	Point(i int) IPointContext
	CLOSE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AVOID() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext

	// IsPlaceholderContext differentiates from other interfaces.
	IsPlaceholderContext()
}

type PlaceholderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPlaceholderContext() *PlaceholderContext {
	var p = new(PlaceholderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_placeholder
	return p
}

func InitEmptyPlaceholderContext(p *PlaceholderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_placeholder
}

func (*PlaceholderContext) IsPlaceholderContext() {}

func NewPlaceholderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PlaceholderContext {
	var p = new(PlaceholderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_placeholder

	return p
}

func (s *PlaceholderContext) GetParser() antlr.Parser { return s.parser }

func (s *PlaceholderContext) PPQ() antlr.TerminalNode {
	return s.GetToken(LisaDParserPPQ, 0)
}

func (s *PlaceholderContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *PlaceholderContext) AllPoint() []IPointContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPointContext); ok {
			len++
		}
	}

	tst := make([]IPointContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPointContext); ok {
			tst[i] = t.(IPointContext)
			i++
		}
	}

	return tst
}

func (s *PlaceholderContext) Point(i int) IPointContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPointContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPointContext)
}

func (s *PlaceholderContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *PlaceholderContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *PlaceholderContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *PlaceholderContext) AVOID() antlr.TerminalNode {
	return s.GetToken(LisaDParserAVOID, 0)
}

func (s *PlaceholderContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *PlaceholderContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PlaceholderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlaceholderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Placeholder() (localctx IPlaceholderContext) {
	localctx = NewPlaceholderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, LisaDParserRULE_placeholder)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(414)
		p.Match(LisaDParserPPQ)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(415)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(416)
		p.Point()
	}
	p.SetState(421)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(417)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(418)
			p.Point()
		}

		p.SetState(423)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(433)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserAVOID {
		{
			p.SetState(424)
			p.Match(LisaDParserAVOID)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(425)
			p.Name()
		}
		p.SetState(430)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(426)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(427)
				p.Name()
			}

			p.SetState(432)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(435)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPointContext is an interface to support dynamic dispatch.
type IPointContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllMark() []IMarkContext
	Mark(i int) IMarkContext

	// IsPointContext differentiates from other interfaces.
	IsPointContext()
}

type PointContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPointContext() *PointContext {
	var p = new(PointContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_point
	return p
}

func InitEmptyPointContext(p *PointContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_point
}

func (*PointContext) IsPointContext() {}

func NewPointContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PointContext {
	var p = new(PointContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_point

	return p
}

func (s *PointContext) GetParser() antlr.Parser { return s.parser }

func (s *PointContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PointContext) AllMark() []IMarkContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMarkContext); ok {
			len++
		}
	}

	tst := make([]IMarkContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMarkContext); ok {
			tst[i] = t.(IMarkContext)
			i++
		}
	}

	return tst
}

func (s *PointContext) Mark(i int) IMarkContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMarkContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMarkContext)
}

func (s *PointContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PointContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Point() (localctx IPointContext) {
	localctx = NewPointContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, LisaDParserRULE_point)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(437)
		p.Name()
	}
	p.SetState(441)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4611969769770452032) != 0) || ((int64((_la-80)) & ^0x3f) == 0 && ((int64(1)<<(_la-80))&225) != 0) {
		{
			p.SetState(438)
			p.Mark()
		}

		p.SetState(443)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRestrictionContext is an interface to support dynamic dispatch.
type IRestrictionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConstant() []IConstantContext
	Constant(i int) IConstantContext
	COMPARE() antlr.TerminalNode
	LIKE() antlr.TerminalNode
	IN() antlr.TerminalNode
	Constants() IConstantsContext
	BETWEEN() antlr.TerminalNode
	AND() antlr.TerminalNode
	NOT() antlr.TerminalNode
	Missing() IMissingContext

	// IsRestrictionContext differentiates from other interfaces.
	IsRestrictionContext()
}

type RestrictionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRestrictionContext() *RestrictionContext {
	var p = new(RestrictionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) AllConstant() []IConstantContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConstantContext); ok {
			len++
		}
	}

	tst := make([]IConstantContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConstantContext); ok {
			tst[i] = t.(IConstantContext)
			i++
		}
	}

	return tst
}

func (s *RestrictionContext) Constant(i int) IConstantContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstantContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstantContext)
}

func (s *RestrictionContext) COMPARE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMPARE, 0)
}

func (s *RestrictionContext) LIKE() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIKE, 0)
}

func (s *RestrictionContext) IN() antlr.TerminalNode {
	return s.GetToken(LisaDParserIN, 0)
}

func (s *RestrictionContext) Constants() IConstantsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstantsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstantsContext)
}

func (s *RestrictionContext) BETWEEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserBETWEEN, 0)
}

func (s *RestrictionContext) AND() antlr.TerminalNode {
	return s.GetToken(LisaDParserAND, 0)
}

func (s *RestrictionContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *RestrictionContext) Missing() IMissingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMissingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMissingContext)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, LisaDParserRULE_restriction)
	var _la int

	p.SetState(463)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDATE, LisaDParserFALSE, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(445)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserCOMPARE {
			{
				p.SetState(444)
				p.Match(LisaDParserCOMPARE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(447)
			p.Constant()
		}

	case LisaDParserBETWEEN, LisaDParserIN, LisaDParserLIKE, LisaDParserNOT:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(449)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserNOT {
			{
				p.SetState(448)
				p.Match(LisaDParserNOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(460)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserLIKE:
			{
				p.SetState(451)
				p.Match(LisaDParserLIKE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(452)
				p.Constant()
			}

		case LisaDParserIN:
			{
				p.SetState(453)
				p.Match(LisaDParserIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(454)
				p.Constants()
			}

		case LisaDParserBETWEEN:
			{
				p.SetState(455)
				p.Match(LisaDParserBETWEEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(456)
				p.Constant()
			}
			{
				p.SetState(457)
				p.Match(LisaDParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(458)
				p.Constant()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case LisaDParserIS:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(462)
			p.Missing()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMissingContext is an interface to support dynamic dispatch.
type IMissingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IS() antlr.TerminalNode
	MISSING() antlr.TerminalNode
	NULL() antlr.TerminalNode
	NOT() antlr.TerminalNode

	// IsMissingContext differentiates from other interfaces.
	IsMissingContext()
}

type MissingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMissingContext() *MissingContext {
	var p = new(MissingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_missing
	return p
}

func InitEmptyMissingContext(p *MissingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_missing
}

func (*MissingContext) IsMissingContext() {}

func NewMissingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MissingContext {
	var p = new(MissingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_missing

	return p
}

func (s *MissingContext) GetParser() antlr.Parser { return s.parser }

func (s *MissingContext) IS() antlr.TerminalNode {
	return s.GetToken(LisaDParserIS, 0)
}

func (s *MissingContext) MISSING() antlr.TerminalNode {
	return s.GetToken(LisaDParserMISSING, 0)
}

func (s *MissingContext) NULL() antlr.TerminalNode {
	return s.GetToken(LisaDParserNULL, 0)
}

func (s *MissingContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *MissingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MissingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Missing() (localctx IMissingContext) {
	localctx = NewMissingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, LisaDParserRULE_missing)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(465)
		p.Match(LisaDParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(467)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserNOT {
		{
			p.SetState(466)
			p.Match(LisaDParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(469)
		_la = p.GetTokenStream().LA(1)

		if !(_la == LisaDParserMISSING || _la == LisaDParserNULL) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConstantsContext is an interface to support dynamic dispatch.
type IConstantsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	AllConstant() []IConstantContext
	Constant(i int) IConstantContext
	CLOSE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsConstantsContext differentiates from other interfaces.
	IsConstantsContext()
}

type ConstantsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstantsContext() *ConstantsContext {
	var p = new(ConstantsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_constants
	return p
}

func InitEmptyConstantsContext(p *ConstantsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_constants
}

func (*ConstantsContext) IsConstantsContext() {}

func NewConstantsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstantsContext {
	var p = new(ConstantsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_constants

	return p
}

func (s *ConstantsContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstantsContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *ConstantsContext) AllConstant() []IConstantContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConstantContext); ok {
			len++
		}
	}

	tst := make([]IConstantContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConstantContext); ok {
			tst[i] = t.(IConstantContext)
			i++
		}
	}

	return tst
}

func (s *ConstantsContext) Constant(i int) IConstantContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstantContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstantContext)
}

func (s *ConstantsContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *ConstantsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *ConstantsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *ConstantsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Constants() (localctx IConstantsContext) {
	localctx = NewConstantsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, LisaDParserRULE_constants)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(471)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(472)
		p.Constant()
	}
	p.SetState(477)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(473)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(474)
			p.Constant()
		}

		p.SetState(479)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(480)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConstantContext is an interface to support dynamic dispatch.
type IConstantContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode
	DASH() antlr.TerminalNode
	STRING() antlr.TerminalNode
	DATE() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode

	// IsConstantContext differentiates from other interfaces.
	IsConstantContext()
}

type ConstantContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstantContext() *ConstantContext {
	var p = new(ConstantContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_constant
	return p
}

func InitEmptyConstantContext(p *ConstantContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_constant
}

func (*ConstantContext) IsConstantContext() {}

func NewConstantContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstantContext {
	var p = new(ConstantContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_constant

	return p
}

func (s *ConstantContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstantContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *ConstantContext) DASH() antlr.TerminalNode {
	return s.GetToken(LisaDParserDASH, 0)
}

func (s *ConstantContext) STRING() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, 0)
}

func (s *ConstantContext) DATE() antlr.TerminalNode {
	return s.GetToken(LisaDParserDATE, 0)
}

func (s *ConstantContext) TRUE() antlr.TerminalNode {
	return s.GetToken(LisaDParserTRUE, 0)
}

func (s *ConstantContext) FALSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserFALSE, 0)
}

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstantContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Constant() (localctx IConstantContext) {
	localctx = NewConstantContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, LisaDParserRULE_constant)
	var _la int

	p.SetState(492)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDASH, LisaDParserNUMBER:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(483)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDASH {
			{
				p.SetState(482)
				p.Match(LisaDParserDASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(485)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserDATE, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(487)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDATE {
			{
				p.SetState(486)
				p.Match(LisaDParserDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(489)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserTRUE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(490)
			p.Match(LisaDParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserFALSE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(491)
			p.Match(LisaDParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IQueryContext is an interface to support dynamic dispatch.
type IQueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Path() IPathContext
	Ending() IEndingContext
	Items() IItemsContext

	// IsQueryContext differentiates from other interfaces.
	IsQueryContext()
}

type QueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQueryContext() *QueryContext {
	var p = new(QueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_query
	return p
}

func InitEmptyQueryContext(p *QueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_query
}

func (*QueryContext) IsQueryContext() {}

func NewQueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QueryContext {
	var p = new(QueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_query

	return p
}

func (s *QueryContext) GetParser() antlr.Parser { return s.parser }

func (s *QueryContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *QueryContext) Ending() IEndingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEndingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEndingContext)
}

func (s *QueryContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *QueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Query() (localctx IQueryContext) {
	localctx = NewQueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, LisaDParserRULE_query)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(495)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserLIST {
		{
			p.SetState(494)
			p.Items()
		}

	}
	{
		p.SetState(497)
		p.Path()
	}
	{
		p.SetState(498)
		p.Ending()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISubqueryContext is an interface to support dynamic dispatch.
type ISubqueryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	Items() IItemsContext
	Path() IPathContext
	Ending() IEndingContext
	CLOSE() antlr.TerminalNode

	// IsSubqueryContext differentiates from other interfaces.
	IsSubqueryContext()
}

type SubqueryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubqueryContext() *SubqueryContext {
	var p = new(SubqueryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_subquery
	return p
}

func InitEmptySubqueryContext(p *SubqueryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_subquery
}

func (*SubqueryContext) IsSubqueryContext() {}

func NewSubqueryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubqueryContext {
	var p = new(SubqueryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_subquery

	return p
}

func (s *SubqueryContext) GetParser() antlr.Parser { return s.parser }

func (s *SubqueryContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *SubqueryContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *SubqueryContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *SubqueryContext) Ending() IEndingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEndingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEndingContext)
}

func (s *SubqueryContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *SubqueryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubqueryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Subquery() (localctx ISubqueryContext) {
	localctx = NewSubqueryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, LisaDParserRULE_subquery)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(500)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(501)
		p.Items()
	}
	{
		p.SetState(502)
		p.Path()
	}
	{
		p.SetState(503)
		p.Ending()
	}
	{
		p.SetState(504)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IItemsContext is an interface to support dynamic dispatch.
type IItemsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LIST() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext
	FROM() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsItemsContext differentiates from other interfaces.
	IsItemsContext()
}

type ItemsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemsContext() *ItemsContext {
	var p = new(ItemsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_items
	return p
}

func InitEmptyItemsContext(p *ItemsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_items
}

func (*ItemsContext) IsItemsContext() {}

func NewItemsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemsContext {
	var p = new(ItemsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_items

	return p
}

func (s *ItemsContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemsContext) LIST() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIST, 0)
}

func (s *ItemsContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *ItemsContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *ItemsContext) FROM() antlr.TerminalNode {
	return s.GetToken(LisaDParserFROM, 0)
}

func (s *ItemsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *ItemsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *ItemsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Items() (localctx IItemsContext) {
	localctx = NewItemsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, LisaDParserRULE_items)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(506)
		p.Match(LisaDParserLIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(507)
		p.Item()
	}
	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(508)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(509)
			p.Item()
		}

		p.SetState(514)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(515)
		p.Match(LisaDParserFROM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IEndingContext is an interface to support dynamic dispatch.
type IEndingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHERE() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	GROUP() antlr.TerminalNode
	AllBY() []antlr.TerminalNode
	BY(i int) antlr.TerminalNode
	Expressions() IExpressionsContext
	HAVING() antlr.TerminalNode
	ORDER() antlr.TerminalNode
	AllSortKey() []ISortKeyContext
	SortKey(i int) ISortKeyContext
	LIMIT() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsEndingContext differentiates from other interfaces.
	IsEndingContext()
}

type EndingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEndingContext() *EndingContext {
	var p = new(EndingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_ending
	return p
}

func InitEmptyEndingContext(p *EndingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_ending
}

func (*EndingContext) IsEndingContext() {}

func NewEndingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EndingContext {
	var p = new(EndingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_ending

	return p
}

func (s *EndingContext) GetParser() antlr.Parser { return s.parser }

func (s *EndingContext) WHERE() antlr.TerminalNode {
	return s.GetToken(LisaDParserWHERE, 0)
}

func (s *EndingContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *EndingContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *EndingContext) GROUP() antlr.TerminalNode {
	return s.GetToken(LisaDParserGROUP, 0)
}

func (s *EndingContext) AllBY() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserBY)
}

func (s *EndingContext) BY(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserBY, i)
}

func (s *EndingContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *EndingContext) HAVING() antlr.TerminalNode {
	return s.GetToken(LisaDParserHAVING, 0)
}

func (s *EndingContext) ORDER() antlr.TerminalNode {
	return s.GetToken(LisaDParserORDER, 0)
}

func (s *EndingContext) AllSortKey() []ISortKeyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortKeyContext); ok {
			len++
		}
	}

	tst := make([]ISortKeyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortKeyContext); ok {
			tst[i] = t.(ISortKeyContext)
			i++
		}
	}

	return tst
}

func (s *EndingContext) SortKey(i int) ISortKeyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortKeyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortKeyContext)
}

func (s *EndingContext) LIMIT() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIMIT, 0)
}

func (s *EndingContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *EndingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *EndingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *EndingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EndingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Ending() (localctx IEndingContext) {
	localctx = NewEndingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, LisaDParserRULE_ending)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(519)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserWHERE {
		{
			p.SetState(517)
			p.Match(LisaDParserWHERE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(518)
			p.Disjunction()
		}

	}
	p.SetState(524)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserGROUP {
		{
			p.SetState(521)
			p.Match(LisaDParserGROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(522)
			p.Match(LisaDParserBY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(523)
			p.Expressions()
		}

	}
	p.SetState(528)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserHAVING {
		{
			p.SetState(526)
			p.Match(LisaDParserHAVING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(527)
			p.Disjunction()
		}

	}
	p.SetState(540)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserORDER {
		{
			p.SetState(530)
			p.Match(LisaDParserORDER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(531)
			p.Match(LisaDParserBY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(532)
			p.SortKey()
		}
		p.SetState(537)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(533)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(534)
				p.SortKey()
			}

			p.SetState(539)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(544)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserLIMIT {
		{
			p.SetState(542)
			p.Match(LisaDParserLIMIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(543)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Disjunction() IDisjunctionContext
	AS() antlr.TerminalNode
	Name() INameContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ItemContext) AS() antlr.TerminalNode {
	return s.GetToken(LisaDParserAS, 0)
}

func (s *ItemContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, LisaDParserRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(546)
		p.Disjunction()
	}
	p.SetState(549)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserAS {
		{
			p.SetState(547)
			p.Match(LisaDParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(548)
			p.Name()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISortKeyContext is an interface to support dynamic dispatch.
type ISortKeyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Disjunction() IDisjunctionContext
	ASC() antlr.TerminalNode
	DESC() antlr.TerminalNode

	// IsSortKeyContext differentiates from other interfaces.
	IsSortKeyContext()
}

type SortKeyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortKeyContext() *SortKeyContext {
	var p = new(SortKeyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_sortKey
	return p
}

func InitEmptySortKeyContext(p *SortKeyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_sortKey
}

func (*SortKeyContext) IsSortKeyContext() {}

func NewSortKeyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortKeyContext {
	var p = new(SortKeyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_sortKey

	return p
}

func (s *SortKeyContext) GetParser() antlr.Parser { return s.parser }

func (s *SortKeyContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *SortKeyContext) ASC() antlr.TerminalNode {
	return s.GetToken(LisaDParserASC, 0)
}

func (s *SortKeyContext) DESC() antlr.TerminalNode {
	return s.GetToken(LisaDParserDESC, 0)
}

func (s *SortKeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortKeyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) SortKey() (localctx ISortKeyContext) {
	localctx = NewSortKeyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, LisaDParserRULE_sortKey)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(551)
		p.Disjunction()
	}
	p.SetState(553)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserASC || _la == LisaDParserDESC {
		{
			p.SetState(552)
			_la = p.GetTokenStream().LA(1)

			if !(_la == LisaDParserASC || _la == LisaDParserDESC) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpressionsContext is an interface to support dynamic dispatch.
type IExpressionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsExpressionsContext differentiates from other interfaces.
	IsExpressionsContext()
}

type ExpressionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionsContext() *ExpressionsContext {
	var p = new(ExpressionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_expressions
	return p
}

func InitEmptyExpressionsContext(p *ExpressionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_expressions
}

func (*ExpressionsContext) IsExpressionsContext() {}

func NewExpressionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionsContext {
	var p = new(ExpressionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_expressions

	return p
}

func (s *ExpressionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionsContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionsContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ExpressionsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *ExpressionsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *ExpressionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Expressions() (localctx IExpressionsContext) {
	localctx = NewExpressionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, LisaDParserRULE_expressions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(555)
		p.Disjunction()
	}
	p.SetState(560)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(556)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(557)
			p.Disjunction()
		}

		p.SetState(562)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConjunctionContext)
}

func (s *DisjunctionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserOR)
}

func (s *DisjunctionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserOR, i)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, LisaDParserRULE_disjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(563)
		p.Conjunction()
	}
	p.SetState(568)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserOR {
		{
			p.SetState(564)
			p.Match(LisaDParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(565)
			p.Conjunction()
		}

		p.SetState(570)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNegation() []INegationContext
	Negation(i int) INegationContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllNegation() []INegationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INegationContext); ok {
			len++
		}
	}

	tst := make([]INegationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INegationContext); ok {
			tst[i] = t.(INegationContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Negation(i int) INegationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INegationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INegationContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, LisaDParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(571)
		p.Negation()
	}
	p.SetState(576)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserAND {
		{
			p.SetState(572)
			p.Match(LisaDParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(573)
			p.Negation()
		}

		p.SetState(578)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INegationContext is an interface to support dynamic dispatch.
type INegationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	Negation() INegationContext
	Comparison() IComparisonContext

	// IsNegationContext differentiates from other interfaces.
	IsNegationContext()
}

type NegationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNegationContext() *NegationContext {
	var p = new(NegationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_negation
	return p
}

func InitEmptyNegationContext(p *NegationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_negation
}

func (*NegationContext) IsNegationContext() {}

func NewNegationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NegationContext {
	var p = new(NegationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_negation

	return p
}

func (s *NegationContext) GetParser() antlr.Parser { return s.parser }

func (s *NegationContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *NegationContext) Negation() INegationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INegationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INegationContext)
}

func (s *NegationContext) Comparison() IComparisonContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparisonContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IComparisonContext)
}

func (s *NegationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NegationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Negation() (localctx INegationContext) {
	localctx = NewNegationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, LisaDParserRULE_negation)
	p.SetState(582)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(579)
			p.Match(LisaDParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(580)
			p.Negation()
		}

	case LisaDParserCASE, LisaDParserCAST, LisaDParserDATE, LisaDParserFALSE, LisaDParserINTERVAL, LisaDParserNULL, LisaDParserTHAT, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(581)
			p.Comparison()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IComparisonContext is an interface to support dynamic dispatch.
type IComparisonContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConcatenation() []IConcatenationContext
	Concatenation(i int) IConcatenationContext
	COMPARE() antlr.TerminalNode
	Missing() IMissingContext
	LIKE() antlr.TerminalNode
	IN() antlr.TerminalNode
	BETWEEN() antlr.TerminalNode
	AND() antlr.TerminalNode
	NOT() antlr.TerminalNode
	Subquery() ISubqueryContext
	OPEN() antlr.TerminalNode
	Expressions() IExpressionsContext
	CLOSE() antlr.TerminalNode

	// IsComparisonContext differentiates from other interfaces.
	IsComparisonContext()
}

type ComparisonContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyComparisonContext() *ComparisonContext {
	var p = new(ComparisonContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_comparison
	return p
}

func InitEmptyComparisonContext(p *ComparisonContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_comparison
}

func (*ComparisonContext) IsComparisonContext() {}

func NewComparisonContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ComparisonContext {
	var p = new(ComparisonContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_comparison

	return p
}

func (s *ComparisonContext) GetParser() antlr.Parser { return s.parser }

func (s *ComparisonContext) AllConcatenation() []IConcatenationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConcatenationContext); ok {
			len++
		}
	}

	tst := make([]IConcatenationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConcatenationContext); ok {
			tst[i] = t.(IConcatenationContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Concatenation(i int) IConcatenationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConcatenationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConcatenationContext)
}

func (s *ComparisonContext) COMPARE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMPARE, 0)
}

func (s *ComparisonContext) Missing() IMissingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMissingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMissingContext)
}

func (s *ComparisonContext) LIKE() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIKE, 0)
}

func (s *ComparisonContext) IN() antlr.TerminalNode {
	return s.GetToken(LisaDParserIN, 0)
}

func (s *ComparisonContext) BETWEEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserBETWEEN, 0)
}

func (s *ComparisonContext) AND() antlr.TerminalNode {
	return s.GetToken(LisaDParserAND, 0)
}

func (s *ComparisonContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *ComparisonContext) Subquery() ISubqueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubqueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubqueryContext)
}

func (s *ComparisonContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *ComparisonContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *ComparisonContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Comparison() (localctx IComparisonContext) {
	localctx = NewComparisonContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, LisaDParserRULE_comparison)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(584)
		p.Concatenation()
	}
	p.SetState(608)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case LisaDParserCOMPARE:
		{
			p.SetState(585)
			p.Match(LisaDParserCOMPARE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(586)
			p.Concatenation()
		}

	case LisaDParserBETWEEN, LisaDParserIN, LisaDParserLIKE, LisaDParserNOT:
		p.SetState(588)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserNOT {
			{
				p.SetState(587)
				p.Match(LisaDParserNOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(605)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserLIKE:
			{
				p.SetState(590)
				p.Match(LisaDParserLIKE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(591)
				p.Concatenation()
			}

		case LisaDParserIN:
			{
				p.SetState(592)
				p.Match(LisaDParserIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(598)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 75, p.GetParserRuleContext()) {
			case 1:
				{
					p.SetState(593)
					p.Subquery()
				}

			case 2:
				{
					p.SetState(594)
					p.Match(LisaDParserOPEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(595)
					p.Expressions()
				}
				{
					p.SetState(596)
					p.Match(LisaDParserCLOSE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		case LisaDParserBETWEEN:
			{
				p.SetState(600)
				p.Match(LisaDParserBETWEEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(601)
				p.Concatenation()
			}
			{
				p.SetState(602)
				p.Match(LisaDParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(603)
				p.Concatenation()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case LisaDParserIS:
		{
			p.SetState(607)
			p.Missing()
		}

	case LisaDParserEOF, LisaDParserAND, LisaDParserAS, LisaDParserASC, LisaDParserDESC, LisaDParserELSE, LisaDParserEND, LisaDParserFROM, LisaDParserGROUP, LisaDParserHAVING, LisaDParserLIMIT, LisaDParserOR, LisaDParserORDER, LisaDParserTHEN, LisaDParserWHEN, LisaDParserCLOSE, LisaDParserCOMMA, LisaDParserSEMICOLON:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConcatenationContext is an interface to support dynamic dispatch.
type IConcatenationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSum() []ISumContext
	Sum(i int) ISumContext
	AllCONCAT() []antlr.TerminalNode
	CONCAT(i int) antlr.TerminalNode

	// IsConcatenationContext differentiates from other interfaces.
	IsConcatenationContext()
}

type ConcatenationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConcatenationContext() *ConcatenationContext {
	var p = new(ConcatenationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_concatenation
	return p
}

func InitEmptyConcatenationContext(p *ConcatenationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_concatenation
}

func (*ConcatenationContext) IsConcatenationContext() {}

func NewConcatenationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConcatenationContext {
	var p = new(ConcatenationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_concatenation

	return p
}

func (s *ConcatenationContext) GetParser() antlr.Parser { return s.parser }

func (s *ConcatenationContext) AllSum() []ISumContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISumContext); ok {
			len++
		}
	}

	tst := make([]ISumContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISumContext); ok {
			tst[i] = t.(ISumContext)
			i++
		}
	}

	return tst
}

func (s *ConcatenationContext) Sum(i int) ISumContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *ConcatenationContext) AllCONCAT() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCONCAT)
}

func (s *ConcatenationContext) CONCAT(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCONCAT, i)
}

func (s *ConcatenationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConcatenationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Concatenation() (localctx IConcatenationContext) {
	localctx = NewConcatenationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, LisaDParserRULE_concatenation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(610)
		p.Sum()
	}
	p.SetState(615)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCONCAT {
		{
			p.SetState(611)
			p.Match(LisaDParserCONCAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(612)
			p.Sum()
		}

		p.SetState(617)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISumContext is an interface to support dynamic dispatch.
type ISumContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllProduct() []IProductContext
	Product(i int) IProductContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllDASH() []antlr.TerminalNode
	DASH(i int) antlr.TerminalNode

	// IsSumContext differentiates from other interfaces.
	IsSumContext()
}

type SumContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySumContext() *SumContext {
	var p = new(SumContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_sum
	return p
}

func InitEmptySumContext(p *SumContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_sum
}

func (*SumContext) IsSumContext() {}

func NewSumContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SumContext {
	var p = new(SumContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_sum

	return p
}

func (s *SumContext) GetParser() antlr.Parser { return s.parser }

func (s *SumContext) AllProduct() []IProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductContext); ok {
			len++
		}
	}

	tst := make([]IProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductContext); ok {
			tst[i] = t.(IProductContext)
			i++
		}
	}

	return tst
}

func (s *SumContext) Product(i int) IProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *SumContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserPLUS)
}

func (s *SumContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserPLUS, i)
}

func (s *SumContext) AllDASH() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserDASH)
}

func (s *SumContext) DASH(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserDASH, i)
}

func (s *SumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Sum() (localctx ISumContext) {
	localctx = NewSumContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, LisaDParserRULE_sum)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(618)
		p.Product()
	}
	p.SetState(623)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserPLUS || _la == LisaDParserDASH {
		{
			p.SetState(619)
			_la = p.GetTokenStream().LA(1)

			if !(_la == LisaDParserPLUS || _la == LisaDParserDASH) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(620)
			p.Product()
		}

		p.SetState(625)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllFactor() []IFactorContext
	Factor(i int) IFactorContext
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllPERCENT() []antlr.TerminalNode
	PERCENT(i int) antlr.TerminalNode

	// IsProductContext differentiates from other interfaces.
	IsProductContext()
}

type ProductContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProductContext() *ProductContext {
	var p = new(ProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) AllFactor() []IFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFactorContext); ok {
			len++
		}
	}

	tst := make([]IFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFactorContext); ok {
			tst[i] = t.(IFactorContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) Factor(i int) IFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *ProductContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserSTAR)
}

func (s *ProductContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserSTAR, i)
}

func (s *ProductContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserSLASH)
}

func (s *ProductContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserSLASH, i)
}

func (s *ProductContext) AllPERCENT() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserPERCENT)
}

func (s *ProductContext) PERCENT(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserPERCENT, i)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, LisaDParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(626)
		p.Factor()
	}
	p.SetState(631)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-81)) & ^0x3f) == 0 && ((int64(1)<<(_la-81))&7) != 0 {
		{
			p.SetState(627)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-81)) & ^0x3f) == 0 && ((int64(1)<<(_la-81))&7) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(628)
			p.Factor()
		}

		p.SetState(633)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFactorContext is an interface to support dynamic dispatch.
type IFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DASH() antlr.TerminalNode
	Factor() IFactorContext
	NUMBER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	DATE() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NULL() antlr.TerminalNode
	THAT() antlr.TerminalNode
	Name() INameContext
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	DISTINCT() antlr.TerminalNode
	Expressions() IExpressionsContext
	STAR() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	Subquery() ISubqueryContext
	Choice() IChoiceContext
	Cast() ICastContext
	Interval() IIntervalContext

	// IsFactorContext differentiates from other interfaces.
	IsFactorContext()
}

type FactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFactorContext() *FactorContext {
	var p = new(FactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) DASH() antlr.TerminalNode {
	return s.GetToken(LisaDParserDASH, 0)
}

func (s *FactorContext) Factor() IFactorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *FactorContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *FactorContext) STRING() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, 0)
}

func (s *FactorContext) DATE() antlr.TerminalNode {
	return s.GetToken(LisaDParserDATE, 0)
}

func (s *FactorContext) TRUE() antlr.TerminalNode {
	return s.GetToken(LisaDParserTRUE, 0)
}

func (s *FactorContext) FALSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserFALSE, 0)
}

func (s *FactorContext) NULL() antlr.TerminalNode {
	return s.GetToken(LisaDParserNULL, 0)
}

func (s *FactorContext) THAT() antlr.TerminalNode {
	return s.GetToken(LisaDParserTHAT, 0)
}

func (s *FactorContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *FactorContext) OPEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, 0)
}

func (s *FactorContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, 0)
}

func (s *FactorContext) DISTINCT() antlr.TerminalNode {
	return s.GetToken(LisaDParserDISTINCT, 0)
}

func (s *FactorContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *FactorContext) STAR() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTAR, 0)
}

func (s *FactorContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *FactorContext) Subquery() ISubqueryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubqueryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubqueryContext)
}

func (s *FactorContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *FactorContext) Cast() ICastContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICastContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICastContext)
}

func (s *FactorContext) Interval() IIntervalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalContext)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, LisaDParserRULE_factor)
	var _la int

	p.SetState(666)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 85, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(634)
			p.Match(LisaDParserDASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(635)
			p.Factor()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(636)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		p.SetState(638)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDATE {
			{
				p.SetState(637)
				p.Match(LisaDParserDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(640)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(641)
			p.Match(LisaDParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(642)
			p.Match(LisaDParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 6:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(643)
			p.Match(LisaDParserNULL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(644)
			p.Match(LisaDParserTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(645)
			p.Name()
		}

	case 8:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(646)
			p.Name()
		}
		p.SetState(656)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserOPEN {
			{
				p.SetState(647)
				p.Match(LisaDParserOPEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(649)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == LisaDParserDISTINCT {
				{
					p.SetState(648)
					p.Match(LisaDParserDISTINCT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			p.SetState(653)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case LisaDParserCASE, LisaDParserCAST, LisaDParserDATE, LisaDParserFALSE, LisaDParserINTERVAL, LisaDParserNOT, LisaDParserNULL, LisaDParserTHAT, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
				{
					p.SetState(651)
					p.Expressions()
				}

			case LisaDParserSTAR:
				{
					p.SetState(652)
					p.Match(LisaDParserSTAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case LisaDParserCLOSE:

			default:
			}
			{
				p.SetState(655)
				p.Match(LisaDParserCLOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case 9:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(658)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(659)
			p.Disjunction()
		}
		{
			p.SetState(660)
			p.Match(LisaDParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(662)
			p.Subquery()
		}

	case 11:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(663)
			p.Choice()
		}

	case 12:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(664)
			p.Cast()
		}

	case 13:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(665)
			p.Interval()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CASE() antlr.TerminalNode
	END() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	AllBranch() []IBranchContext
	Branch(i int) IBranchContext
	ELSE() antlr.TerminalNode

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) CASE() antlr.TerminalNode {
	return s.GetToken(LisaDParserCASE, 0)
}

func (s *ChoiceContext) END() antlr.TerminalNode {
	return s.GetToken(LisaDParserEND, 0)
}

func (s *ChoiceContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ChoiceContext) AllBranch() []IBranchContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBranchContext); ok {
			len++
		}
	}

	tst := make([]IBranchContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBranchContext); ok {
			tst[i] = t.(IBranchContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Branch(i int) IBranchContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBranchContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBranchContext)
}

func (s *ChoiceContext) ELSE() antlr.TerminalNode {
	return s.GetToken(LisaDParserELSE, 0)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 92, LisaDParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(668)
		p.Match(LisaDParserCASE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(670)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&5766014932311236608) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&123009) != 0) {
		{
			p.SetState(669)
			p.Disjunction()
		}

	}
	p.SetState(673)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == LisaDParserWHEN {
		{
			p.SetState(672)
			p.Branch()
		}

		p.SetState(675)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(679)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserELSE {
		{
			p.SetState(677)
			p.Match(LisaDParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(678)
			p.Disjunction()
		}

	}
	{
		p.SetState(681)
		p.Match(LisaDParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBranchContext is an interface to support dynamic dispatch.
type IBranchContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHEN() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	THEN() antlr.TerminalNode

	// IsBranchContext differentiates from other interfaces.
	IsBranchContext()
}

type BranchContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBranchContext() *BranchContext {
	var p = new(BranchContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_branch
	return p
}

func InitEmptyBranchContext(p *BranchContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_branch
}

func (*BranchContext) IsBranchContext() {}

func NewBranchContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchContext {
	var p = new(BranchContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_branch

	return p
}

func (s *BranchContext) GetParser() antlr.Parser { return s.parser }

func (s *BranchContext) WHEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserWHEN, 0)
}

func (s *BranchContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *BranchContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *BranchContext) THEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserTHEN, 0)
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Branch() (localctx IBranchContext) {
	localctx = NewBranchContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 94, LisaDParserRULE_branch)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(683)
		p.Match(LisaDParserWHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(684)
		p.Disjunction()
	}
	{
		p.SetState(685)
		p.Match(LisaDParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(686)
		p.Disjunction()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ICastContext is an interface to support dynamic dispatch.
type ICastContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CAST() antlr.TerminalNode
	AllOPEN() []antlr.TerminalNode
	OPEN(i int) antlr.TerminalNode
	Disjunction() IDisjunctionContext
	AS() antlr.TerminalNode
	Name() INameContext
	AllCLOSE() []antlr.TerminalNode
	CLOSE(i int) antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	COMMA() antlr.TerminalNode

	// IsCastContext differentiates from other interfaces.
	IsCastContext()
}

type CastContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCastContext() *CastContext {
	var p = new(CastContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_cast
	return p
}

func InitEmptyCastContext(p *CastContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_cast
}

func (*CastContext) IsCastContext() {}

func NewCastContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CastContext {
	var p = new(CastContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_cast

	return p
}

func (s *CastContext) GetParser() antlr.Parser { return s.parser }

func (s *CastContext) CAST() antlr.TerminalNode {
	return s.GetToken(LisaDParserCAST, 0)
}

func (s *CastContext) AllOPEN() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserOPEN)
}

func (s *CastContext) OPEN(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserOPEN, i)
}

func (s *CastContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *CastContext) AS() antlr.TerminalNode {
	return s.GetToken(LisaDParserAS, 0)
}

func (s *CastContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *CastContext) AllCLOSE() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCLOSE)
}

func (s *CastContext) CLOSE(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCLOSE, i)
}

func (s *CastContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserNUMBER)
}

func (s *CastContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, i)
}

func (s *CastContext) COMMA() antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, 0)
}

func (s *CastContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CastContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Cast() (localctx ICastContext) {
	localctx = NewCastContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 96, LisaDParserRULE_cast)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(688)
		p.Match(LisaDParserCAST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(689)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(690)
		p.Disjunction()
	}
	{
		p.SetState(691)
		p.Match(LisaDParserAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(692)
		p.Name()
	}
	p.SetState(700)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserOPEN {
		{
			p.SetState(693)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(694)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(697)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserCOMMA {
			{
				p.SetState(695)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(696)
				p.Match(LisaDParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(699)
			p.Match(LisaDParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(702)
		p.Match(LisaDParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IIntervalContext is an interface to support dynamic dispatch.
type IIntervalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTERVAL() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	WORD() antlr.TerminalNode
	DASH() antlr.TerminalNode

	// IsIntervalContext differentiates from other interfaces.
	IsIntervalContext()
}

type IntervalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIntervalContext() *IntervalContext {
	var p = new(IntervalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_interval
	return p
}

func InitEmptyIntervalContext(p *IntervalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = LisaDParserRULE_interval
}

func (*IntervalContext) IsIntervalContext() {}

func NewIntervalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntervalContext {
	var p = new(IntervalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = LisaDParserRULE_interval

	return p
}

func (s *IntervalContext) GetParser() antlr.Parser { return s.parser }

func (s *IntervalContext) INTERVAL() antlr.TerminalNode {
	return s.GetToken(LisaDParserINTERVAL, 0)
}

func (s *IntervalContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *IntervalContext) STRING() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTRING, 0)
}

func (s *IntervalContext) WORD() antlr.TerminalNode {
	return s.GetToken(LisaDParserWORD, 0)
}

func (s *IntervalContext) DASH() antlr.TerminalNode {
	return s.GetToken(LisaDParserDASH, 0)
}

func (s *IntervalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IntervalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Interval() (localctx IIntervalContext) {
	localctx = NewIntervalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 98, LisaDParserRULE_interval)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(704)
		p.Match(LisaDParserINTERVAL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(710)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDASH, LisaDParserNUMBER:
		p.SetState(706)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDASH {
			{
				p.SetState(705)
				p.Match(LisaDParserDASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(708)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserSTRING:
		{
			p.SetState(709)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(713)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserWORD {
		{
			p.SetState(712)
			p.Match(LisaDParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
