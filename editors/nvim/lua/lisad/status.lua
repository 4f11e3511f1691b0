-- The schema and the database in use, for a status line.
local compat = require("lisad.compat")
local server = require("lisad.server")

local M = {}

local delay_ms = 300

---@type table<integer, boolean> the buffers that will soon be asked about
local waiting = {}

---@param buffer integer
local function refresh(buffer)
  waiting[buffer] = nil
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  local function set(text)
    if vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].lisad_status ~= text then
      vim.b[buffer].lisad_status = text
      vim.cmd("redrawstatus!")
    end
  end
  server.execute("lisad.status", { uri = vim.uri_from_bufnr(buffer) }, function(status)
    local text = status.schema == status.database and status.schema or status.schema .. " · " .. status.database
    set(vim.fn.strtrans(text))
  end, function()
    set("")
  end)
end

---A status line cannot wait, so this gives the last answer and asks again.
---@return string for the current buffer; empty if it has no server
function M.text()
  local buffer = vim.api.nvim_get_current_buf()
  if #compat.clients(buffer) == 0 then
    return ""
  end
  if not waiting[buffer] then
    waiting[buffer] = true
    vim.defer_fn(function()
      refresh(buffer)
    end, delay_ms)
  end
  return vim.b[buffer].lisad_status or ""
end

return M
