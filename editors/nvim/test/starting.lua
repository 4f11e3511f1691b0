-- The scene of a first visit, to a folder that has only "it's 100%.sqlite".
local stage = dofile(vim.env.STAGE)
local await, keys, shows, noted = stage.await, stage.keys, stage.shows, stage.noted
local database = "it's 100%.sqlite"

local function opens(name)
  await(name, function()
    return vim.fn.expand("%:t") == name and stage.attached()
  end)
end

local function status(text)
  await(text .. " in the status line", function()
    return vim.api.nvim_eval_statusline("%{v:lua.require'lisad'.status()}", {}).str:find(text, 1, true)
  end)
end

local function new_query()
  assert(require("lisad").status() == "")
  stage.offered("<Cmd>LisadNew<CR>")
  stage.choose(database)
  opens("query.lisad")
  assert(stage.text() == "USE 'it''s 100%.sqlite';\n\n", stage.text())
  status(database)
  keys("inote;<Esc><Cmd>LisadRun<CR>")
  shows("1 row from " .. database)

  vim.cmd("LisadNew " .. vim.fn.fnameescape(database))
  opens("query-2.lisad")
  assert(vim.fn.getline(1) == "USE 'it''s 100%.sqlite';" and vim.fn.winnr("$") == 1, stage.text())
  vim.cmd("LisadNew missing.sql")
  noted("no file or folder")
end

local function project()
  keys("<Cmd>LisadInit<CR>")
  shows("1 table")
  assert(vim.fn.filereadable("project.lisad") == 1)
  keys("<Cmd>LisadInit<CR>")
  shows("error: ")
  keys("<Cmd>LisadNew<CR>")
  opens("query-3.lisad")
  assert(stage.text() == "", stage.text())
  status(database)
end

local function import()
  vim.ui.input = function(_, done)
    done(database)
  end
  keys("<Cmd>LisadImport<CR>")
  opens("schema.lisad")
  assert(stage.text():find("body"), stage.text())

  -- A stand-in for lisad, which wants a password and then prints all that it was given.
  local script = 'case $LISAD_DB in *cret*) echo "-- $* from $LISAD_DB";; *) echo "no password" >&2; exit 1;; esac'
  require("lisad").setup({ cmd = { "sh", "-c", script, "lisad", "lsp" } })
  vim.fn.inputsecret = function()
    return "s'@ cret"
  end
  for i, case in ipairs({
    { "postgres://me@db:5432/$(shop)%41", "postgres://me:s%27%40%20cret@db:5432/$(shop)%41" },
    { "jdbc:mariadb://db/shop?user=me", "jdbc:mariadb://:s%27%40%20cret@db/shop?user=me" },
    { "jdbc:postgresql:shop", "jdbc:postgresql:shop?password=s%27%40%20cret" },
    { "host=db user=me", "host=db user=me password='s\\'@ cret'" },
  }) do
    vim.cmd("LisadImport " .. case[1])
    opens(("schema-%d.lisad"):format(i + 1))
    assert(stage.text() == "-- import --no-guess=false from " .. case[2], stage.text())
  end
  for _, connection in ipairs({ "postgres://me:pw@db/shop", "host=db password = pw", "jdbc:mysql://db/shop?PWD=pw" }) do
    vim.cmd("LisadImport " .. connection)
    noted("leave the password out")
  end
end

stage.perform(function()
  new_query()
  project()
  import()
end)
