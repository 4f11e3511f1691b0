-- Runs the lisad program, with no shell.
local server = require("lisad.server")

local M = {}

---@class lisad.Outcome
---@field ok boolean
---@field output string[] the lines of standard output
---@field said string[] the lines of standard error

---@param lines string[]
---@return string[]
local function without_last_break(lines)
  return lines[#lines] == "" and vim.list_slice(lines, 1, #lines - 1) or lines
end

---@param arguments string[]
---@param environment table<string, string>? added to Neovim's own
---@param done fun(outcome: lisad.Outcome)
function M.run(arguments, environment, done)
  local command = {}
  for _, word in ipairs(server.command()) do
    if word == "lsp" then
      break
    end
    table.insert(command, word)
  end
  if not server.is_installed(command) then
    return
  end
  local outcome = {}
  vim.fn.jobstart(vim.list_extend(command, arguments), {
    env = environment,
    stdin = "null",
    stdout_buffered = true,
    stderr_buffered = true,
    on_stdout = function(_, lines)
      outcome.output = without_last_break(lines)
    end,
    on_stderr = function(_, lines)
      outcome.said = without_last_break(lines)
    end,
    on_exit = function(_, code)
      outcome.ok = code == 0
      vim.schedule(function()
        done(outcome)
      end)
    end,
  })
end

return M
