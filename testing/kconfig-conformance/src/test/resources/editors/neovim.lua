local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "gave up waiting for " .. what)
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, false)[1] or ""
end

local function drive()
  vim.cmd("edit defconfig")
  await("the warning", function() return #vim.diagnostic.get(0) == 1 end)
  print(vim.diagnostic.get(0)[1].message)
  vim.api.nvim_win_set_cursor(0, { 2, 0 })
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  await("the fix", function() return #vim.diagnostic.get(0) == 0 end)

  vim.cmd("hide edit radio/Kconfig")
  vim.api.nvim_win_set_cursor(0, { 2, (line(2):find("NET")) })
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  print(vim.inspect(vim.lsp.buf_request_sync(0, "textDocument/hover", position, 60000)))
  vim.lsp.buf.rename("LINK")
  await("the rename", function() return line(2):find("LINK") ~= nil end)
  vim.cmd("wall")
end

local ok, fault = pcall(drive)
print(fault or "")
vim.cmd(ok and "qall" or "cquit")
