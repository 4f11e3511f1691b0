-- SQL buffers under a project.lisad. They have a client of their own, whose server offers only
-- what concerns joins: Neovim asks a client for all that it can do, in every buffer that it has.
local compat = require("lisad.compat")
local server = require("lisad.server")

local M = {}

-- The server analyses no SQL file that is larger.
local max_bytes = 2 * 1024 * 1024

---@param buffer integer
---@return boolean
local function has_project(buffer)
  return server.above(buffer, "project.lisad") ~= nil
end

---Neovim's own omnifunc puts the lines of an item on one line, with a NUL between them.
---Newer versions write the first line alone.
local function break_lines()
  local done, line = vim.v.completed_item, vim.api.nvim_get_current_line()
  local item = vim.tbl_get(done, "user_data", "nvim", "lsp", "completion_item")
  if type(item) ~= "table" or item.data ~= "joins" then
    return
  end
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local after = line:sub(column + 1)
  if not line:find("%z") then
    local dropped = item.textEdit.newText:match("\n.*")
    if not dropped then
      return
    end
    line = line:sub(1, column) .. dropped .. after
  end
  local lines = vim.split(line, "\r?[%z\n]")
  vim.api.nvim_buf_set_lines(0, row - 1, row, false, lines)
  vim.api.nvim_win_set_cursor(0, { row + #lines - 1, #lines[#lines] - #after })
end

---@param buffer integer
local function set_up(buffer)
  -- 'omnifunc' is left to whoever has it.
  if vim.bo[buffer].completefunc == "" then
    vim.bo[buffer].completefunc = "v:lua.require'lisad.complete'.completefunc"
  end
  local group = vim.api.nvim_create_augroup("lisad_sql_" .. buffer, {})
  vim.api.nvim_create_autocmd("CompleteDone", { group = group, buffer = buffer, callback = break_lines })
  vim.api.nvim_create_autocmd("TextChanged", { -- it may have become a dump
    group = group,
    buffer = buffer,
    callback = function()
      M.attach(buffer)
    end,
  })
end

---Attaches a buffer if it is SQL, has a project and is no dump.
---@param buffer integer
---@param again boolean? even if that has been tried
function M.attach(buffer, again)
  if vim.bo[buffer].buftype ~= "" or not vim.bo[buffer].filetype:find("sql") then
    return
  end
  if compat.size(buffer) > max_bytes then
    for _, client in ipairs(compat.clients(buffer)) do
      vim.lsp.buf_detach_client(buffer, client.id)
    end
    vim.b[buffer].lisad_tried = false
  elseif (again or not vim.b[buffer].lisad_tried) and has_project(buffer) then
    vim.b[buffer].lisad_tried = true
    if server.attach(buffer, true) then
      set_up(buffer)
    end
  end
end

return M
