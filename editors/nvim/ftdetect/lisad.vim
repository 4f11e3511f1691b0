autocmd BufRead,BufNewFile *.lisad setfiletype lisad
