syntax match Comment /^-- .*\|^(\d\+ rows\?.*)$\|^-[- ]*$/
syntax keyword Constant NULL
