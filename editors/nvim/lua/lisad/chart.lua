-- Draws a result of two columns, a label and a number, as lines of text.
local layout = require("lisad.layout")

local M = {}

---@class lisad.Point
---@field label string
---@field text string the number, with the database's own digits
---@field value number

local width_of = vim.fn.strdisplaywidth

---@param text string
---@param width integer
---@return string
local function right_aligned(text, width)
  return (" "):rep(width - width_of(text)) .. text
end

---@param points lisad.Point[]
---@return lisad.Point lowest
---@return lisad.Point highest
local function extremes(points)
  local lowest, highest = points[1], points[1]
  for _, point in ipairs(points) do
    lowest = point.value < lowest.value and point or lowest
    highest = point.value > highest.value and point or highest
  end
  return lowest, highest
end

---@param low number
---@param high number
---@param steps integer
---@return fun(value: number): integer from 0 to steps
local function scale(low, high, steps)
  return function(value)
    return high == low and 0 or math.floor((value - low) / (high - low) * steps + 0.5)
  end
end

---@type table<string, fun(points: lisad.Point[], room: integer): string[]>
local kinds = {}

function kinds.bar(points, room)
  local label_width, text_width = 0, 0
  for _, point in ipairs(points) do
    label_width = math.max(label_width, width_of(point.label))
    text_width = math.max(text_width, #point.text)
  end
  label_width = math.min(label_width, math.max(math.floor(room / 3), 2))
  local lowest, highest = extremes(points)
  local cells = math.max(room - label_width - text_width - 4, 10)
  local x = scale(math.min(lowest.value, 0), math.max(highest.value, 0), cells)
  return vim.tbl_map(function(point)
    local label = right_aligned(layout.cut(point.label, label_width), label_width)
    local start, length = math.min(x(0), x(point.value)), math.abs(x(point.value) - x(0))
    local bar = (" "):rep(start) .. ("█"):rep(length)
    return table.concat({ label, right_aligned(point.text, text_width), bar }, "  ")
  end, points)
end

local line_height = 8

-- A Braille character has four rows of two dots. These are their bits, from the top left.
local dot_bits = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } }
local blank_braille = 0x2800

---@param dots table<integer, table<integer, boolean>> by row from the top, then by column; both count from 0
---@param row integer of characters, from 0
---@param cells integer
---@return string
local function braille(dots, row, cells)
  local characters = {}
  for cell = 0, cells - 1 do
    local bits = 0
    for y, pair in ipairs(dot_bits) do
      local across = dots[4 * row + y - 1] or {}
      bits = bits + (across[2 * cell] and pair[1] or 0) + (across[2 * cell + 1] and pair[2] or 0)
    end
    table.insert(characters, bits == 0 and " " or vim.fn.nr2char(blank_braille + bits))
  end
  return table.concat(characters)
end

---@param heights integer[] the row of dots that each point is in
---@param width integer in dots
---@return table<integer, table<integer, boolean>> the dots of a line through them, evenly spaced
local function joined(heights, width)
  local dots, x = {}, scale(1, #heights, width - 1)
  for to = 1, #heights do
    local from = math.max(to - 1, 1)
    local across, down = x(to) - x(from), heights[to] - heights[from]
    local steps = math.max(across, math.abs(down), 1)
    for step = 0, steps do
      local y = heights[from] + math.floor(down * step / steps + 0.5)
      dots[y] = dots[y] or {}
      dots[y][x(from) + math.floor(across * step / steps + 0.5)] = true
    end
  end
  return dots
end

function kinds.line(points, room)
  local lowest, highest = extremes(points)
  local margin = math.max(#lowest.text, #highest.text)
  local cells = math.max(room - margin - 2, 20)
  local y = scale(highest.value, lowest.value, 4 * line_height - 1)
  local heights = vim.tbl_map(function(point)
    return y(point.value)
  end, points)
  local dots, lines = joined(heights, 2 * cells), {}
  local marks = { [1] = highest.text, [line_height] = lowest ~= highest and lowest.text or nil }
  for row = 1, line_height do
    lines[row] = right_aligned(marks[row] or "", margin) .. " │" .. braille(dots, row - 1, cells)
  end
  local half = math.floor(cells / 2) - 1
  local first = layout.cut(points[1].label, half)
  local last = #points > 1 and layout.cut(points[#points].label, half) or ""
  table.insert(lines, (" "):rep(margin + 2) .. first .. right_aligned(last, cells - width_of(first)))
  return lines
end

---@param result lisad.Result
---@return boolean
function M.fits(result)
  return result.chart ~= nil
end

---Adds a chart of a result that fits one, with its rows in their order.
---@param lines lisad.Line[]
---@param result lisad.Result
---@param kind "bar"|"line"
---@param room integer the window's width
function M.draw(lines, result, kind, room)
  local labels, numbers = result.chart.label + 1, result.chart.value + 1
  local points = {}
  for _, row in ipairs(result.rows) do
    local text = layout.cell(row[numbers])
    local value = tonumber(text)
    if value and math.abs(value) < math.huge then
      table.insert(points, { label = layout.cell(row[labels]), text = text, value = value })
    end
  end
  local caption = ("%s by %s"):format(result.columns[numbers], result.columns[labels])
  if #points < #result.rows then
    caption = ("%s; rows with no number are left out: %d"):format(caption, #result.rows - #points)
  end
  layout.say(lines, caption, nil, room)
  for _, text in ipairs(#points > 0 and kinds[kind](points, room) or {}) do
    table.insert(lines, { text = (text:gsub(" +$", "")) })
  end
end

return M
