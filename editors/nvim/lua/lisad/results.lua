-- Asks for a query's rows or its SQL.
local layout = require("lisad.layout")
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

---@param place lisad.Place?
function M.run(place)
  ask("lisad.run", place and vim.tbl_extend("force", place, { password = password }), "lisadresults", function(answer)
    local lines = {}
    for i, result in ipairs(answer.results) do
      if i > 1 then
        table.insert(lines, { text = "" })
      end
      layout.result(lines, result, split.room())
    end
    return lines
  end)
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
  local why = require("lisad.export").write(result, path, overwrite)
  if why then
    server.complain(why)
  else
    vim.notify(("lisad: wrote %s to %s"):format(layout.count(result), path))
  end
end

return M
