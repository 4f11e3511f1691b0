-- The omnifunc, and in SQL the completefunc. Neovim's own ignores filterText, and so drops every route.
local compat = require("lisad.compat")
local server = require("lisad.server")

local M = {}

local timeout_ms = 5000

---@class lisad.Menu
---@field client table
---@field items table[] as the server sent them
---@field entries table[] for the popup
---@field start integer the byte at which entries begin
---@field line string as it was when the menu opened
---@field row integer from 1
---@field routes boolean
---@field joins boolean? whether some item writes joins
---@field keys string those that opened it

---@type lisad.Menu?
local menu

---@type string? the user's own 'completeopt', while a menu of routes or joins has ours
local saved_completeopt

local function restore_completeopt()
  vim.o.completeopt, saved_completeopt = saved_completeopt or vim.o.completeopt, nil
end

---With noselect, a person keeps Enter for a new line, as where a plugin opens the menu at each key.
---@param theirs string
---@return string the 'completeopt' with which nothing is written before it is accepted
local function without_inserting(theirs)
  local first = theirs:find("noselect") and "noselect" or "noinsert"
  return "menuone," .. first .. (theirs:find("popup") and ",popup" or "")
end

---@param snippet string
---@return string text with each tab stop as its default
---@return integer? the byte at which the first stop is
local function plain(snippet)
  local first
  local escaped = snippet:gsub("\\([\\$}])", function(sign)
    return "\1" .. sign:byte() .. "\1"
  end)
  local text = escaped:gsub("%${(%d):([^}]*)}", "%2\2%1"):gsub("%$(%d)", "\2%1"):gsub("\1(%d+)\1", string.char)
  local before = text:match("^(.-)\0021") or text:match("^(.-)\2")
  if before then
    first = #before:gsub("\2%d", "")
  end
  return (text:gsub("\2%d", "")), first
end

---@param typed string
---@param label string
---@return integer? rank 1 if the label only finishes the typed word, 2 if it goes on, 3 if it has its letters in order
local function match(typed, label)
  if typed == "" then
    return 1
  elseif label:sub(1, #typed):lower() == typed:lower() then
    return label:sub(#typed + 1):find("^%l*$") and 1 or 2
  end
  local at = 0
  for letter in typed:lower():gsub('[%s_"]', ""):gmatch(".") do
    at = label:lower():find(letter, at + 1, true)
    if not at then
      return nil
    end
  end
  return 3
end

---@param client table
---@param items table[]
---@return lisad.Menu
local function new_menu(client, items)
  local line, cursor = vim.api.nvim_get_current_line(), vim.api.nvim_win_get_cursor(0)
  local m = { client = client, items = items, entries = {}, start = cursor[2], line = line, row = cursor[1] }
  m.routes = items[1] ~= nil and items[1].documentation ~= nil and items[1].data ~= "joins" -- no others have any
  local starts = vim.tbl_map(function(item)
    return m.routes and cursor[2] or compat.byte(line, item.textEdit.range.start.character, client.offset_encoding)
  end, items)
  for _, start in ipairs(starts) do
    m.start = math.min(m.start, start)
  end
  local ranked = { {}, {}, {} }
  for i, item in ipairs(items) do
    local entry = { abbr = item.label, menu = item.detail, user_data = "lisad " .. i, dup = 1, empty = 1, icase = 1 }
    entry.info = type(item.documentation) == "table" and item.documentation.value or item.documentation
    -- A route is written only when it is accepted. The placeholder must stay
    -- as it is until then, for asking again to bring more.
    if m.routes then
      entry.word = ""
    elseif item.data == "joins" then -- a word cannot have several lines
      m.joins = true
      entry.word = line:sub(m.start + 1, starts[i]) .. item.filterText
    else
      local text = item.insertTextFormat == 2 and plain(item.textEdit.newText) or item.textEdit.newText
      entry.word = line:sub(m.start + 1, starts[i]) .. text
    end
    local rank = match(line:sub(starts[i] + 1, cursor[2]), item.filterText or item.label)
    if rank then
      table.insert(ranked[rank], entry)
    end
  end
  for _, entries in ipairs(ranked) do
    vim.list_extend(m.entries, entries)
  end
  return m
end

---Makes the item's own edits, which may reach past the cursor or over lines.
---@param m lisad.Menu
---@param item table
local function accept(m, item)
  local encoding, edit = m.client.offset_encoding, item.textEdit
  local start = compat.byte(m.line, edit.range.start.character, encoding)
  local finish = compat.byte(m.line, edit.range["end"].character, encoding)
  local text, stop = edit.newText, nil
  if item.insertTextFormat == 2 then
    text, stop = plain(text)
  end
  local expands = stop and compat.expand_snippet
  local lines = vim.split(m.line:sub(1, start) .. (expands and "" or text), "\r?\n")
  local cursor = { m.row + #lines - 1, stop and not expands and start + stop or #lines[#lines] }
  lines[#lines] = lines[#lines] .. m.line:sub(finish + 1)
  local others = item.additionalTextEdits or {}
  if #others > 0 then
    local all = vim.list_extend({ { range = edit.range, newText = text } }, others)
    vim.lsp.util.apply_text_edits(all, vim.api.nvim_get_current_buf(), encoding)
    return
  end
  vim.api.nvim_buf_set_lines(0, m.row - 1, m.row, false, lines)
  vim.api.nvim_win_set_cursor(0, cursor)
  if expands then
    compat.expand_snippet(edit.newText)
  end
end

local function on_done()
  local m, index = menu, tonumber(tostring(vim.v.completed_item.user_data):match("^lisad (%d+)$"))
  local item = m and index and m.items[index]
  restore_completeopt()
  if not item or m.routes and vim.api.nvim_get_current_line() ~= m.line then
    return
  end
  menu = nil
  if not item.command then
    accept(m, item)
    return
  end
  server.execute(item.command.command, item.command.arguments[1], function()
    if vim.fn.mode() == "i" then
      vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(m.keys, true, false, true), "n", false)
    end
  end)
end

---After More…, the server marks the first new route, but the popup opens at the top.
---@param m lisad.Menu
local function select_new_page(m)
  for i, item in ipairs(m.routes and m.items or {}) do
    if item.preselect and i > 1 then
      local steps = vim.o.completeopt:find("noselect") and i or i - 1
      vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(("<Down>"):rep(steps), true, false, true), "in", false)
    end
  end
end

---@param findstart integer
---@param keys string
---@return integer|table[]
local function complete(findstart, keys)
  if findstart == 0 then
    return menu and menu.entries or {}
  end
  local buffer = vim.api.nvim_get_current_buf()
  local client, place = compat.clients(buffer)[1], server.here()
  local params = place and { textDocument = { uri = place.uri }, position = place.position, context = { triggerKind = 1 } }
  local answer = params and compat.call(client, "request_sync", "textDocument/completion", params, timeout_ms, buffer)
  if not answer or not answer.result then
    menu = nil
    return -3
  end
  menu = new_menu(client, answer.result.items)
  menu.keys = keys
  if menu.routes or menu.joins then
    saved_completeopt = saved_completeopt or vim.o.completeopt
    vim.o.completeopt = without_inserting(saved_completeopt)
  end
  local group = vim.api.nvim_create_augroup("lisad_complete", {})
  vim.api.nvim_create_autocmd("CompleteDone", { group = group, buffer = buffer, callback = on_done })
  vim.api.nvim_create_autocmd("InsertLeave", { group = group, callback = restore_completeopt })
  select_new_page(menu)
  return menu.start
end

---@param findstart integer
---@return integer|table[]
function M.omnifunc(findstart)
  return complete(findstart, "<C-x><C-o>")
end

---@param findstart integer
---@return integer|table[]
function M.completefunc(findstart)
  return complete(findstart, "<C-x><C-u>")
end

return M
