version: "2"
run:
  timeout: 20m
linters:
  default: standard
  enable: [errorlint, misspell, unconvert, unparam, rowserrcheck]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
