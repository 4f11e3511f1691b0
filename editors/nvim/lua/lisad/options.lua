---@class lisad.Options
---@field cmd string[]? the server's command line; by default, { "lisad", "lsp" }
---@field settings table<string, any>? the server's settings, as in :help lisad-settings

---@type lisad.Options
return { settings = {} }
