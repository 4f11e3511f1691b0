-- Runs the lisad program, with no shell.
local server = require("lisad.server")

local M = {}

---@class lisad.Call
---@field arguments string[] with no password, since anyone on the machine can read a command line
---@field environment table<string, string>? added to Neovim's own
---@field folder string? to run in
---@field input string[]? the lines of standard input
---@field into string? a file that standard output is appended to, as it comes

---@class lisad.Outcome
---@field ok boolean
---@field output string[] the lines of standard output, unless that went into a file
---@field said string[] the lines of standard error

---@param lines string[]
---@return string[]
local function without_last_break(lines)
  return lines[#lines] == "" and vim.list_slice(lines, 1, #lines - 1) or lines
end

---@return string[] the server's command line, up to the word lsp
local function program()
  local command = {}
  for _, word in ipairs(server.command()) do
    if word == "lsp" then
      break
    end
    table.insert(command, word)
  end
  return command
end

---@param call lisad.Call
---@param done fun(outcome: lisad.Outcome)
function M.run(call, done)
  local command = program()
  if not server.is_installed(command) then
    return
  end
  command[1] = vim.fn.fnamemodify(vim.fn.exepath(command[1]), ":p") -- it may run in another folder
  local outcome, unwritten = { output = {} }, false
  local job = vim.fn.jobstart(vim.list_extend(command, call.arguments), {
    env = call.environment,
    cwd = call.folder,
    stdout_buffered = not call.into,
    stderr_buffered = true,
    on_stdout = function(id, lines)
      if not call.into then
        outcome.output = without_last_break(lines)
        return
      end
      local ok, status = pcall(vim.fn.writefile, lines, call.into, "abS")
      if not ok or status ~= 0 then
        unwritten = true
        vim.fn.jobstop(id)
      end
    end,
    on_stderr = function(_, lines)
      outcome.said = without_last_break(lines)
    end,
    on_exit = function(_, code)
      outcome.ok = code == 0 and not unwritten
      if unwritten then
        outcome.said = { "cannot write in " .. vim.fn.fnamemodify(call.into, ":h") }
      end
      vim.schedule(function()
        done(outcome)
      end)
    end,
  })
  if call.input then
    vim.fn.chansend(job, call.input)
  end
  vim.fn.chanclose(job, "stdin")
end

---@param outcome lisad.Outcome
---@return string what was said, without the notes and warnings
function M.failure(outcome)
  local errors = vim.tbl_filter(function(line)
    local message = line:gsub("^.-:%d+:%d+: ", "")
    return not vim.startswith(message, "note: ") and not vim.startswith(message, "warning: ")
  end, outcome.said)
  if #errors == 0 then
    return "lisad stopped without a message"
  end
  return (table.concat(errors, "\n"):gsub("^lisad: ", ""))
end

return M
