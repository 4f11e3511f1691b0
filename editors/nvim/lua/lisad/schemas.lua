-- Tells the server of unsaved edits to .sql and .orm files. It is not attached
-- to them, so that it stays out of the way of their own servers.
local compat = require("lisad.compat")

local M = {}

-- A larger file is a dump with data, which the server reads from disk.
local max_bytes = 8 * 1024 * 1024

---@param buffer integer
---@param unsaved boolean
local function tell(buffer, unsaved)
  local uri, text = vim.uri_from_bufnr(buffer), nil
  if unsaved and vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) <= max_bytes then
    text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
  end
  for _, client in ipairs(compat.clients()) do
    compat.call(client, "notify", "textDocument/didClose", { textDocument = { uri = uri } })
    if text then
      compat.call(client, "notify", "textDocument/didOpen", {
        textDocument = { uri = uri, languageId = "sql", version = 0, text = text },
      })
    end
  end
end

function M.follow()
  vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave", "BufWritePost", "BufUnload" }, {
    group = vim.api.nvim_create_augroup("lisad_schemas", {}),
    pattern = { "*.sql", "*.orm" },
    callback = function(event)
      tell(event.buf, event.event ~= "BufUnload" and vim.bo[event.buf].modified)
    end,
  })
end

return M
