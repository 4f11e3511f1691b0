-- The scene of a database server that wants a password. It has a table with three notes.
local stage = dofile(vim.env.STAGE)

vim.fn.inputsecret = function()
  return vim.env.SCENE_PASSWORD
end

stage.perform(function()
  vim.cmd("LisadImport " .. vim.env.SCENE_DATABASE)
  stage.await("the schema", function()
    return vim.fn.expand("%:t") == "schema.lisad" and stage.attached()
  end)
  assert(stage.text():find("note") and not stage.text():find(vim.env.SCENE_PASSWORD, 1, true), stage.text())
  local schema = vim.api.nvim_get_current_buf()
  vim.cmd("silent write")

  require("lisad").setup({ settings = { database = vim.env.SCENE_DATABASE, maxRows = 2 } })
  vim.cmd("LisadPassword")
  vim.cmd("LisadNew schema.lisad")
  stage.await("the server", stage.attached)
  stage.keys("iLIST note FROM note ORDER BY note;<Esc><Cmd>LisadRun<CR>")
  stage.shows("cut: ")
  vim.cmd("LisadExport notes.csv")
  stage.noted("wrote all rows")
  assert(vim.deep_equal(vim.fn.readfile("notes.csv"), { "note", "1", "2", "3" }))

  vim.api.nvim_buf_set_lines(schema, 0, 0, false, { "-- changed" })
  vim.cmd("LisadExport! notes.csv")
  stage.noted("save schema.lisad first")
end)
