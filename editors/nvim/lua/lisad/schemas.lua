-- Tells each server of unsaved edits to the schemas and projects that it is not attached to.
local compat = require("lisad.compat")

local M = {}

-- A larger file is a dump with data, which the server reads from disk.
local max_bytes = 8 * 1024 * 1024
local delay_ms = 200

---@type table<integer, boolean> the buffers whose edits are followed
local followed = {}

---@param uri string
---@param buffer integer
local function tell(uri, buffer)
  local unsaved = vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].modified and compat.size(buffer) <= max_bytes
  for _, client in ipairs(compat.clients()) do
    if client.initialized and not vim.lsp.buf_is_attached(buffer, client.id) then
      compat.call(client, "notify", "textDocument/didClose", { textDocument = { uri = uri } })
      if unsaved then
        local text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n") .. "\n"
        compat.call(client, "notify", "textDocument/didOpen", {
          textDocument = { uri = uri, languageId = "lisad-schema", version = 0, text = text },
        })
      end
    end
  end
end

---Follows the buffer itself, since TextChanged misses an action's edit to one that is hidden.
---@param buffer integer
local function follow_buffer(buffer)
  local extension = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":e")
  if not vim.tbl_contains({ "sql", "orm", "lisad" }, extension) or not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  local uri, edits = vim.uri_from_bufnr(buffer), 0
  local function tell_soon()
    edits = edits + 1
    local mine = edits
    vim.defer_fn(function()
      if mine == edits then
        tell(uri, buffer)
      end
    end, delay_ms)
  end
  tell_soon()
  followed[buffer] = followed[buffer] or vim.api.nvim_buf_attach(buffer, false, {
    on_lines = tell_soon,
    on_reload = tell_soon,
    on_detach = function()
      followed[buffer] = nil
      tell_soon()
    end,
  })
end

---Begins to follow, and tells a new server of what is unsaved already.
function M.follow()
  vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile", "BufWritePost" }, {
    group = vim.api.nvim_create_augroup("lisad_schemas", {}),
    callback = function(event)
      follow_buffer(event.buf)
    end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    follow_buffer(buffer)
  end
end

return M
