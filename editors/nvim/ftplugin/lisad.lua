vim.bo.commentstring = "-- %s"
vim.bo.comments = ":--"
vim.bo.omnifunc = "v:lua.require'lisad.complete'.omnifunc"
vim.b.undo_ftplugin = "setlocal commentstring< comments< omnifunc<"

require("lisad.server").attach(vim.api.nvim_get_current_buf())
