-- Rows and SQL, in a split.
local server = require("lisad.server")

local M = {}

---@type string?
local password

---@param given string
function M.set_password(given)
  password = given ~= "" and given or nil
end

---@type integer?
local output

---@param lines string[]
---@param filetype string
local function show(lines, filetype)
  if not output or not vim.api.nvim_buf_is_loaded(output) then
    output = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_name(output, "lisad://results/" .. output)
    vim.bo[output].modeline = false -- a value in a row must not set options
    vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = output })
  end
  vim.bo[output].modifiable = true
  vim.api.nvim_buf_set_lines(output, 0, -1, false, lines)
  vim.bo[output].modifiable, vim.bo[output].filetype = false, filetype
  local height = math.min(#lines + 1, math.floor(vim.o.lines / 2))
  local window = vim.fn.bufwinid(output)
  if window == -1 then
    local current = vim.api.nvim_get_current_win()
    vim.cmd("botright split")
    window = vim.api.nvim_get_current_win()
    vim.api.nvim_win_set_buf(window, output)
    vim.cmd("setlocal nowrap nonumber norelativenumber signcolumn=no")
    vim.api.nvim_set_current_win(current)
  end
  vim.api.nvim_win_set_height(window, height)
  vim.api.nvim_win_set_cursor(window, { 1, 0 })
end

---@param value any
---@return string on one line
local function cell(value)
  if value == nil or value == vim.NIL then
    return "NULL"
  end
  return (tostring(value):gsub("[%z\1-\31\127]", function(control)
    return ({ ["\n"] = "\\n", ["\t"] = "\\t" })[control] or ("\\x%02x"):format(control:byte())
  end))
end

---@param result table
---@param lines string[] gets the result's lines
local function tabulate(result, lines)
  local rows, widths, rule = { result.columns }, {}, {}
  vim.list_extend(rows, result.rows)
  for _, row in ipairs(rows) do
    for i = 1, #result.columns do
      row[i] = cell(row[i])
      widths[i] = math.max(widths[i] or 0, vim.fn.strdisplaywidth(row[i]))
      rule[i] = ("-"):rep(widths[i])
    end
  end
  table.insert(rows, 2, rule)
  for _, note in ipairs(result.notes) do
    table.insert(lines, "-- " .. cell(note))
  end
  for _, row in ipairs(rows) do
    for i, text in ipairs(row) do
      local padding = (" "):rep(widths[i] - vim.fn.strdisplaywidth(text))
      row[i] = result.numeric[i] and padding .. text or text .. padding
    end
    table.insert(lines, (table.concat(row, "  "):gsub(" +$", "")))
  end
  local count = #result.rows == 1 and "1 row" or #result.rows .. " rows"
  table.insert(lines, ("(%s%s)"):format(count, result.truncated and "; cut there by the setting maxRows" or ""))
end

---@param place lisad.Place?
function M.run(place)
  server.execute("lisad.run", place and vim.tbl_extend("force", place, { password = password }), function(answer)
    local lines = {}
    for _, result in ipairs(answer.results) do
      tabulate(result, lines)
    end
    show(lines, "lisadresults")
  end)
end

---@param place lisad.Place?
function M.sql(place)
  server.execute("lisad.sql", place, function(answer)
    show(vim.split(answer.sql, "\n", { trimempty = true }), "sql")
  end)
end

return M
