-- Writes a file whole, or leaves it as it was.
local M = {}

---@alias lisad.Done fun(why: string?) with the reason, if nothing was written

---@param path string
---@param fill fun(partial: string, filled: lisad.Done) writes the content under another name
---@param done lisad.Done
function M.replace(path, fill, done)
  local target = vim.fn.resolve(vim.fn.fnamemodify(path, ":p"))
  local partial = ("%s.%d.partial"):format(target, vim.fn.rand())
  fill(partial, function(why)
    if not why then
      vim.fn.setfperm(partial, vim.fn.getfperm(vim.fn.filereadable(target) == 1 and target or partial))
      why = select(2, (vim.uv or vim.loop).fs_rename(partial, target))
    end
    os.remove(partial)
    done(why)
  end)
end

return M
