if vim.g.loaded_lisad or vim.fn.has("nvim-0.7") == 0 then
  return
end
vim.g.loaded_lisad = true

---@param name string
---@param action string a function of the lisad module
---@param description string
local function command(name, action, description)
  vim.api.nvim_create_user_command(name, function()
    require("lisad")[action]()
  end, { desc = description })
end

command("LisadRoutes", "routes", "Pick a route for the placeholder or path under the cursor")
command("LisadRun", "run", "Run the query under the cursor")
command("LisadSql", "sql", "Show the SQL of the query under the cursor")
command("LisadPassword", "password", "Give the database's password, until Neovim exits")
command("LisadRestart", "restart", "Start the language server again")

-- BufEnter finds a project that has been written since the buffer was opened.
vim.api.nvim_create_autocmd({ "FileType", "BufEnter" }, {
  group = vim.api.nvim_create_augroup("lisad_sql", {}),
  callback = function(event)
    if vim.bo[event.buf].filetype:find("sql") then
      require("lisad.sql").attach(event.buf, event.event == "FileType")
    end
  end,
})
