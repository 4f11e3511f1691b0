-- The first steps in a folder: a project, a query, a schema.
local cli = require("lisad.cli")
local options = require("lisad.options")
local server = require("lisad.server")
local split = require("lisad.split")

local M = {}

local schema_extensions = { "sql", "ddl", "psql", "pgsql", "mysql", "sqlite", "sqlite3", "db", "db3", "orm" }

---@param outcome lisad.Outcome
---@return string
local function failure(outcome)
  return #outcome.said > 0 and table.concat(outcome.said, "\n"):gsub("^lisad: ", "") or "lisad stopped without a message"
end

---Opens a buffer under a name that is not taken. It is the user who saves it.
---@param stem string its path, without the extension
---@param lines string[]
local function open_new(stem, lines)
  local path, number = stem .. ".lisad", 1
  while vim.fn.getftype(path) ~= "" or vim.fn.bufexists(path) == 1 do
    number = number + 1
    path = ("%s-%d.lisad"):format(stem, number)
  end
  split.leave()
  vim.cmd("hide edit " .. vim.fn.fnameescape(vim.fn.fnamemodify(path, ":.")))
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
end

---@param folder string? by default, the current directory
function M.set_up_folder(folder)
  local window = vim.api.nvim_get_current_win()
  cli.run({ "init", "--project", "--", folder or "." }, nil, function(outcome)
    if not outcome.ok then
      split.error(failure(outcome), window)
      return
    end
    local lines = vim.list_extend(outcome.output, outcome.said)
    table.insert(lines, ":LisadNew opens a query.")
    split.say(lines, window)
  end)
end

---@param path string
---@return boolean
local function is_schema(path)
  return vim.tbl_contains(schema_extensions, vim.fn.fnamemodify(path, ":e"):lower()) and vim.fn.filereadable(path) == 1
end

---@param path string
local function query_on(path)
  local use = ("USE '%s';"):format((vim.fn.fnamemodify(path, ":p:."):gsub("'", "''")))
  open_new(vim.fn.getcwd() .. "/query", vim.split(use .. "\n\n", "\n"))
  vim.cmd("normal! G")
end

---@param source string? a database, a script or a folder of migrations
function M.new_query(source)
  if source and vim.fn.getftype(source) == "" then
    server.complain("that is no file or folder; for a database on a server, use :LisadImport")
    return
  elseif source then
    query_on(source)
    return
  end
  split.leave()
  local project, current = server.above(0, "project.lisad"), vim.api.nvim_buf_get_name(0)
  local nearby = vim.tbl_filter(is_schema, vim.fn.readdir("."))
  if project then
    open_new(project .. "/query", {})
  elseif is_schema(current) then
    query_on(current)
  elseif #nearby == 0 then
    server.complain("there is no schema here; name one, as in :LisadNew shop.sql, or use :LisadInit or :LisadImport")
  else
    vim.ui.select(nearby, { prompt = "Schema", kind = "lisad", format_item = tostring }, function(chosen)
      if chosen then
        query_on(chosen)
      end
    end)
  end
end

---@param connection string
---@return boolean
local function has_password(connection)
  local text = connection:gsub("%%(%x%x)", function(hex)
    return string.char(tonumber(hex, 16))
  end):lower()
  local in_login = connection:gsub("^[%w+._:-]+://", ""):find(":.*@")
  return (in_login or text:find("passw[or]*d%s*=") or text:find("pwd%s*=")) ~= nil
end

---@param connection string with no password, since anyone on the machine can read a command line
---@param password string?
local function import(connection, password)
  local window = vim.api.nvim_get_current_win()
  local arguments = { "import", "--no-guess=" .. tostring(options.settings.guessKeys == false), "--", connection }
  vim.notify("lisad: reading the schema…")
  cli.run(arguments, password and { PGPASSWORD = password }, function(outcome)
    local scheme = connection:lower():gsub("^jdbc:", "")
    local is_mysql = vim.startswith(scheme, "mysql") or vim.startswith(scheme, "mariadb")
    local wants_password = not password and failure(outcome):find("password")
    if outcome.ok then
      open_new(vim.fn.getcwd() .. "/schema", outcome.output)
      local advice = ("Save this with :write. Then :LisadNew %s opens a query on it."):format(vim.fn.expand("%:t"))
      split.say(vim.list_extend(outcome.said, { advice, "Queries run in the setting database: :help lisad-settings" }))
    elseif wants_password and is_mysql then
      local advice = "MySQL's password can be given only in the URL. In a terminal, run: lisad import URL > schema.lisad"
      split.error(failure(outcome) .. "\n" .. advice, window)
    else
      local given = wants_password and vim.fn.inputsecret("Database password: ") or ""
      if given == "" then
        split.error(failure(outcome), window)
      else
        import(connection, given)
      end
    end
  end)
end

---@param connection string? by default, it is asked for
function M.import(connection)
  if not connection then
    local setting = options.settings.database or ""
    local prompt = { prompt = "Database (a URL with no password, or a file): " }
    prompt.default = has_password(setting) and "" or setting
    vim.ui.input(prompt, function(typed)
      if typed and vim.trim(typed) ~= "" then
        M.import(vim.trim(typed))
      end
    end)
  elseif has_password(connection) then
    server.complain("leave the password out; it is asked for if the server wants one")
  else
    import(connection)
  end
end

return M
