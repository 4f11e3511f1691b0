syntax keyword Constant NULL
