#!/bin/sh
# Rebuilds internal/parser from the .g4 files. Needs Node.js and npm, not Java.
set -eu
cd "$(dirname "$0")"
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package parser --generate-listener false \
	--warnings-are-errors --lib "$out" -o "$out" -- LisaDLexer.g4 LisaDParser.g4
mkdir -p internal/parser
rm -f internal/parser/*.go
for file in "$out"/*.go; do
	{
		printf '// Code generated from the .g4 files by generate.sh. DO NOT EDIT.\n\n'
		cat "$file"
	} >"internal/parser/${file##*/}"
done
gofmt -w internal/parser
