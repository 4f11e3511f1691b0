-- Asks for a query's rows or its SQL.
local chart = require("lisad.chart")
local layout = require("lisad.layout")
local rerun = require("lisad.rerun")
local server = require("lisad.server")
local split = require("lisad.split")

local M = {}

---@type string?
local password

---@param given string
function M.set_password(given)
  password = given ~= "" and given or nil
end

local requests = 0

---Shows the answer or the error, unless something else has been asked for since.
---@param command string
---@param place lisad.Place?
---@param filetype string
---@param lines_of fun(answer: table): lisad.Line[]
local function ask(command, place, filetype, lines_of)
  if not place then
    return
  end
  requests = requests + 1
  local mine, window = requests, vim.api.nvim_get_current_win()
  server.execute(command, place, function(answer)
    if mine == requests then
      split.show(lines_of(answer), filetype, window)
    end
  end, function(message)
    if mine == requests then
      split.error(message, window)
    end
  end)
end

---@type lisad.Result[] those of the last run
local results = {}

---@type "table"|"bar"|"line" how they are shown
local view = "table"

local views = {
  table = { next = "bar", hint = "c for a bar chart" },
  bar = { next = "line", hint = "c for a line chart" },
  line = { next = "table", hint = "c for the table" },
}

---@return lisad.Line[]
local function laid_out()
  local lines, room = {}, split.room()
  for i, result in ipairs(results) do
    if i > 1 then
      table.insert(lines, { text = "" })
    end
    local first, has_chart = #lines + 1, chart.fits(result)
    layout.heading(lines, result, room, has_chart and views[view].hint or nil)
    if has_chart and view ~= "table" then
      chart.draw(lines, result, view, room)
    else
      layout.table(lines, result, room)
    end
    for row = first, #lines do
      lines[row].result = result
    end
  end
  return lines
end

---@param place lisad.Place?
function M.run(place)
  if not place then
    return
  end
  local source = place.position and rerun.source(place, password)
  ask("lisad.run", vim.tbl_extend("force", place, { password = password }), "lisadresults", function(answer)
    results, view = answer.results, "table"
    if #results == 1 then -- otherwise the place tells no query from the others
      results[1].source = source
    end
    return laid_out()
  end)
end

---Goes from the table to a bar chart, to a line chart, and back.
function M.next_view()
  local result = split.result()
  if not result or not chart.fits(result) then
    server.complain("a chart needs a result of one thing and one number")
    return
  end
  view = views[view].next
  split.show(laid_out(), "lisadresults")
end

---@param place lisad.Place?
function M.sql(place)
  ask("lisad.sql", place, "sql", function(answer)
    return vim.tbl_map(function(text)
      return { text = text }
    end, vim.split(answer.sql, "\n", { trimempty = true }))
  end)
end

---@param path string
---@param overwrite boolean?
function M.export(path, overwrite)
  local result = split.result()
  if not result then
    server.complain("there is no result to export; :LisadRun gives one")
    return
  end
  require("lisad.export").write(result, path, overwrite, function(why)
    if why then
      server.complain(why)
    else
      vim.notify(("lisad: wrote %s to %s"):format(result.truncated and "all rows" or layout.count(result), path))
    end
  end)
end

return M
