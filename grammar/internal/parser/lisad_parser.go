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
		"'avoid'", "'be'", "'between'", "'but'", "'by'", "'columns'", "'covers'",
		"'date'", "'desc'", "'distinct'", "'else'", "'entity'", "'excluded'",
		"'fact'", "'false'", "'from'", "'guessed'", "'guesses'", "'having'",
		"'identified'", "'importance'", "'in'", "'intersection'", "'is'", "'key'",
		"'label'", "'learn'", "'let'", "'like'", "'limit'", "'list'", "'lowercase'",
		"'mandatory'", "'minus'", "'missing'", "'not'", "'note'", "'null'",
		"'of'", "'or'", "'order'", "'ppq'", "'read'", "'references'", "'repetition'",
		"'subtype'", "'table'", "'that'", "'true'", "'types'", "'union'", "'unique'",
		"'use'", "'value'", "'where'", "'without'", "", "", "'('", "')'", "','",
		"':'", "'.'", "';'", "'+'", "'-'", "'*'", "'/'",
	}
	staticData.SymbolicNames = []string{
		"", "ADJUST", "ALIAS", "ALSO", "AND", "ANY", "AS", "ASC", "AVOID", "BE",
		"BETWEEN", "BUT", "BY", "COLUMNS", "COVERS", "DATE", "DESC", "DISTINCT",
		"ELSE", "ENTITY", "EXCLUDED", "FACT", "FALSE", "FROM", "GUESSED", "GUESSES",
		"HAVING", "IDENTIFIED", "IMPORTANCE", "IN", "INTERSECTION", "IS", "KEY",
		"LABEL", "LEARN", "LET", "LIKE", "LIMIT", "LIST", "LOWERCASE", "MANDATORY",
		"MINUS", "MISSING", "NOT", "NOTE", "NULL", "OF", "OR", "ORDER", "PPQ",
		"READ", "REFERENCES", "REPETITION", "SUBTYPE", "TABLE", "THAT", "TRUE",
		"TYPES", "UNION", "UNIQUE", "USE", "VALUE", "WHERE", "WITHOUT", "COMPOSE",
		"REVERSE", "OPEN", "CLOSE", "COMMA", "COLON", "DOT", "SEMICOLON", "PLUS",
		"DASH", "STAR", "SLASH", "COMPARE", "NUMBER", "STRING", "QUOTED", "WORD",
		"COMMENT", "SPACE", "UNCLOSED", "STRAY",
	}
	staticData.RuleNames = []string{
		"statement", "word", "name", "dotted", "names", "use", "learn", "key",
		"declaration", "role", "target", "mapping", "parent", "clause", "column",
		"let", "path", "setOperator", "conditions", "conditionOperator", "chain",
		"lead", "term", "group", "mark", "placeholder", "point", "restriction",
		"missing", "constants", "constant", "query", "item", "sortKey", "disjunction",
		"conjunction", "negation", "comparison", "sum", "product", "factor",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 84, 615, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 3, 0, 89, 8, 0, 1, 0, 3, 0, 92, 8, 0, 1, 0, 1, 0,
		1, 1, 1, 1, 1, 2, 1, 2, 3, 2, 100, 8, 2, 1, 2, 5, 2, 103, 8, 2, 10, 2,
		12, 2, 106, 9, 2, 1, 3, 1, 3, 1, 3, 5, 3, 111, 8, 3, 10, 3, 12, 3, 114,
		9, 3, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 120, 8, 4, 10, 4, 12, 4, 123, 9, 4,
		1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 131, 8, 5, 10, 5, 12, 5, 134,
		9, 5, 1, 5, 1, 5, 3, 5, 138, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6,
		145, 8, 6, 10, 6, 12, 6, 148, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		3, 7, 156, 8, 7, 1, 8, 1, 8, 1, 8, 5, 8, 161, 8, 8, 10, 8, 12, 8, 164,
		9, 8, 1, 8, 1, 8, 1, 8, 3, 8, 169, 8, 8, 1, 8, 5, 8, 172, 8, 8, 10, 8,
		12, 8, 175, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 183, 8, 8,
		10, 8, 12, 8, 186, 9, 8, 1, 8, 1, 8, 5, 8, 190, 8, 8, 10, 8, 12, 8, 193,
		9, 8, 1, 8, 1, 8, 1, 8, 4, 8, 198, 8, 8, 11, 8, 12, 8, 199, 3, 8, 202,
		8, 8, 1, 9, 1, 9, 1, 9, 3, 9, 207, 8, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 5, 10, 216, 8, 10, 10, 10, 12, 10, 219, 9, 10, 1, 11, 1,
		11, 1, 11, 1, 11, 3, 11, 225, 8, 11, 1, 11, 5, 11, 228, 8, 11, 10, 11,
		12, 11, 231, 9, 11, 1, 12, 1, 12, 3, 12, 235, 8, 12, 1, 12, 3, 12, 238,
		8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 3, 13, 245, 8, 13, 1, 13, 1,
		13, 1, 13, 5, 13, 250, 8, 13, 10, 13, 12, 13, 253, 9, 13, 1, 13, 1, 13,
		1, 13, 1, 13, 5, 13, 259, 8, 13, 10, 13, 12, 13, 262, 9, 13, 1, 13, 1,
		13, 1, 13, 3, 13, 267, 8, 13, 1, 13, 1, 13, 1, 13, 5, 13, 272, 8, 13, 10,
		13, 12, 13, 275, 9, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13,
		1, 13, 3, 13, 285, 8, 13, 1, 13, 5, 13, 288, 8, 13, 10, 13, 12, 13, 291,
		9, 13, 1, 13, 1, 13, 1, 13, 3, 13, 296, 8, 13, 3, 13, 298, 8, 13, 1, 13,
		1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 5, 13, 306, 8, 13, 10, 13, 12, 13, 309,
		9, 13, 1, 13, 1, 13, 3, 13, 313, 8, 13, 1, 14, 1, 14, 5, 14, 317, 8, 14,
		10, 14, 12, 14, 320, 9, 14, 1, 14, 3, 14, 323, 8, 14, 1, 14, 1, 14, 3,
		14, 327, 8, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 16,
		1, 16, 5, 16, 338, 8, 16, 10, 16, 12, 16, 341, 9, 16, 1, 17, 1, 17, 1,
		18, 1, 18, 1, 18, 1, 18, 5, 18, 349, 8, 18, 10, 18, 12, 18, 352, 9, 18,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 360, 8, 19, 1, 20, 1,
		20, 1, 20, 1, 20, 5, 20, 366, 8, 20, 10, 20, 12, 20, 369, 9, 20, 1, 21,
		1, 21, 3, 21, 373, 8, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1,
		21, 3, 21, 382, 8, 21, 1, 22, 1, 22, 3, 22, 386, 8, 22, 1, 23, 1, 23, 1,
		23, 1, 23, 1, 24, 1, 24, 1, 24, 3, 24, 395, 8, 24, 1, 25, 1, 25, 1, 25,
		1, 25, 1, 25, 5, 25, 402, 8, 25, 10, 25, 12, 25, 405, 9, 25, 1, 25, 1,
		25, 1, 25, 1, 25, 5, 25, 411, 8, 25, 10, 25, 12, 25, 414, 9, 25, 3, 25,
		416, 8, 25, 1, 25, 1, 25, 1, 26, 1, 26, 5, 26, 422, 8, 26, 10, 26, 12,
		26, 425, 9, 26, 1, 27, 3, 27, 428, 8, 27, 1, 27, 1, 27, 3, 27, 432, 8,
		27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27,
		443, 8, 27, 1, 27, 3, 27, 446, 8, 27, 1, 28, 1, 28, 3, 28, 450, 8, 28,
		1, 28, 1, 28, 1, 29, 1, 29, 1, 29, 1, 29, 5, 29, 458, 8, 29, 10, 29, 12,
		29, 461, 9, 29, 1, 29, 1, 29, 1, 30, 3, 30, 466, 8, 30, 1, 30, 1, 30, 3,
		30, 470, 8, 30, 1, 30, 1, 30, 1, 30, 3, 30, 475, 8, 30, 1, 31, 1, 31, 1,
		31, 1, 31, 5, 31, 481, 8, 31, 10, 31, 12, 31, 484, 9, 31, 1, 31, 1, 31,
		3, 31, 488, 8, 31, 1, 31, 1, 31, 1, 31, 3, 31, 493, 8, 31, 1, 31, 1, 31,
		3, 31, 497, 8, 31, 1, 31, 1, 31, 1, 31, 1, 31, 1, 31, 5, 31, 504, 8, 31,
		10, 31, 12, 31, 507, 9, 31, 3, 31, 509, 8, 31, 1, 31, 1, 31, 3, 31, 513,
		8, 31, 1, 32, 1, 32, 1, 32, 3, 32, 518, 8, 32, 1, 33, 1, 33, 3, 33, 522,
		8, 33, 1, 34, 1, 34, 1, 34, 5, 34, 527, 8, 34, 10, 34, 12, 34, 530, 9,
		34, 1, 35, 1, 35, 1, 35, 5, 35, 535, 8, 35, 10, 35, 12, 35, 538, 9, 35,
		1, 36, 1, 36, 1, 36, 3, 36, 543, 8, 36, 1, 37, 1, 37, 1, 37, 1, 37, 3,
		37, 549, 8, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37,
		1, 37, 3, 37, 560, 8, 37, 1, 37, 3, 37, 563, 8, 37, 1, 38, 1, 38, 1, 38,
		5, 38, 568, 8, 38, 10, 38, 12, 38, 571, 9, 38, 1, 39, 1, 39, 1, 39, 5,
		39, 576, 8, 39, 10, 39, 12, 39, 579, 9, 39, 1, 40, 1, 40, 1, 40, 1, 40,
		3, 40, 585, 8, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 1, 40, 3, 40, 593,
		8, 40, 1, 40, 1, 40, 1, 40, 5, 40, 598, 8, 40, 10, 40, 12, 40, 601, 9,
		40, 1, 40, 3, 40, 604, 8, 40, 1, 40, 3, 40, 607, 8, 40, 1, 40, 1, 40, 1,
		40, 1, 40, 3, 40, 613, 8, 40, 1, 40, 0, 0, 41, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50,
		52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 0, 7, 1, 0,
		79, 80, 2, 0, 25, 25, 57, 57, 3, 0, 30, 30, 41, 41, 58, 58, 2, 0, 42, 42,
		45, 45, 2, 0, 7, 7, 16, 16, 1, 0, 72, 73, 1, 0, 74, 75, 690, 0, 88, 1,
		0, 0, 0, 2, 95, 1, 0, 0, 0, 4, 97, 1, 0, 0, 0, 6, 107, 1, 0, 0, 0, 8, 115,
		1, 0, 0, 0, 10, 126, 1, 0, 0, 0, 12, 139, 1, 0, 0, 0, 14, 149, 1, 0, 0,
		0, 16, 201, 1, 0, 0, 0, 18, 206, 1, 0, 0, 0, 20, 210, 1, 0, 0, 0, 22, 220,
		1, 0, 0, 0, 24, 232, 1, 0, 0, 0, 26, 312, 1, 0, 0, 0, 28, 314, 1, 0, 0,
		0, 30, 328, 1, 0, 0, 0, 32, 333, 1, 0, 0, 0, 34, 342, 1, 0, 0, 0, 36, 344,
		1, 0, 0, 0, 38, 359, 1, 0, 0, 0, 40, 361, 1, 0, 0, 0, 42, 381, 1, 0, 0,
		0, 44, 385, 1, 0, 0, 0, 46, 387, 1, 0, 0, 0, 48, 394, 1, 0, 0, 0, 50, 396,
		1, 0, 0, 0, 52, 419, 1, 0, 0, 0, 54, 445, 1, 0, 0, 0, 56, 447, 1, 0, 0,
		0, 58, 453, 1, 0, 0, 0, 60, 474, 1, 0, 0, 0, 62, 487, 1, 0, 0, 0, 64, 514,
		1, 0, 0, 0, 66, 519, 1, 0, 0, 0, 68, 523, 1, 0, 0, 0, 70, 531, 1, 0, 0,
		0, 72, 542, 1, 0, 0, 0, 74, 544, 1, 0, 0, 0, 76, 564, 1, 0, 0, 0, 78, 572,
		1, 0, 0, 0, 80, 612, 1, 0, 0, 0, 82, 89, 3, 10, 5, 0, 83, 89, 3, 12, 6,
		0, 84, 89, 3, 14, 7, 0, 85, 89, 3, 16, 8, 0, 86, 89, 3, 30, 15, 0, 87,
		89, 3, 62, 31, 0, 88, 82, 1, 0, 0, 0, 88, 83, 1, 0, 0, 0, 88, 84, 1, 0,
		0, 0, 88, 85, 1, 0, 0, 0, 88, 86, 1, 0, 0, 0, 88, 87, 1, 0, 0, 0, 88, 89,
		1, 0, 0, 0, 89, 91, 1, 0, 0, 0, 90, 92, 5, 71, 0, 0, 91, 90, 1, 0, 0, 0,
		91, 92, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 94, 5, 0, 0, 1, 94, 1, 1, 0,
		0, 0, 95, 96, 7, 0, 0, 0, 96, 3, 1, 0, 0, 0, 97, 104, 3, 2, 1, 0, 98, 100,
		5, 70, 0, 0, 99, 98, 1, 0, 0, 0, 99, 100, 1, 0, 0, 0, 100, 101, 1, 0, 0,
		0, 101, 103, 3, 2, 1, 0, 102, 99, 1, 0, 0, 0, 103, 106, 1, 0, 0, 0, 104,
		102, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 5, 1, 0, 0, 0, 106, 104, 1,
		0, 0, 0, 107, 112, 3, 2, 1, 0, 108, 109, 5, 70, 0, 0, 109, 111, 3, 2, 1,
		0, 110, 108, 1, 0, 0, 0, 111, 114, 1, 0, 0, 0, 112, 110, 1, 0, 0, 0, 112,
		113, 1, 0, 0, 0, 113, 7, 1, 0, 0, 0, 114, 112, 1, 0, 0, 0, 115, 116, 5,
		66, 0, 0, 116, 121, 3, 2, 1, 0, 117, 118, 5, 68, 0, 0, 118, 120, 3, 2,
		1, 0, 119, 117, 1, 0, 0, 0, 120, 123, 1, 0, 0, 0, 121, 119, 1, 0, 0, 0,
		121, 122, 1, 0, 0, 0, 122, 124, 1, 0, 0, 0, 123, 121, 1, 0, 0, 0, 124,
		125, 5, 67, 0, 0, 125, 9, 1, 0, 0, 0, 126, 127, 5, 60, 0, 0, 127, 132,
		5, 78, 0, 0, 128, 129, 5, 68, 0, 0, 129, 131, 5, 78, 0, 0, 130, 128, 1,
		0, 0, 0, 131, 134, 1, 0, 0, 0, 132, 130, 1, 0, 0, 0, 132, 133, 1, 0, 0,
		0, 133, 137, 1, 0, 0, 0, 134, 132, 1, 0, 0, 0, 135, 136, 5, 63, 0, 0, 136,
		138, 7, 1, 0, 0, 137, 135, 1, 0, 0, 0, 137, 138, 1, 0, 0, 0, 138, 11, 1,
		0, 0, 0, 139, 140, 5, 34, 0, 0, 140, 141, 5, 23, 0, 0, 141, 146, 5, 78,
		0, 0, 142, 143, 5, 68, 0, 0, 143, 145, 5, 78, 0, 0, 144, 142, 1, 0, 0,
		0, 145, 148, 1, 0, 0, 0, 146, 144, 1, 0, 0, 0, 146, 147, 1, 0, 0, 0, 147,
		13, 1, 0, 0, 0, 148, 146, 1, 0, 0, 0, 149, 150, 5, 32, 0, 0, 150, 151,
		3, 4, 2, 0, 151, 152, 3, 8, 4, 0, 152, 153, 5, 51, 0, 0, 153, 155, 3, 4,
		2, 0, 154, 156, 3, 8, 4, 0, 155, 154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0,
		156, 15, 1, 0, 0, 0, 157, 158, 5, 19, 0, 0, 158, 162, 3, 6, 3, 0, 159,
		161, 3, 26, 13, 0, 160, 159, 1, 0, 0, 0, 161, 164, 1, 0, 0, 0, 162, 160,
		1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 202, 1, 0, 0, 0, 164, 162, 1, 0,
		0, 0, 165, 166, 5, 61, 0, 0, 166, 168, 3, 6, 3, 0, 167, 169, 5, 80, 0,
		0, 168, 167, 1, 0, 0, 0, 168, 169, 1, 0, 0, 0, 169, 173, 1, 0, 0, 0, 170,
		172, 3, 26, 13, 0, 171, 170, 1, 0, 0, 0, 172, 175, 1, 0, 0, 0, 173, 171,
		1, 0, 0, 0, 173, 174, 1, 0, 0, 0, 174, 202, 1, 0, 0, 0, 175, 173, 1, 0,
		0, 0, 176, 177, 5, 21, 0, 0, 177, 178, 3, 6, 3, 0, 178, 179, 5, 66, 0,
		0, 179, 184, 3, 18, 9, 0, 180, 181, 5, 68, 0, 0, 181, 183, 3, 18, 9, 0,
		182, 180, 1, 0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184,
		185, 1, 0, 0, 0, 185, 187, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187, 191,
		5, 67, 0, 0, 188, 190, 3, 26, 13, 0, 189, 188, 1, 0, 0, 0, 190, 193, 1,
		0, 0, 0, 191, 189, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 202, 1, 0, 0,
		0, 193, 191, 1, 0, 0, 0, 194, 195, 5, 1, 0, 0, 195, 197, 3, 4, 2, 0, 196,
		198, 3, 26, 13, 0, 197, 196, 1, 0, 0, 0, 198, 199, 1, 0, 0, 0, 199, 197,
		1, 0, 0, 0, 199, 200, 1, 0, 0, 0, 200, 202, 1, 0, 0, 0, 201, 157, 1, 0,
		0, 0, 201, 165, 1, 0, 0, 0, 201, 176, 1, 0, 0, 0, 201, 194, 1, 0, 0, 0,
		202, 17, 1, 0, 0, 0, 203, 204, 3, 2, 1, 0, 204, 205, 5, 69, 0, 0, 205,
		207, 1, 0, 0, 0, 206, 203, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0, 207, 208,
		1, 0, 0, 0, 208, 209, 3, 20, 10, 0, 209, 19, 1, 0, 0, 0, 210, 217, 3, 4,
		2, 0, 211, 216, 5, 59, 0, 0, 212, 216, 5, 40, 0, 0, 213, 216, 5, 24, 0,
		0, 214, 216, 3, 22, 11, 0, 215, 211, 1, 0, 0, 0, 215, 212, 1, 0, 0, 0,
		215, 213, 1, 0, 0, 0, 215, 214, 1, 0, 0, 0, 216, 219, 1, 0, 0, 0, 217,
		215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 21, 1, 0, 0, 0, 219, 217, 1,
		0, 0, 0, 220, 221, 5, 12, 0, 0, 221, 224, 3, 8, 4, 0, 222, 223, 5, 51,
		0, 0, 223, 225, 3, 8, 4, 0, 224, 222, 1, 0, 0, 0, 224, 225, 1, 0, 0, 0,
		225, 229, 1, 0, 0, 0, 226, 228, 5, 80, 0, 0, 227, 226, 1, 0, 0, 0, 228,
		231, 1, 0, 0, 0, 229, 227, 1, 0, 0, 0, 229, 230, 1, 0, 0, 0, 230, 23, 1,
		0, 0, 0, 231, 229, 1, 0, 0, 0, 232, 234, 3, 4, 2, 0, 233, 235, 3, 22, 11,
		0, 234, 233, 1, 0, 0, 0, 234, 235, 1, 0, 0, 0, 235, 237, 1, 0, 0, 0, 236,
		238, 5, 24, 0, 0, 237, 236, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238, 25,
		1, 0, 0, 0, 239, 240, 5, 28, 0, 0, 240, 313, 5, 77, 0, 0, 241, 242, 5,
		53, 0, 0, 242, 245, 5, 46, 0, 0, 243, 245, 5, 14, 0, 0, 244, 241, 1, 0,
		0, 0, 244, 243, 1, 0, 0, 0, 245, 246, 1, 0, 0, 0, 246, 251, 3, 24, 12,
		0, 247, 248, 5, 68, 0, 0, 248, 250, 3, 24, 12, 0, 249, 247, 1, 0, 0, 0,
		250, 253, 1, 0, 0, 0, 251, 249, 1, 0, 0, 0, 251, 252, 1, 0, 0, 0, 252,
		313, 1, 0, 0, 0, 253, 251, 1, 0, 0, 0, 254, 255, 5, 50, 0, 0, 255, 260,
		5, 78, 0, 0, 256, 257, 5, 68, 0, 0, 257, 259, 5, 78, 0, 0, 258, 256, 1,
		0, 0, 0, 259, 262, 1, 0, 0, 0, 260, 258, 1, 0, 0, 0, 260, 261, 1, 0, 0,
		0, 261, 313, 1, 0, 0, 0, 262, 260, 1, 0, 0, 0, 263, 267, 5, 2, 0, 0, 264,
		265, 5, 27, 0, 0, 265, 267, 5, 12, 0, 0, 266, 263, 1, 0, 0, 0, 266, 264,
		1, 0, 0, 0, 267, 268, 1, 0, 0, 0, 268, 273, 3, 4, 2, 0, 269, 270, 5, 68,
		0, 0, 270, 272, 3, 4, 2, 0, 271, 269, 1, 0, 0, 0, 272, 275, 1, 0, 0, 0,
		273, 271, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0, 274, 313, 1, 0, 0, 0, 275,
		273, 1, 0, 0, 0, 276, 277, 5, 33, 0, 0, 277, 313, 3, 4, 2, 0, 278, 313,
		5, 20, 0, 0, 279, 280, 5, 44, 0, 0, 280, 313, 5, 78, 0, 0, 281, 282, 5,
		54, 0, 0, 282, 284, 3, 6, 3, 0, 283, 285, 5, 39, 0, 0, 284, 283, 1, 0,
		0, 0, 284, 285, 1, 0, 0, 0, 285, 289, 1, 0, 0, 0, 286, 288, 5, 80, 0, 0,
		287, 286, 1, 0, 0, 0, 288, 291, 1, 0, 0, 0, 289, 287, 1, 0, 0, 0, 289,
		290, 1, 0, 0, 0, 290, 313, 1, 0, 0, 0, 291, 289, 1, 0, 0, 0, 292, 298,
		5, 32, 0, 0, 293, 295, 5, 59, 0, 0, 294, 296, 5, 32, 0, 0, 295, 294, 1,
		0, 0, 0, 295, 296, 1, 0, 0, 0, 296, 298, 1, 0, 0, 0, 297, 292, 1, 0, 0,
		0, 297, 293, 1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299, 313, 3, 8, 4, 0, 300,
		301, 5, 13, 0, 0, 301, 302, 5, 66, 0, 0, 302, 307, 3, 28, 14, 0, 303, 304,
		5, 68, 0, 0, 304, 306, 3, 28, 14, 0, 305, 303, 1, 0, 0, 0, 306, 309, 1,
		0, 0, 0, 307, 305, 1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 310, 1, 0, 0,
		0, 309, 307, 1, 0, 0, 0, 310, 311, 5, 67, 0, 0, 311, 313, 1, 0, 0, 0, 312,
		239, 1, 0, 0, 0, 312, 244, 1, 0, 0, 0, 312, 254, 1, 0, 0, 0, 312, 266,
		1, 0, 0, 0, 312, 276, 1, 0, 0, 0, 312, 278, 1, 0, 0, 0, 312, 279, 1, 0,
		0, 0, 312, 281, 1, 0, 0, 0, 312, 297, 1, 0, 0, 0, 312, 300, 1, 0, 0, 0,
		313, 27, 1, 0, 0, 0, 314, 318, 3, 2, 1, 0, 315, 317, 5, 80, 0, 0, 316,
		315, 1, 0, 0, 0, 317, 320, 1, 0, 0, 0, 318, 316, 1, 0, 0, 0, 318, 319,
		1, 0, 0, 0, 319, 322, 1, 0, 0, 0, 320, 318, 1, 0, 0, 0, 321, 323, 5, 40,
		0, 0, 322, 321, 1, 0, 0, 0, 322, 323, 1, 0, 0, 0, 323, 326, 1, 0, 0, 0,
		324, 325, 5, 44, 0, 0, 325, 327, 5, 78, 0, 0, 326, 324, 1, 0, 0, 0, 326,
		327, 1, 0, 0, 0, 327, 29, 1, 0, 0, 0, 328, 329, 5, 35, 0, 0, 329, 330,
		3, 4, 2, 0, 330, 331, 5, 9, 0, 0, 331, 332, 3, 32, 16, 0, 332, 31, 1, 0,
		0, 0, 333, 339, 3, 36, 18, 0, 334, 335, 3, 34, 17, 0, 335, 336, 3, 36,
		18, 0, 336, 338, 1, 0, 0, 0, 337, 334, 1, 0, 0, 0, 338, 341, 1, 0, 0, 0,
		339, 337, 1, 0, 0, 0, 339, 340, 1, 0, 0, 0, 340, 33, 1, 0, 0, 0, 341, 339,
		1, 0, 0, 0, 342, 343, 7, 2, 0, 0, 343, 35, 1, 0, 0, 0, 344, 350, 3, 40,
		20, 0, 345, 346, 3, 38, 19, 0, 346, 347, 3, 40, 20, 0, 347, 349, 1, 0,
		0, 0, 348, 345, 1, 0, 0, 0, 349, 352, 1, 0, 0, 0, 350, 348, 1, 0, 0, 0,
		350, 351, 1, 0, 0, 0, 351, 37, 1, 0, 0, 0, 352, 350, 1, 0, 0, 0, 353, 354,
		5, 4, 0, 0, 354, 360, 5, 3, 0, 0, 355, 356, 5, 47, 0, 0, 356, 360, 5, 18,
		0, 0, 357, 358, 5, 11, 0, 0, 358, 360, 5, 43, 0, 0, 359, 353, 1, 0, 0,
		0, 359, 355, 1, 0, 0, 0, 359, 357, 1, 0, 0, 0, 360, 39, 1, 0, 0, 0, 361,
		367, 3, 42, 21, 0, 362, 366, 3, 44, 22, 0, 363, 364, 5, 64, 0, 0, 364,
		366, 3, 42, 21, 0, 365, 362, 1, 0, 0, 0, 365, 363, 1, 0, 0, 0, 366, 369,
		1, 0, 0, 0, 367, 365, 1, 0, 0, 0, 367, 368, 1, 0, 0, 0, 368, 41, 1, 0,
		0, 0, 369, 367, 1, 0, 0, 0, 370, 372, 3, 6, 3, 0, 371, 373, 5, 65, 0, 0,
		372, 371, 1, 0, 0, 0, 372, 373, 1, 0, 0, 0, 373, 382, 1, 0, 0, 0, 374,
		375, 5, 55, 0, 0, 375, 382, 3, 6, 3, 0, 376, 382, 3, 50, 25, 0, 377, 382,
		3, 46, 23, 0, 378, 379, 5, 5, 0, 0, 379, 380, 5, 52, 0, 0, 380, 382, 5,
		46, 0, 0, 381, 370, 1, 0, 0, 0, 381, 374, 1, 0, 0, 0, 381, 376, 1, 0, 0,
		0, 381, 377, 1, 0, 0, 0, 381, 378, 1, 0, 0, 0, 382, 43, 1, 0, 0, 0, 383,
		386, 3, 42, 21, 0, 384, 386, 3, 48, 24, 0, 385, 383, 1, 0, 0, 0, 385, 384,
		1, 0, 0, 0, 386, 45, 1, 0, 0, 0, 387, 388, 5, 66, 0, 0, 388, 389, 3, 32,
		16, 0, 389, 390, 5, 67, 0, 0, 390, 47, 1, 0, 0, 0, 391, 392, 5, 6, 0, 0,
		392, 395, 3, 2, 1, 0, 393, 395, 3, 54, 27, 0, 394, 391, 1, 0, 0, 0, 394,
		393, 1, 0, 0, 0, 395, 49, 1, 0, 0, 0, 396, 397, 5, 49, 0, 0, 397, 398,
		5, 66, 0, 0, 398, 403, 3, 52, 26, 0, 399, 400, 5, 68, 0, 0, 400, 402, 3,
		52, 26, 0, 401, 399, 1, 0, 0, 0, 402, 405, 1, 0, 0, 0, 403, 401, 1, 0,
		0, 0, 403, 404, 1, 0, 0, 0, 404, 415, 1, 0, 0, 0, 405, 403, 1, 0, 0, 0,
		406, 407, 5, 8, 0, 0, 407, 412, 3, 4, 2, 0, 408, 409, 5, 68, 0, 0, 409,
		411, 3, 4, 2, 0, 410, 408, 1, 0, 0, 0, 411, 414, 1, 0, 0, 0, 412, 410,
		1, 0, 0, 0, 412, 413, 1, 0, 0, 0, 413, 416, 1, 0, 0, 0, 414, 412, 1, 0,
		0, 0, 415, 406, 1, 0, 0, 0, 415, 416, 1, 0, 0, 0, 416, 417, 1, 0, 0, 0,
		417, 418, 5, 67, 0, 0, 418, 51, 1, 0, 0, 0, 419, 423, 3, 4, 2, 0, 420,
		422, 3, 48, 24, 0, 421, 420, 1, 0, 0, 0, 422, 425, 1, 0, 0, 0, 423, 421,
		1, 0, 0, 0, 423, 424, 1, 0, 0, 0, 424, 53, 1, 0, 0, 0, 425, 423, 1, 0,
		0, 0, 426, 428, 5, 76, 0, 0, 427, 426, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0,
		428, 429, 1, 0, 0, 0, 429, 446, 3, 60, 30, 0, 430, 432, 5, 43, 0, 0, 431,
		430, 1, 0, 0, 0, 431, 432, 1, 0, 0, 0, 432, 442, 1, 0, 0, 0, 433, 434,
		5, 36, 0, 0, 434, 443, 3, 60, 30, 0, 435, 436, 5, 29, 0, 0, 436, 443, 3,
		58, 29, 0, 437, 438, 5, 10, 0, 0, 438, 439, 3, 60, 30, 0, 439, 440, 5,
		4, 0, 0, 440, 441, 3, 60, 30, 0, 441, 443, 1, 0, 0, 0, 442, 433, 1, 0,
		0, 0, 442, 435, 1, 0, 0, 0, 442, 437, 1, 0, 0, 0, 443, 446, 1, 0, 0, 0,
		444, 446, 3, 56, 28, 0, 445, 427, 1, 0, 0, 0, 445, 431, 1, 0, 0, 0, 445,
		444, 1, 0, 0, 0, 446, 55, 1, 0, 0, 0, 447, 449, 5, 31, 0, 0, 448, 450,
		5, 43, 0, 0, 449, 448, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450, 451, 1, 0,
		0, 0, 451, 452, 7, 3, 0, 0, 452, 57, 1, 0, 0, 0, 453, 454, 5, 66, 0, 0,
		454, 459, 3, 60, 30, 0, 455, 456, 5, 68, 0, 0, 456, 458, 3, 60, 30, 0,
		457, 455, 1, 0, 0, 0, 458, 461, 1, 0, 0, 0, 459, 457, 1, 0, 0, 0, 459,
		460, 1, 0, 0, 0, 460, 462, 1, 0, 0, 0, 461, 459, 1, 0, 0, 0, 462, 463,
		5, 67, 0, 0, 463, 59, 1, 0, 0, 0, 464, 466, 5, 73, 0, 0, 465, 464, 1, 0,
		0, 0, 465, 466, 1, 0, 0, 0, 466, 467, 1, 0, 0, 0, 467, 475, 5, 77, 0, 0,
		468, 470, 5, 15, 0, 0, 469, 468, 1, 0, 0, 0, 469, 470, 1, 0, 0, 0, 470,
		471, 1, 0, 0, 0, 471, 475, 5, 78, 0, 0, 472, 475, 5, 56, 0, 0, 473, 475,
		5, 22, 0, 0, 474, 465, 1, 0, 0, 0, 474, 469, 1, 0, 0, 0, 474, 472, 1, 0,
		0, 0, 474, 473, 1, 0, 0, 0, 475, 61, 1, 0, 0, 0, 476, 477, 5, 38, 0, 0,
		477, 482, 3, 64, 32, 0, 478, 479, 5, 68, 0, 0, 479, 481, 3, 64, 32, 0,
		480, 478, 1, 0, 0, 0, 481, 484, 1, 0, 0, 0, 482, 480, 1, 0, 0, 0, 482,
		483, 1, 0, 0, 0, 483, 485, 1, 0, 0, 0, 484, 482, 1, 0, 0, 0, 485, 486,
		5, 23, 0, 0, 486, 488, 1, 0, 0, 0, 487, 476, 1, 0, 0, 0, 487, 488, 1, 0,
		0, 0, 488, 489, 1, 0, 0, 0, 489, 492, 3, 32, 16, 0, 490, 491, 5, 62, 0,
		0, 491, 493, 3, 68, 34, 0, 492, 490, 1, 0, 0, 0, 492, 493, 1, 0, 0, 0,
		493, 496, 1, 0, 0, 0, 494, 495, 5, 26, 0, 0, 495, 497, 3, 68, 34, 0, 496,
		494, 1, 0, 0, 0, 496, 497, 1, 0, 0, 0, 497, 508, 1, 0, 0, 0, 498, 499,
		5, 48, 0, 0, 499, 500, 5, 12, 0, 0, 500, 505, 3, 66, 33, 0, 501, 502, 5,
		68, 0, 0, 502, 504, 3, 66, 33, 0, 503, 501, 1, 0, 0, 0, 504, 507, 1, 0,
		0, 0, 505, 503, 1, 0, 0, 0, 505, 506, 1, 0, 0, 0, 506, 509, 1, 0, 0, 0,
		507, 505, 1, 0, 0, 0, 508, 498, 1, 0, 0, 0, 508, 509, 1, 0, 0, 0, 509,
		512, 1, 0, 0, 0, 510, 511, 5, 37, 0, 0, 511, 513, 5, 77, 0, 0, 512, 510,
		1, 0, 0, 0, 512, 513, 1, 0, 0, 0, 513, 63, 1, 0, 0, 0, 514, 517, 3, 68,
		34, 0, 515, 516, 5, 6, 0, 0, 516, 518, 3, 4, 2, 0, 517, 515, 1, 0, 0, 0,
		517, 518, 1, 0, 0, 0, 518, 65, 1, 0, 0, 0, 519, 521, 3, 68, 34, 0, 520,
		522, 7, 4, 0, 0, 521, 520, 1, 0, 0, 0, 521, 522, 1, 0, 0, 0, 522, 67, 1,
		0, 0, 0, 523, 528, 3, 70, 35, 0, 524, 525, 5, 47, 0, 0, 525, 527, 3, 70,
		35, 0, 526, 524, 1, 0, 0, 0, 527, 530, 1, 0, 0, 0, 528, 526, 1, 0, 0, 0,
		528, 529, 1, 0, 0, 0, 529, 69, 1, 0, 0, 0, 530, 528, 1, 0, 0, 0, 531, 536,
		3, 72, 36, 0, 532, 533, 5, 4, 0, 0, 533, 535, 3, 72, 36, 0, 534, 532, 1,
		0, 0, 0, 535, 538, 1, 0, 0, 0, 536, 534, 1, 0, 0, 0, 536, 537, 1, 0, 0,
		0, 537, 71, 1, 0, 0, 0, 538, 536, 1, 0, 0, 0, 539, 540, 5, 43, 0, 0, 540,
		543, 3, 72, 36, 0, 541, 543, 3, 74, 37, 0, 542, 539, 1, 0, 0, 0, 542, 541,
		1, 0, 0, 0, 543, 73, 1, 0, 0, 0, 544, 562, 3, 76, 38, 0, 545, 546, 5, 76,
		0, 0, 546, 563, 3, 76, 38, 0, 547, 549, 5, 43, 0, 0, 548, 547, 1, 0, 0,
		0, 548, 549, 1, 0, 0, 0, 549, 559, 1, 0, 0, 0, 550, 551, 5, 36, 0, 0, 551,
		560, 3, 76, 38, 0, 552, 553, 5, 29, 0, 0, 553, 560, 3, 58, 29, 0, 554,
		555, 5, 10, 0, 0, 555, 556, 3, 76, 38, 0, 556, 557, 5, 4, 0, 0, 557, 558,
		3, 76, 38, 0, 558, 560, 1, 0, 0, 0, 559, 550, 1, 0, 0, 0, 559, 552, 1,
		0, 0, 0, 559, 554, 1, 0, 0, 0, 560, 563, 1, 0, 0, 0, 561, 563, 3, 56, 28,
		0, 562, 545, 1, 0, 0, 0, 562, 548, 1, 0, 0, 0, 562, 561, 1, 0, 0, 0, 562,
		563, 1, 0, 0, 0, 563, 75, 1, 0, 0, 0, 564, 569, 3, 78, 39, 0, 565, 566,
		7, 5, 0, 0, 566, 568, 3, 78, 39, 0, 567, 565, 1, 0, 0, 0, 568, 571, 1,
		0, 0, 0, 569, 567, 1, 0, 0, 0, 569, 570, 1, 0, 0, 0, 570, 77, 1, 0, 0,
		0, 571, 569, 1, 0, 0, 0, 572, 577, 3, 80, 40, 0, 573, 574, 7, 6, 0, 0,
		574, 576, 3, 80, 40, 0, 575, 573, 1, 0, 0, 0, 576, 579, 1, 0, 0, 0, 577,
		575, 1, 0, 0, 0, 577, 578, 1, 0, 0, 0, 578, 79, 1, 0, 0, 0, 579, 577, 1,
		0, 0, 0, 580, 581, 5, 73, 0, 0, 581, 613, 3, 80, 40, 0, 582, 613, 5, 77,
		0, 0, 583, 585, 5, 15, 0, 0, 584, 583, 1, 0, 0, 0, 584, 585, 1, 0, 0, 0,
		585, 586, 1, 0, 0, 0, 586, 613, 5, 78, 0, 0, 587, 613, 5, 56, 0, 0, 588,
		613, 5, 22, 0, 0, 589, 606, 3, 4, 2, 0, 590, 592, 5, 66, 0, 0, 591, 593,
		5, 17, 0, 0, 592, 591, 1, 0, 0, 0, 592, 593, 1, 0, 0, 0, 593, 603, 1, 0,
		0, 0, 594, 599, 3, 68, 34, 0, 595, 596, 5, 68, 0, 0, 596, 598, 3, 68, 34,
		0, 597, 595, 1, 0, 0, 0, 598, 601, 1, 0, 0, 0, 599, 597, 1, 0, 0, 0, 599,
		600, 1, 0, 0, 0, 600, 604, 1, 0, 0, 0, 601, 599, 1, 0, 0, 0, 602, 604,
		5, 74, 0, 0, 603, 594, 1, 0, 0, 0, 603, 602, 1, 0, 0, 0, 603, 604, 1, 0,
		0, 0, 604, 605, 1, 0, 0, 0, 605, 607, 5, 67, 0, 0, 606, 590, 1, 0, 0, 0,
		606, 607, 1, 0, 0, 0, 607, 613, 1, 0, 0, 0, 608, 609, 5, 66, 0, 0, 609,
		610, 3, 68, 34, 0, 610, 611, 5, 67, 0, 0, 611, 613, 1, 0, 0, 0, 612, 580,
		1, 0, 0, 0, 612, 582, 1, 0, 0, 0, 612, 584, 1, 0, 0, 0, 612, 587, 1, 0,
		0, 0, 612, 588, 1, 0, 0, 0, 612, 589, 1, 0, 0, 0, 612, 608, 1, 0, 0, 0,
		613, 81, 1, 0, 0, 0, 83, 88, 91, 99, 104, 112, 121, 132, 137, 146, 155,
		162, 168, 173, 184, 191, 199, 201, 206, 215, 217, 224, 229, 234, 237, 244,
		251, 260, 266, 273, 284, 289, 295, 297, 307, 312, 318, 322, 326, 339, 350,
		359, 365, 367, 372, 381, 385, 394, 403, 412, 415, 423, 427, 431, 442, 445,
		449, 459, 465, 469, 474, 482, 487, 492, 496, 505, 508, 512, 517, 521, 528,
		536, 542, 548, 559, 562, 569, 577, 584, 592, 599, 603, 606, 612,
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
	LisaDParserCOLUMNS      = 13
	LisaDParserCOVERS       = 14
	LisaDParserDATE         = 15
	LisaDParserDESC         = 16
	LisaDParserDISTINCT     = 17
	LisaDParserELSE         = 18
	LisaDParserENTITY       = 19
	LisaDParserEXCLUDED     = 20
	LisaDParserFACT         = 21
	LisaDParserFALSE        = 22
	LisaDParserFROM         = 23
	LisaDParserGUESSED      = 24
	LisaDParserGUESSES      = 25
	LisaDParserHAVING       = 26
	LisaDParserIDENTIFIED   = 27
	LisaDParserIMPORTANCE   = 28
	LisaDParserIN           = 29
	LisaDParserINTERSECTION = 30
	LisaDParserIS           = 31
	LisaDParserKEY          = 32
	LisaDParserLABEL        = 33
	LisaDParserLEARN        = 34
	LisaDParserLET          = 35
	LisaDParserLIKE         = 36
	LisaDParserLIMIT        = 37
	LisaDParserLIST         = 38
	LisaDParserLOWERCASE    = 39
	LisaDParserMANDATORY    = 40
	LisaDParserMINUS        = 41
	LisaDParserMISSING      = 42
	LisaDParserNOT          = 43
	LisaDParserNOTE         = 44
	LisaDParserNULL         = 45
	LisaDParserOF           = 46
	LisaDParserOR           = 47
	LisaDParserORDER        = 48
	LisaDParserPPQ          = 49
	LisaDParserREAD         = 50
	LisaDParserREFERENCES   = 51
	LisaDParserREPETITION   = 52
	LisaDParserSUBTYPE      = 53
	LisaDParserTABLE        = 54
	LisaDParserTHAT         = 55
	LisaDParserTRUE         = 56
	LisaDParserTYPES        = 57
	LisaDParserUNION        = 58
	LisaDParserUNIQUE       = 59
	LisaDParserUSE          = 60
	LisaDParserVALUE        = 61
	LisaDParserWHERE        = 62
	LisaDParserWITHOUT      = 63
	LisaDParserCOMPOSE      = 64
	LisaDParserREVERSE      = 65
	LisaDParserOPEN         = 66
	LisaDParserCLOSE        = 67
	LisaDParserCOMMA        = 68
	LisaDParserCOLON        = 69
	LisaDParserDOT          = 70
	LisaDParserSEMICOLON    = 71
	LisaDParserPLUS         = 72
	LisaDParserDASH         = 73
	LisaDParserSTAR         = 74
	LisaDParserSLASH        = 75
	LisaDParserCOMPARE      = 76
	LisaDParserNUMBER       = 77
	LisaDParserSTRING       = 78
	LisaDParserQUOTED       = 79
	LisaDParserWORD         = 80
	LisaDParserCOMMENT      = 81
	LisaDParserSPACE        = 82
	LisaDParserUNCLOSED     = 83
	LisaDParserSTRAY        = 84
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
	LisaDParserRULE_item              = 32
	LisaDParserRULE_sortKey           = 33
	LisaDParserRULE_disjunction       = 34
	LisaDParserRULE_conjunction       = 35
	LisaDParserRULE_negation          = 36
	LisaDParserRULE_comparison        = 37
	LisaDParserRULE_sum               = 38
	LisaDParserRULE_product           = 39
	LisaDParserRULE_factor            = 40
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
	p.SetState(88)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case LisaDParserUSE:
		{
			p.SetState(82)
			p.Use()
		}

	case LisaDParserLEARN:
		{
			p.SetState(83)
			p.Learn()
		}

	case LisaDParserKEY:
		{
			p.SetState(84)
			p.Key()
		}

	case LisaDParserADJUST, LisaDParserENTITY, LisaDParserFACT, LisaDParserVALUE:
		{
			p.SetState(85)
			p.Declaration()
		}

	case LisaDParserLET:
		{
			p.SetState(86)
			p.Let()
		}

	case LisaDParserANY, LisaDParserLIST, LisaDParserPPQ, LisaDParserTHAT, LisaDParserOPEN, LisaDParserQUOTED, LisaDParserWORD:
		{
			p.SetState(87)
			p.Query()
		}

	case LisaDParserEOF, LisaDParserSEMICOLON:

	default:
	}
	p.SetState(91)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserSEMICOLON {
		{
			p.SetState(90)
			p.Match(LisaDParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(93)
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
		p.SetState(95)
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
		p.SetState(97)
		p.Word()
	}
	p.SetState(104)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&1537) != 0 {
		p.SetState(99)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDOT {
			{
				p.SetState(98)
				p.Match(LisaDParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(101)
			p.Word()
		}

		p.SetState(106)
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
		p.SetState(107)
		p.Word()
	}
	p.SetState(112)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserDOT {
		{
			p.SetState(108)
			p.Match(LisaDParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(109)
			p.Word()
		}

		p.SetState(114)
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
		p.SetState(115)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(116)
		p.Word()
	}
	p.SetState(121)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(117)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)
			p.Word()
		}

		p.SetState(123)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(124)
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
		p.SetState(126)
		p.Match(LisaDParserUSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(127)
		p.Match(LisaDParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(132)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(128)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(134)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(137)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserWITHOUT {
		{
			p.SetState(135)
			p.Match(LisaDParserWITHOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(136)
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
		p.SetState(139)
		p.Match(LisaDParserLEARN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(140)
		p.Match(LisaDParserFROM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(141)
		p.Match(LisaDParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(146)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(142)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(148)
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
		p.SetState(149)
		p.Match(LisaDParserKEY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(150)
		p.Name()
	}
	{
		p.SetState(151)
		p.Names()
	}
	{
		p.SetState(152)
		p.Match(LisaDParserREFERENCES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(153)
		p.Name()
	}
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserOPEN {
		{
			p.SetState(154)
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

	p.SetState(201)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserENTITY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(157)
			p.Match(LisaDParserENTITY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)
			p.Dotted()
		}
		p.SetState(162)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&604625855449161732) != 0 {
			{
				p.SetState(159)
				p.Clause()
			}

			p.SetState(164)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserVALUE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(165)
			p.Match(LisaDParserVALUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(166)
			p.Dotted()
		}
		p.SetState(168)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserWORD {
			{
				p.SetState(167)
				p.Match(LisaDParserWORD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(173)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&604625855449161732) != 0 {
			{
				p.SetState(170)
				p.Clause()
			}

			p.SetState(175)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserFACT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(176)
			p.Match(LisaDParserFACT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)
			p.Dotted()
		}
		{
			p.SetState(178)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(179)
			p.Role()
		}
		p.SetState(184)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(180)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(181)
				p.Role()
			}

			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(187)
			p.Match(LisaDParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&604625855449161732) != 0 {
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

	case LisaDParserADJUST:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(194)
			p.Match(LisaDParserADJUST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(195)
			p.Name()
		}
		p.SetState(197)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&604625855449161732) != 0) {
			{
				p.SetState(196)
				p.Clause()
			}

			p.SetState(199)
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
	p.SetState(206)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 17, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(203)
			p.Word()
		}
		{
			p.SetState(204)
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
		p.SetState(208)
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
		p.SetState(210)
		p.Name()
	}
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576461851831832576) != 0 {
		p.SetState(215)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserUNIQUE:
			{
				p.SetState(211)
				p.Match(LisaDParserUNIQUE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserMANDATORY:
			{
				p.SetState(212)
				p.Match(LisaDParserMANDATORY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserGUESSED:
			{
				p.SetState(213)
				p.Match(LisaDParserGUESSED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserBY:
			{
				p.SetState(214)
				p.Mapping()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(219)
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
		p.SetState(220)
		p.Match(LisaDParserBY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(221)
		p.Names()
	}
	p.SetState(224)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserREFERENCES {
		{
			p.SetState(222)
			p.Match(LisaDParserREFERENCES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(223)
			p.Names()
		}

	}
	p.SetState(229)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserWORD {
		{
			p.SetState(226)
			p.Match(LisaDParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(231)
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
		p.SetState(232)
		p.Name()
	}
	p.SetState(234)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserBY {
		{
			p.SetState(233)
			p.Mapping()
		}

	}
	p.SetState(237)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserGUESSED {
		{
			p.SetState(236)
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

	p.SetState(312)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserIMPORTANCE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(239)
			p.Match(LisaDParserIMPORTANCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserCOVERS, LisaDParserSUBTYPE:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(244)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserSUBTYPE:
			{
				p.SetState(241)
				p.Match(LisaDParserSUBTYPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(242)
				p.Match(LisaDParserOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserCOVERS:
			{
				p.SetState(243)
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
			p.SetState(246)
			p.Parent()
		}
		p.SetState(251)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(247)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(248)
				p.Parent()
			}

			p.SetState(253)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserREAD:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(254)
			p.Match(LisaDParserREAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(255)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(260)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(256)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(257)
				p.Match(LisaDParserSTRING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(262)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserALIAS, LisaDParserIDENTIFIED:
		p.EnterOuterAlt(localctx, 4)
		p.SetState(266)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserALIAS:
			{
				p.SetState(263)
				p.Match(LisaDParserALIAS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserIDENTIFIED:
			{
				p.SetState(264)
				p.Match(LisaDParserIDENTIFIED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(265)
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
			p.SetState(268)
			p.Name()
		}
		p.SetState(273)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(269)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(270)
				p.Name()
			}

			p.SetState(275)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserLABEL:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(276)
			p.Match(LisaDParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(277)
			p.Name()
		}

	case LisaDParserEXCLUDED:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(278)
			p.Match(LisaDParserEXCLUDED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserNOTE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(279)
			p.Match(LisaDParserNOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserTABLE:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(281)
			p.Match(LisaDParserTABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(282)
			p.Dotted()
		}
		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserLOWERCASE {
			{
				p.SetState(283)
				p.Match(LisaDParserLOWERCASE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserWORD {
			{
				p.SetState(286)
				p.Match(LisaDParserWORD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(291)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case LisaDParserKEY, LisaDParserUNIQUE:
		p.EnterOuterAlt(localctx, 9)
		p.SetState(297)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserKEY:
			{
				p.SetState(292)
				p.Match(LisaDParserKEY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case LisaDParserUNIQUE:
			{
				p.SetState(293)
				p.Match(LisaDParserUNIQUE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(295)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == LisaDParserKEY {
				{
					p.SetState(294)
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
			p.SetState(299)
			p.Names()
		}

	case LisaDParserCOLUMNS:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(300)
			p.Match(LisaDParserCOLUMNS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(301)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(302)
			p.Column()
		}
		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(303)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(304)
				p.Column()
			}

			p.SetState(309)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(310)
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
		p.SetState(314)
		p.Word()
	}
	p.SetState(318)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserWORD {
		{
			p.SetState(315)
			p.Match(LisaDParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(320)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(322)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserMANDATORY {
		{
			p.SetState(321)
			p.Match(LisaDParserMANDATORY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(326)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserNOTE {
		{
			p.SetState(324)
			p.Match(LisaDParserNOTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(325)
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
		p.SetState(328)
		p.Match(LisaDParserLET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(329)
		p.Name()
	}
	{
		p.SetState(330)
		p.Match(LisaDParserBE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(331)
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
		p.SetState(333)
		p.Conditions()
	}
	p.SetState(339)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288232576248709120) != 0 {
		{
			p.SetState(334)
			p.SetOperator()
		}
		{
			p.SetState(335)
			p.Conditions()
		}

		p.SetState(341)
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
		p.SetState(342)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288232576248709120) != 0) {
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
		p.SetState(344)
		p.Chain()
	}
	p.SetState(350)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737488357392) != 0 {
		{
			p.SetState(345)
			p.ConditionOperator()
		}
		{
			p.SetState(346)
			p.Chain()
		}

		p.SetState(352)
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
	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserAND:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(353)
			p.Match(LisaDParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(354)
			p.Match(LisaDParserALSO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(355)
			p.Match(LisaDParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(356)
			p.Match(LisaDParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserBUT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(357)
			p.Match(LisaDParserBUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(358)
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
		p.SetState(361)
		p.Lead()
	}
	p.SetState(367)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&108658208511394912) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&127493) != 0) {
		p.SetState(365)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserANY, LisaDParserAS, LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserPPQ, LisaDParserTHAT, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
			{
				p.SetState(362)
				p.Term()
			}

		case LisaDParserCOMPOSE:
			{
				p.SetState(363)
				p.Match(LisaDParserCOMPOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(364)
				p.Lead()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(369)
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

	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(370)
			p.Dotted()
		}
		p.SetState(372)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserREVERSE {
			{
				p.SetState(371)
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
			p.SetState(374)
			p.Match(LisaDParserTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(375)
			p.Dotted()
		}

	case LisaDParserPPQ:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(376)
			p.Placeholder()
		}

	case LisaDParserOPEN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(377)
			p.Group()
		}

	case LisaDParserANY:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(378)
			p.Match(LisaDParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(379)
			p.Match(LisaDParserREPETITION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(380)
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
	p.SetState(385)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserANY, LisaDParserPPQ, LisaDParserTHAT, LisaDParserOPEN, LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(383)
			p.Lead()
		}

	case LisaDParserAS, LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(384)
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
		p.SetState(387)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(388)
		p.Path()
	}
	{
		p.SetState(389)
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
	p.SetState(394)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserAS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(391)
			p.Match(LisaDParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(392)
			p.Word()
		}

	case LisaDParserBETWEEN, LisaDParserDATE, LisaDParserFALSE, LisaDParserIN, LisaDParserIS, LisaDParserLIKE, LisaDParserNOT, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(393)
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
		p.SetState(396)
		p.Match(LisaDParserPPQ)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(397)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(398)
		p.Point()
	}
	p.SetState(403)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(399)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(400)
			p.Point()
		}

		p.SetState(405)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(415)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserAVOID {
		{
			p.SetState(406)
			p.Match(LisaDParserAVOID)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(407)
			p.Name()
		}
		p.SetState(412)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(408)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(409)
				p.Name()
			}

			p.SetState(414)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(417)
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
		p.SetState(419)
		p.Name()
	}
	p.SetState(423)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&72066461539009600) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&57) != 0) {
		{
			p.SetState(420)
			p.Mark()
		}

		p.SetState(425)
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

	p.SetState(445)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDATE, LisaDParserFALSE, LisaDParserTRUE, LisaDParserDASH, LisaDParserCOMPARE, LisaDParserNUMBER, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(427)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserCOMPARE {
			{
				p.SetState(426)
				p.Match(LisaDParserCOMPARE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(429)
			p.Constant()
		}

	case LisaDParserBETWEEN, LisaDParserIN, LisaDParserLIKE, LisaDParserNOT:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(431)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserNOT {
			{
				p.SetState(430)
				p.Match(LisaDParserNOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(442)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserLIKE:
			{
				p.SetState(433)
				p.Match(LisaDParserLIKE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(434)
				p.Constant()
			}

		case LisaDParserIN:
			{
				p.SetState(435)
				p.Match(LisaDParserIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(436)
				p.Constants()
			}

		case LisaDParserBETWEEN:
			{
				p.SetState(437)
				p.Match(LisaDParserBETWEEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(438)
				p.Constant()
			}
			{
				p.SetState(439)
				p.Match(LisaDParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(440)
				p.Constant()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case LisaDParserIS:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(444)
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
		p.SetState(447)
		p.Match(LisaDParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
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
	{
		p.SetState(451)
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
		p.SetState(453)
		p.Match(LisaDParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(454)
		p.Constant()
	}
	p.SetState(459)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserCOMMA {
		{
			p.SetState(455)
			p.Match(LisaDParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(456)
			p.Constant()
		}

		p.SetState(461)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(462)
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

	p.SetState(474)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDASH, LisaDParserNUMBER:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(465)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDASH {
			{
				p.SetState(464)
				p.Match(LisaDParserDASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(467)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserDATE, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(469)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDATE {
			{
				p.SetState(468)
				p.Match(LisaDParserDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(471)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserTRUE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(472)
			p.Match(LisaDParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserFALSE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(473)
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
	LIST() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext
	FROM() antlr.TerminalNode
	WHERE() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	HAVING() antlr.TerminalNode
	ORDER() antlr.TerminalNode
	BY() antlr.TerminalNode
	AllSortKey() []ISortKeyContext
	SortKey(i int) ISortKeyContext
	LIMIT() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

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

func (s *QueryContext) LIST() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIST, 0)
}

func (s *QueryContext) AllItem() []IItemContext {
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

func (s *QueryContext) Item(i int) IItemContext {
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

func (s *QueryContext) FROM() antlr.TerminalNode {
	return s.GetToken(LisaDParserFROM, 0)
}

func (s *QueryContext) WHERE() antlr.TerminalNode {
	return s.GetToken(LisaDParserWHERE, 0)
}

func (s *QueryContext) AllDisjunction() []IDisjunctionContext {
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

func (s *QueryContext) Disjunction(i int) IDisjunctionContext {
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

func (s *QueryContext) HAVING() antlr.TerminalNode {
	return s.GetToken(LisaDParserHAVING, 0)
}

func (s *QueryContext) ORDER() antlr.TerminalNode {
	return s.GetToken(LisaDParserORDER, 0)
}

func (s *QueryContext) BY() antlr.TerminalNode {
	return s.GetToken(LisaDParserBY, 0)
}

func (s *QueryContext) AllSortKey() []ISortKeyContext {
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

func (s *QueryContext) SortKey(i int) ISortKeyContext {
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

func (s *QueryContext) LIMIT() antlr.TerminalNode {
	return s.GetToken(LisaDParserLIMIT, 0)
}

func (s *QueryContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(LisaDParserNUMBER, 0)
}

func (s *QueryContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *QueryContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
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
	p.SetState(487)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserLIST {
		{
			p.SetState(476)
			p.Match(LisaDParserLIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(477)
			p.Item()
		}
		p.SetState(482)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(478)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(479)
				p.Item()
			}

			p.SetState(484)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(485)
			p.Match(LisaDParserFROM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(489)
		p.Path()
	}
	p.SetState(492)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserWHERE {
		{
			p.SetState(490)
			p.Match(LisaDParserWHERE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(491)
			p.Disjunction()
		}

	}
	p.SetState(496)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserHAVING {
		{
			p.SetState(494)
			p.Match(LisaDParserHAVING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(495)
			p.Disjunction()
		}

	}
	p.SetState(508)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserORDER {
		{
			p.SetState(498)
			p.Match(LisaDParserORDER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(499)
			p.Match(LisaDParserBY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(500)
			p.SortKey()
		}
		p.SetState(505)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == LisaDParserCOMMA {
			{
				p.SetState(501)
				p.Match(LisaDParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(502)
				p.SortKey()
			}

			p.SetState(507)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserLIMIT {
		{
			p.SetState(510)
			p.Match(LisaDParserLIMIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(511)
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
	p.EnterRule(localctx, 64, LisaDParserRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(514)
		p.Disjunction()
	}
	p.SetState(517)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserAS {
		{
			p.SetState(515)
			p.Match(LisaDParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(516)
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
	p.EnterRule(localctx, 66, LisaDParserRULE_sortKey)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(519)
		p.Disjunction()
	}
	p.SetState(521)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == LisaDParserASC || _la == LisaDParserDESC {
		{
			p.SetState(520)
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
	p.EnterRule(localctx, 68, LisaDParserRULE_disjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(523)
		p.Conjunction()
	}
	p.SetState(528)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserOR {
		{
			p.SetState(524)
			p.Match(LisaDParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(525)
			p.Conjunction()
		}

		p.SetState(530)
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
	p.EnterRule(localctx, 70, LisaDParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(531)
		p.Negation()
	}
	p.SetState(536)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserAND {
		{
			p.SetState(532)
			p.Match(LisaDParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(533)
			p.Negation()
		}

		p.SetState(538)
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
	p.EnterRule(localctx, 72, LisaDParserRULE_negation)
	p.SetState(542)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(539)
			p.Match(LisaDParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(540)
			p.Negation()
		}

	case LisaDParserDATE, LisaDParserFALSE, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(541)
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
	AllSum() []ISumContext
	Sum(i int) ISumContext
	COMPARE() antlr.TerminalNode
	Missing() IMissingContext
	LIKE() antlr.TerminalNode
	IN() antlr.TerminalNode
	Constants() IConstantsContext
	BETWEEN() antlr.TerminalNode
	AND() antlr.TerminalNode
	NOT() antlr.TerminalNode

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

func (s *ComparisonContext) AllSum() []ISumContext {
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

func (s *ComparisonContext) Sum(i int) ISumContext {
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

func (s *ComparisonContext) Constants() IConstantsContext {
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

func (s *ComparisonContext) BETWEEN() antlr.TerminalNode {
	return s.GetToken(LisaDParserBETWEEN, 0)
}

func (s *ComparisonContext) AND() antlr.TerminalNode {
	return s.GetToken(LisaDParserAND, 0)
}

func (s *ComparisonContext) NOT() antlr.TerminalNode {
	return s.GetToken(LisaDParserNOT, 0)
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Comparison() (localctx IComparisonContext) {
	localctx = NewComparisonContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, LisaDParserRULE_comparison)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(544)
		p.Sum()
	}
	p.SetState(562)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case LisaDParserCOMPARE:
		{
			p.SetState(545)
			p.Match(LisaDParserCOMPARE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(546)
			p.Sum()
		}

	case LisaDParserBETWEEN, LisaDParserIN, LisaDParserLIKE, LisaDParserNOT:
		p.SetState(548)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserNOT {
			{
				p.SetState(547)
				p.Match(LisaDParserNOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(559)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case LisaDParserLIKE:
			{
				p.SetState(550)
				p.Match(LisaDParserLIKE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(551)
				p.Sum()
			}

		case LisaDParserIN:
			{
				p.SetState(552)
				p.Match(LisaDParserIN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(553)
				p.Constants()
			}

		case LisaDParserBETWEEN:
			{
				p.SetState(554)
				p.Match(LisaDParserBETWEEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(555)
				p.Sum()
			}
			{
				p.SetState(556)
				p.Match(LisaDParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(557)
				p.Sum()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case LisaDParserIS:
		{
			p.SetState(561)
			p.Missing()
		}

	case LisaDParserEOF, LisaDParserAND, LisaDParserAS, LisaDParserASC, LisaDParserDESC, LisaDParserFROM, LisaDParserHAVING, LisaDParserLIMIT, LisaDParserOR, LisaDParserORDER, LisaDParserCLOSE, LisaDParserCOMMA, LisaDParserSEMICOLON:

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
	p.EnterRule(localctx, 76, LisaDParserRULE_sum)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(564)
		p.Product()
	}
	p.SetState(569)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserPLUS || _la == LisaDParserDASH {
		{
			p.SetState(565)
			_la = p.GetTokenStream().LA(1)

			if !(_la == LisaDParserPLUS || _la == LisaDParserDASH) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(566)
			p.Product()
		}

		p.SetState(571)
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

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, LisaDParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(572)
		p.Factor()
	}
	p.SetState(577)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == LisaDParserSTAR || _la == LisaDParserSLASH {
		{
			p.SetState(573)
			_la = p.GetTokenStream().LA(1)

			if !(_la == LisaDParserSTAR || _la == LisaDParserSLASH) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(574)
			p.Factor()
		}

		p.SetState(579)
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
	Name() INameContext
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	DISTINCT() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	STAR() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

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

func (s *FactorContext) AllDisjunction() []IDisjunctionContext {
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

func (s *FactorContext) Disjunction(i int) IDisjunctionContext {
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

func (s *FactorContext) STAR() antlr.TerminalNode {
	return s.GetToken(LisaDParserSTAR, 0)
}

func (s *FactorContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(LisaDParserCOMMA)
}

func (s *FactorContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(LisaDParserCOMMA, i)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *LisaDParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, LisaDParserRULE_factor)
	var _la int

	p.SetState(612)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case LisaDParserDASH:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(580)
			p.Match(LisaDParserDASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(581)
			p.Factor()
		}

	case LisaDParserNUMBER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(582)
			p.Match(LisaDParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserDATE, LisaDParserSTRING:
		p.EnterOuterAlt(localctx, 3)
		p.SetState(584)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserDATE {
			{
				p.SetState(583)
				p.Match(LisaDParserDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(586)
			p.Match(LisaDParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserTRUE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(587)
			p.Match(LisaDParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserFALSE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(588)
			p.Match(LisaDParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case LisaDParserQUOTED, LisaDParserWORD:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(589)
			p.Name()
		}
		p.SetState(606)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == LisaDParserOPEN {
			{
				p.SetState(590)
				p.Match(LisaDParserOPEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(592)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == LisaDParserDISTINCT {
				{
					p.SetState(591)
					p.Match(LisaDParserDISTINCT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			p.SetState(603)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case LisaDParserDATE, LisaDParserFALSE, LisaDParserNOT, LisaDParserTRUE, LisaDParserOPEN, LisaDParserDASH, LisaDParserNUMBER, LisaDParserSTRING, LisaDParserQUOTED, LisaDParserWORD:
				{
					p.SetState(594)
					p.Disjunction()
				}
				p.SetState(599)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == LisaDParserCOMMA {
					{
						p.SetState(595)
						p.Match(LisaDParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(596)
						p.Disjunction()
					}

					p.SetState(601)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case LisaDParserSTAR:
				{
					p.SetState(602)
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
				p.SetState(605)
				p.Match(LisaDParserCLOSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case LisaDParserOPEN:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(608)
			p.Match(LisaDParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(609)
			p.Disjunction()
		}
		{
			p.SetState(610)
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
