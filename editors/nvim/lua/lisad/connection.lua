-- Finds and adds the password in a database's connection.
local M = {}

---@param connection string
---@return boolean
function M.has_password(connection)
  local text = connection:gsub("%%(%x%x)", function(hex)
    return string.char(tonumber(hex, 16))
  end):lower()
  local in_login = connection:gsub("^[%w+._:-]+://", ""):find(":.*@")
  return (in_login or text:find("passw[or]*d%s*=") or text:find("pwd%s*=")) ~= nil
end

---@param text string
---@return string
local function percent_encoded(text)
  return (text:gsub("[^A-Za-z0-9]", function(byte)
    return ("%%%02X"):format(byte:byte())
  end))
end

---A file needs no password, and one that the connection has already comes first.
---@param connection string
---@param password string?
---@return string
function M.with_password(connection, password)
  if not password or M.has_password(connection) then
    return connection
  end
  local scheme = (connection:lower():gsub("^jdbc:", "")):match("^([%w+]+):") or ""
  local is_server = scheme:find("^postg") or scheme:find("^mysql") or scheme:find("^mariadb")
  local start, rest = connection:match("^(.-://)(.*)$")
  if is_server and start then
    -- The login is the one place where every kind of URL takes an encoded password.
    local user, after = rest:match("^([^/?]*)@(.*)$")
    return ("%s%s:%s@%s"):format(start, user or "", percent_encoded(password), after or rest)
  elseif is_server then
    return connection .. (connection:find("?", 1, true) and "&" or "?") .. "password=" .. percent_encoded(password)
  elseif connection:find("^%s*[%w_]+%s*=") then
    return ("%s password='%s'"):format(connection, (password:gsub("['\\]", "\\%0")))
  end
  return connection
end

return M
