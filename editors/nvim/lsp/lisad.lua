-- Neovim 0.11 and later read this for vim.lsp.enable("lisad").
local server = require("lisad.server")
local config = server.config()

config.filetypes = { "lisad" }

---@param buffer integer
---@param found fun(root: string)
function config.root_dir(buffer, found)
  found(server.root(buffer))
end

return config
